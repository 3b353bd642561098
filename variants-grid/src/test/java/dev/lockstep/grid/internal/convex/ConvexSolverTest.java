package dev.lockstep.grid.internal.convex;

import static dev.lockstep.grid.ConvexLocks.AMPLE;
import static dev.lockstep.grid.ConvexLocks.paced;
import static dev.lockstep.grid.ConvexLocks.problem;
import static dev.lockstep.grid.ConvexLocks.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexSolverTest {
  private static final Solver OPENING = upTo(0);

  /** The solver, without the rounds of more work than this. */
  private static Solver upTo(long work) {
    return Portfolio.of("tiles", List.of(new ConvexSolver())).upTo(work);
  }

  /** The plan is replayed once more as lists, which the family judges without any outline. */
  @ParameterizedTest
  @CsvSource({
    "40, 40, 10, BOTH, 99, 0.3",
    "40, 40, 2, BOTH, 99, 0.3",
    "40, 40, 10, UP, 99, 0.5",
    "40, 40, 7, DOWN, 99, 0.5",
    "40, 40, -10, BOTH, 99, 0.4",
    "40, 40, 1000000000, BOTH, 99, 0.3",
    "40, 40, 10, BOTH, 20, 0.5",
    "41, 43, 10, UP, 13, 0.8",
    "40, 40, 10, BOTH, 3, 1",
    "40, 40, 10, BOTH, 1, 1",
    "40, 40, -10, UP, 99, 1",
    "6, 400, 10, BOTH, 999, 0.8",
    "400, 6, 10, BOTH, 999, 0.8",
    "2, 9000, 10, BOTH, 99999, 1.05",
    "1, 500, 10, BOTH, 100, 1",
    "500, 1, 10, UP, 999, 1"
  })
  void theFirstPlanBeatsThePairedRows(
      int rows, int columns, int modulus, Direction direction, int width, double share) {
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(width);
    Problem problem = random(Shape.of(rows, columns), modulus, rules, 1);
    Solution first = problem.solve(OPENING, AMPLE);
    assertThat((double) first.cost())
        .isLessThanOrEqualTo(share * problem.replay(new Mosaic(problem).plan()));
    if (first.plan().listedDials() < 5_000_000) {
      assertThat(problem.replay(Plan.of(first.plan().moves()))).isEqualTo(first.cost());
    }
  }

  @Test
  void aRowAndALockOfOneSymbolAreProvedAtOnce() {
    assertThat(random(Shape.of(20_000), 10, Rules.none(), 1).solve(OPENING, AMPLE).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(random(Shape.of(50, 50), 1, Rules.none(), 1).solve(AMPLE).cost()).isZero();
  }

  @Test
  void aDiscOnALargeGridIsOneMove() {
    Problem disc =
        problem(
            Lock.grid(300, 300, 10),
            Rules.none(),
            dial -> Math.hypot(dial % 300 - 140, (dial - dial % 300) / 300.0 - 150) < 99 ? 7 : 0);
    Solution solution = disc.solve(AMPLE);
    assertThat(solution.cost()).isEqualTo(3);
    assertThat(solution.plan().size()).isEqualTo(1);
  }

  @Test
  void aLargeLockThatMayListFewDialsIsPeeledIfItIsSimple() {
    Problem wedge =
        problem(
            Lock.grid(500, 501, 10), Rules.none(), dial -> dial % 501 + dial / 501 < 400 ? 1 : 0);
    Budget limited = AMPLE.withMostListed(1_000_000);
    assertThat(wedge.solve(OPENING, limited).cost()).isEqualTo(1);
  }

  @Test
  void otherwiseItIsAnnealedAndTheNoteStillTellsOfHulls() {
    Problem problem = random(Shape.of(360, 360), 10, Rules.none(), 1);
    Budget limited = AMPLE.withMostListed(1_000_000);
    Solution annealed = problem.solve(upTo(512 * Step.MILLI), limited);
    assertThat(annealed.plan().listedDials()).isLessThanOrEqualTo(1_000_000);
    assertThat(annealed.cost()).isLessThan(problem.solve(OPENING, limited).cost() / 3);
    assertThat(annealed.note().orElseThrow()).contains("--hulls");
    assertThat(problem.solve(OPENING, AMPLE).cost()).isLessThan(annealed.cost());
  }

  @Test
  void laterRoundsImproveOnItAndASeedFixesThemOnAnyThreads() {
    Problem problem = random(Shape.of(48, 48), 10, Rules.none(), 1);
    Solution alone = problem.solve(upTo(128 * Step.MILLI), AMPLE.withThreads(1));
    assertThat(alone.cost()).isLessThan(problem.solve(OPENING, AMPLE).cost() * 96 / 100);
    assertThat(problem.solve(upTo(128 * Step.MILLI), AMPLE.withThreads(2)).plan())
        .isEqualTo(alone.plan());
  }

  @Test
  void annealingTheMiddleShortensAPeeledPlan() {
    Problem problem = random(Shape.of(30, 30), 10, Rules.none().withDirection(Direction.UP), 1);
    Solution peeled = problem.solve(OPENING, AMPLE);
    RandomDraws dice = new RandomDraws(new SplittableRandom(1));
    Plan plan =
        paced(5_000_000, pace -> MiddleAnnealing.anneal(problem, peeled.plan(), pace, dice));
    assertThat(problem.replay(plan)).isLessThan(peeled.cost() - 2);
  }

  @Test
  void withoutTimeThereIsStillAPlan() {
    Problem problem = random(Shape.of(150, 150), 10, Rules.none(), 1);
    assertThat(problem.solve(Budget.seconds(0)).cost()).isLessThan(problem.shape().size());
  }

  @ParameterizedTest
  @CsvSource({"300000, 0.6", "20000, 1", "3600, 5"})
  void aLimitOnListedDialsIsKeptAndTheNoteTellsOfAShorterPlan(long most, double share) {
    Problem problem = random(Shape.of(60, 60), 10, Rules.none(), 1);
    Solution free = problem.solve(OPENING, AMPLE);
    Solution limited = problem.solve(OPENING, AMPLE.withMostListed(most));
    assertThat(limited.plan().listedDials()).isLessThanOrEqualTo(most);
    assertThat((double) limited.cost())
        .isLessThanOrEqualTo(share * problem.replay(new Mosaic(problem).plan()));
    assertThat(limited.note().orElseThrow()).contains("--hulls");
    assertThat(free.cost()).isLessThan(limited.cost());
    assertThat(free.note().orElse("")).doesNotContain("--hulls");
    assertThat(problem.solve(OPENING, AMPLE.withMostListed(most).resuming(free.plan())).cost())
        .isEqualTo(free.cost());
  }
}
