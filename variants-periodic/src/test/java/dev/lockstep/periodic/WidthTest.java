package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Status;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.CustomSets;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Replay and the solvers mean the same by the width of a set, however it is written. */
class WidthTest {
  private static final Rules TWO_WIDE = Rules.none().withMaxWidth(2);

  @Test
  void aCustomSetThatWrapsIsAsWideAsItWasWritten() {
    Problem wrapping = ends(CustomSets.of(List.of(DialSet.box(3, 0))));
    assertThat(Locks.least(wrapping)).isEqualTo(1);
    assertThat(wrapping.replay(Plan.of(new Rotation(DialSet.of(0, 3), 1)))).isEqualTo(1);

    Problem listed = ends(CustomSets.of(List.of(DialSet.of(0, 3))));
    assertThat(listed.solve().status()).isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(() -> listed.replay(Plan.of(new Rotation(DialSet.box(3, 0), 1))))
        .hasMessage("move 1 spans 4 dials; the limit is 2");
  }

  @Test
  void anArcIsAsWideListedAsByItsEnds() {
    assertThat(ends(Arcs.all()).replay(Plan.of(new Rotation(DialSet.of(0, 3), 1)))).isEqualTo(1);
  }

  @Property(tries = 400, seed = "4")
  void noSolverRulesOutAPlanThatReplayAccepts(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = random.nextBoolean() ? Shape.of(random.nextInt(3, 7)) : Shape.of(2, 4);
    List<DialSet> written = Stream.generate(() -> anySet(shape, random)).limit(5).toList();
    RotationFamily family =
        List.of(CustomSets.of(written), new PlugIn(written), Torus.all(), ConvexSets.all())
            .get(random.nextInt(4));
    Rules rules = Rules.none().withMaxWidth(random.nextInt(1, 4));
    for (DialSet set : written) {
      for (DialSet spelling : spellings(shape, set)) {
        int[] target = new int[shape.size()];
        set.listed(shape).dials().forEach(dial -> target[dial] = 1);
        Problem problem = Locks.fromZeros(Lock.of(shape, 2), family, rules, target);
        if (accepts(problem, spelling)) {
          assertThat(Locks.least(problem)).as("%s by %s", problem, spelling).isEqualTo(1);
        }
      }
    }
  }

  private static boolean accepts(Problem problem, DialSet set) {
    try {
      return problem.replay(Plan.of(new Rotation(set, 1))) == 1;
    } catch (InvalidPlanException refused) {
      return false;
    }
  }

  private static DialSet anySet(Shape shape, SplittableRandom random) {
    DialSet box = DialSet.box(random.nextInt(shape.size()), random.nextInt(shape.size()));
    return random.nextBoolean() ? box : box.listed(shape);
  }

  private static List<DialSet> spellings(Shape shape, DialSet set) {
    Stream<DialSet> boxes =
        IntStream.range(0, shape.size() * shape.size())
            .mapToObj(pair -> DialSet.box(pair / shape.size(), pair % shape.size()));
    return Stream.concat(boxes, Stream.of(set.listed(shape)))
        .filter(other -> other.listed(shape).equals(set.listed(shape)))
        .toList();
  }

  private static Problem ends(RotationFamily family) {
    return Locks.fromZeros(Lock.row(4, 10), family, TWO_WIDE, 1, 0, 0, 1);
  }

  /** A family that says nothing of widths, and takes its sets in any spelling. */
  private record PlugIn(List<DialSet> sets) implements RotationFamily {
    @Override
    public String name() {
      return "plug-in";
    }

    @Override
    public Stream<DialSet> sets(Shape shape, int maxWidth) {
      return sets.stream().distinct();
    }

    @Override
    public OptionalLong cost(Shape shape, DialSet set) {
      return sets.stream().anyMatch(own -> own.listed(shape).equals(set.listed(shape)))
          ? OptionalLong.of(1)
          : OptionalLong.empty();
    }
  }
}
