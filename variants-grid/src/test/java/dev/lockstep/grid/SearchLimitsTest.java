package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Stamps;
import dev.lockstep.core.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What exhaustive search counts against its limits. */
class SearchLimitsTest {
  private static final Budget AMPLE = Budget.seconds(600);

  /** All ten places would have more combinations than the limit. */
  @Test
  void placesWithoutADialAreNotSearched() {
    Shape shape = Shape.of(10);
    Stamps stamp = Stamps.of(Combination.of(1, 1, 1, 1)).withoutDials(0, 1, 2, 4, 5, 9);
    Solution solution =
        Problem.of(
                Lock.of(shape, 6),
                CustomSets.ofKnobs(stamp.knobs(shape)),
                Rules.none().withMaxSteps(Rules.ANY_STEPS),
                Combination.of(0, 0, 0, 1, 0, 0, 1, 1, 5, 0),
                Combination.of(0, 0, 0, 1, 0, 0, 0, 0, 4, 0))
            .solve(Solvers.search(), AMPLE);
    assertThat(solution.cost()).isEqualTo(1);
  }

  @Test
  void aLargeBoardWithFewDialsInItsSetsIsSearched() {
    assertThat(threeOfMany(Map.of(7, 3, 500, 5, 899, 2)).cost()).isEqualTo(3 + 2);
    assertThat(threeOfMany(Map.of(7, 3, 500, 5, 899, 3)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(threeOfMany(Map.of(7, 3, 500, 3, 8, 1)).status()).isEqualTo(Status.INFEASIBLE);
  }

  private static Solution threeOfMany(Map<Integer, Integer> target) {
    Shape shape = Shape.of(30, 30);
    return Problem.of(
            Lock.of(shape, 10),
            CustomSets.of(List.of(DialSet.of(7, 500), DialSet.of(500, 899))),
            Combination.zeros(shape),
            Combination.generate(shape, dial -> target.getOrDefault(dial, 0)))
        .solve(Solvers.search(), AMPLE);
  }

  @Test
  void theLimitOnCostsIsNamed() {
    assertThat(dearSet(5).solve(Solvers.search(), AMPLE).cost()).isEqualTo(20_000_000);
    assertThat(dearSet(6).objectionOf(Solvers.search()))
        .hasValue(
            "a plan might need 54 turns at a cost of 20000000 each, and exhaustive search counts to"
                + " 1073741822");
    assertThat(dearSet(6).solve(AMPLE).cost()).isEqualTo(20_000_000);
  }

  private static Problem dearSet(int dials) {
    Shape shape = Shape.of(dials);
    return Problem.of(
        Lock.of(shape, 10),
        CustomSets.of(Map.of(DialSet.box(0, dials - 1), 20_000_000L)),
        Combination.generate(shape, dial -> 1),
        Combination.zeros(shape));
  }
}
