package dev.lockstep.core.internal.boxsolvers;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A quick plan of flicks of plain boxes, for dials of different sizes. It proves nothing.
 *
 * <p>In reading order, it sets each wrong dial right with the best of the small boxes that begin
 * there. Whole rounds of that dial are free, so the Chinese remainder theorem picks an amount that
 * sets as many of the box's other dials right as it can.
 */
final class RemainderSweep {
  /** The dials of all boxes that are tried, over the whole lock and at one dial. */
  private static final int WORK = 30_000_000;

  private static final int LEAST_WORK_A_DIAL = 40;
  private static final int MOST_WORK_A_DIAL = 1000;

  /**
   * A dial that comes right counts so many times if all before it are right too. Otherwise a later
   * box may have to pass over it.
   */
  private static final int IN_ORDER = 4;

  /** A box at dial 0: its length along each axis, and its dials in reading order. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pattern(int[] lengths, int[] dials) {}

  private final Shape shape;
  private final Lock lock;
  private final Rules rules;
  private final long[] left;
  private final List<Pattern> patterns = new ArrayList<>();

  /** No amount is larger, so that those of a plan add up within 64 bits. */
  private final long longest;

  private RemainderSweep(Problem problem) {
    this.shape = problem.shape();
    this.lock = problem.lock();
    this.rules = problem.rules();
    this.left = new long[shape.size()];
    Arrays.setAll(left, problem::difference);
    this.longest = Long.MAX_VALUE / 2 / shape.size();
    int work = Math.max(LEAST_WORK_A_DIAL, Math.min(MOST_WORK_A_DIAL, WORK / shape.size()));
    for (int volume = 1; volume <= work; volume++) {
      int before = patterns.size();
      addPatterns(new int[shape.axes()], 0, volume, before + work / volume);
      work -= volume * (patterns.size() - before);
    }
  }

  /** The plan; empty if the attempt ends first. */
  static Optional<Plan> plan(Problem problem, Attempt attempt) {
    return new RemainderSweep(problem).sweep(attempt);
  }

  /** Adds the boxes of a volume, the flattest first, until there are so many patterns. */
  private void addPatterns(int[] lengths, int axis, int volume, int most) {
    if (axis == lengths.length) {
      if (volume == 1 && patterns.size() < most) {
        int last = shape.dial(Arrays.stream(lengths).map(length -> length - 1).toArray());
        patterns.add(
            new Pattern(lengths.clone(), DialSet.box(0, last).listed(shape).dials().toArray()));
      }
      return;
    }
    int room = Math.min(volume, Math.min(shape.length(axis), rules.maxWidth()));
    for (lengths[axis] = 1; lengths[axis] <= room && patterns.size() < most; lengths[axis]++) {
      if (volume % lengths[axis] == 0) {
        addPatterns(lengths, axis + 1, volume / lengths[axis], most);
      }
    }
  }

  private Optional<Plan> sweep(Attempt attempt) {
    Plan.Builder plan = Plan.builder();
    for (int first = 0; first < left.length; first++) {
      if (first % 256 == 255 && attempt.isOver()) {
        return Optional.empty();
      }
      if (left[first] != 0) {
        settle(first, plan);
      }
    }
    return Optional.of(plan.build());
  }

  private void settle(int first, Plan.Builder plan) {
    int[] position = shape.position(first);
    int[] best = patterns.get(0).dials();
    long bestTurns = 0;
    long bestWorth = Long.MIN_VALUE;
    for (Pattern pattern : patterns) {
      if (fits(pattern, position)) {
        long turns = amount(first, pattern.dials());
        long worth = worth(first, pattern.dials(), turns);
        if (worth > bestWorth) {
          best = pattern.dials();
          bestTurns = turns;
          bestWorth = worth;
        }
      }
    }
    for (int offset : best) {
      left[first + offset] = lock.reduce(first + offset, left[first + offset] - bestTurns);
    }
    plan.add(DialSet.box(first, first + best[best.length - 1]), bestTurns);
  }

  private boolean fits(Pattern pattern, int[] position) {
    for (int axis = 0; axis < position.length; axis++) {
      if (position[axis] + pattern.lengths()[axis] > shape.length(axis)) {
        return false;
      }
    }
    return true;
  }

  /** Turns that set the first dial right, and each later one that takes no further rotation. */
  private long amount(int first, int[] offsets) {
    Direction direction = rules.direction();
    long period = lock.modulus(first);
    long turns = Turns.shortest(period, direction, left[first]);
    long most =
        Math.min(longest, LongMath.saturatedMultiply(rules.rotations(turns), rules.maxSteps()));
    for (int place = 1; place < offsets.length; place++) {
      int dial = first + offsets[place];
      long modulus = lock.modulus(dial);
      long missing = Math.floorMod(left[dial] - turns, modulus);
      long common = LongMath.gcd(period % modulus, modulus);
      long longer = LongMath.saturatedMultiply(period, modulus / common);
      if (longer > period && longer < Long.MAX_VALUE / 2 && missing % common == 0) {
        long rounds = Turns.toMove(period % modulus, missing, modulus);
        long both = Turns.shortest(longer, direction, turns + rounds * period);
        if (Math.abs(both) <= most) {
          turns = both;
          period = longer;
        }
      }
    }
    return turns;
  }

  private long worth(int first, int[] offsets, long turns) {
    long worth = 0;
    boolean inOrder = true;
    for (int place = 0; place < offsets.length; place++) {
      int dial = first + offsets[place];
      long before = rotations(dial, left[dial]);
      long after = rotations(dial, left[dial] - turns);
      inOrder &= after == 0 && offsets[place] == place;
      worth += (before - after) * (inOrder ? IN_ORDER : 1);
    }
    return worth;
  }

  private long rotations(int dial, long turns) {
    return rules.rotations(Turns.shortest(lock.modulus(dial), rules.direction(), turns));
  }
}
