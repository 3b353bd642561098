package dev.lockstep.analysis;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Rules;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.line.Intervals;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Small random locks with gears, dials of different sizes and rotations of several steps. */
final class RealLocks {
  private RealLocks() {}

  static Population random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Lock lock = Lock.withModuli(Combination.of(random.ints(3, 1, 7).toArray()));
    List<Knob> knobs = new ArrayList<>();
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      int[] dials = random.ints(3, 0, 3).distinct().toArray();
      knobs.add(
          Knob.geared(dials, random.ints(dials.length, -2, 4).toArray())
              .withName("Gear\n" + count));
    }
    Rules rules =
        Rules.none()
            .withDirection(List.of(Direction.values()).get(random.nextInt(3)))
            .withMaxSteps(List.of(1L, 2L, Rules.ANY_STEPS).get(random.nextInt(3)));
    return Population.of(
        lock, random.nextInt(3) == 0 ? Intervals.all() : CustomSets.ofKnobs(knobs), rules);
  }
}
