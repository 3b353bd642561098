package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.periodic.Torus;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrambleTest {
  private static final Shape SHAPE = Shape.of(2, 3);

  /**
   * Turned down only, one rotation backwards from zeros leaves a 1 on just the dials of its set.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void oneRotationIsAnyLegalSetAboutAsOften(int width) {
    Rules rules = Rules.none().withDirection(Direction.DOWN).withMaxWidth(width);
    Combination zeros = Combination.zeros(SHAPE);
    for (RotationFamily family :
        List.of(Rectangles.all(), Torus.all(), AnchoredBoxes.all(), ConvexSets.all())) {
      List<Combination> legal =
          family
              .sets(SHAPE, width)
              .map(set -> set.listed(SHAPE).dials())
              .map(dials -> Combination.generate(SHAPE, dial -> dials.contains(dial) ? 1 : 0))
              .toList();
      Generator generator =
          Generator.of(Problem.of(Lock.of(SHAPE, 10), family, rules, zeros, zeros), width);
      Map<Combination, Long> drawn =
          Stream.generate(() -> generator.scrambled(1))
              .limit(400L * legal.size())
              .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));

      assertThat(drawn.keySet()).as(family.name()).containsExactlyInAnyOrderElementsOf(legal);
      assertThat(drawn.values()).as(family.name()).allMatch(count -> Math.abs(count - 400) < 90);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50})
  void aFamilyTooLargeToListIsScrambledToo(int rotations) {
    Shape large = Shape.of(20, 20);
    Combination zeros = Combination.zeros(large);
    Rules down = Rules.none().withDirection(Direction.DOWN);
    Problem open = Problem.of(Lock.withoutWrap(large), ConvexSets.all(), down, zeros, zeros);

    assertThat(
            IntStream.of(Generator.of(open, 1).scrambled(rotations).toArray()).max().orElseThrow())
        .isBetween(Math.min(1, rotations), rotations);
  }
}
