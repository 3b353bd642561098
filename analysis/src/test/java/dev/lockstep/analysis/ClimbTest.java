package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimbTest {
  private static final Budget AMPLE = Budget.seconds(3600);

  private static void assertReachesTheWorstCase(Population all) {
    Hardest found = Climb.through(1500, all, AMPLE);

    assertThat(found.proved()).isFalse();
    assertThat(found.cost())
        .isEqualTo(all.problem(found.combination()).solve().cost())
        .isEqualTo(Difficulty.exact(all, AMPLE, Progress.NONE).worst().orElseThrow());
  }

  /** In none of these is a pattern hardest. */
  @ParameterizedTest
  @CsvSource({"interval, 4, 10", "arc, 5, 10"})
  void itClimbsToTheWorstCaseOfASmallLock(String family, int dials, int modulus) {
    Population all = Population.of(Lock.row(dials, modulus), Families.named(family), Rules.none());

    assertReachesTheWorstCase(all);
    assertThat(Climb.through(0, all, AMPLE).cost())
        .isLessThan(Climb.through(1500, all, AMPLE).cost());
  }

  @Test
  void itStaysAmongTheCombinationsThatCount() {
    assertReachesTheWorstCase(
        Population.of(
            Lock.row(4, 7),
            CustomSets.of(Map.of(DialSet.of(0, 2), 3L, DialSet.of(1, 2, 3), 1L)),
            Rules.none()));
    assertReachesTheWorstCase(
        Population.withoutWrap(Shape.of(4), -3, 1, Intervals.all(), Rules.none()));
    assertReachesTheWorstCase(
        Population.of(
            Lock.row(3, 5),
            CustomSets.of(Map.of(DialSet.of(0, 2), 1L)),
            Rules.none().withMaxWidth(1)));
  }

  @Test
  void aSampleOfThreeByThreeLearnsOfTheWorstCaseAndKeepsItsFigures() {
    Population grids = Population.of(Lock.grid(3, 3, 10), Rectangles.all(), Rules.none());
    Statistics sample = Difficulty.sample(grids, 5, AMPLE, Progress.NONE);
    Statistics climbed = Difficulty.climb(sample, grids, AMPLE);

    assertThat(climbed.worst()).hasValue(20);
    assertThat(climbed.isWorstProved()).isFalse();
    assertThat(grids.problem(climbed.hardest().get(0)).solve().cost()).isEqualTo(20);
    assertThat(climbed.counts()).isEqualTo(sample.counts());
  }

  @ParameterizedTest
  @CsvSource({"convex", "torus"})
  void whatItClaimsWithNoTimeIsALowerBound(String family) {
    Population grids = Population.of(Lock.grid(7, 7, 9), Families.named(family), Rules.none());
    Hardest found = Hardest.of(grids, Budget.seconds(0));
    Solution again = grids.problem(found.combination()).solve(Budget.seconds(0));

    assertThat(found.proved()).isFalse();
    assertThat(found.cost()).isPositive().isEqualTo(again.lowerBound()).isLessThan(again.cost());
  }
}
