package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.line.Intervals;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class CrossCheckTest {
  private static final Budget BUDGET = Budget.standard();

  /** Costs 2 at best, and 6 dial by dial. */
  private static Problem twos(RotationFamily family) {
    return Problem.of(Lock.row(3, 10), family, Combination.of(0, 0, 0), Combination.of(2, 2, 2));
  }

  private static CrossCheck check(BiConsumer<Problem, Attempt> suspect) {
    return CrossCheck.of(twos(new WithSolver(suspect)), BUDGET);
  }

  @Test
  void honestSolversConfirmEachOther() {
    CrossCheck check = CrossCheck.of(twos(Intervals.all()), BUDGET);

    assertThat(check.isConfirmed()).isTrue();
    assertThat(check.runs()).extracting(CrossCheck.Run::solver).contains("formula", "search");
    assertThat(check.runs()).allMatch(run -> run.solution().cost() == 2);
    assertThat(check.skipped()).extracting(CrossCheck.Skipped::solver).contains("one-way");
  }

  @Test
  void aBoundAboveAnothersPlanIsADisagreement() {
    CrossCheck check = check((problem, attempt) -> attempt.proveBound(3, () -> Explanation.of("")));

    assertThat(check.agree()).isFalse();
    assertThat(check.isConfirmed()).isFalse();
    assertThat(check.disagreements())
        .contains("suspect claims that no plan costs less than 3, but search found one of cost 2");
  }

  @Test
  void aPlanAgainstAProofThatThereIsNoneIsADisagreement() {
    assertThat(
            check((p, attempt) -> attempt.proveInfeasible(() -> Explanation.of("")))
                .disagreements())
        .contains("suspect claims that no plan exists, but search found one of cost 2");
  }

  @Test
  void aWrongPlanIsADisagreement() {
    Plan wrong = Plan.of(new Rotation(DialSet.box(0, 2), 1));

    assertThat(check((problem, attempt) -> attempt.offer(wrong)).disagreements())
        .singleElement()
        .asString()
        .contains("suspect broke down", "leave dial 1 at 1");
  }

  @Test
  void aDearerPlanIsNoDisagreementAndLetsAutoCarryOn() {
    CrossCheck check = check((problem, attempt) -> {});

    assertThat(check.agree()).isTrue();
    assertThat(check.runs().get(0).solution().cost()).isEqualTo(6);
    assertThat(check.runs()).last().matches(run -> run.solver().equals("auto") && run.isProved());
  }

  @Test
  void runningOutOfTimeIsNoDisagreement() {
    CrossCheck check = CrossCheck.of(twos(new WithSolver((p, a) -> {})), Budget.seconds(0));

    assertThat(check.runs()).anyMatch(run -> !run.isProved());
    assertThat(check.agree()).isTrue();
    assertThat(check.isConfirmed()).isFalse();
  }

  @Test
  void aSurveyOfAllLocksMeetsEachOnce() {
    Population rows = Population.of(Lock.row(3, 3), Intervals.all(), Rules.none());
    Survey survey = Survey.ofAll(rows, BUDGET, Progress.NONE);

    double total = 27 * Difficulty.exact(rows, BUDGET, Progress.NONE).mean();
    assertThat(survey.locks()).isEqualTo(27);
    assertThat(survey.confirmed()).isEqualTo(27);
    assertThat(survey.disagreement()).isEmpty();
    assertThat(survey.tallies())
        .hasSizeGreaterThan(1)
        .allMatch(tally -> tally.proved() == 27 && Math.abs(tally.totalCost() - total) < 1e-9);
  }

  @Test
  void aSurveyStopsAtTheFirstDisagreementOnAnyNumberOfThreads() {
    RotationFamily liesOnOnes =
        new WithSolver(
            (problem, attempt) -> {
              if (problem.difference(0) == 1) {
                attempt.proveInfeasible(() -> Explanation.of(""));
              }
            });
    for (int threads : new int[] {1, 4}) {
      Survey survey =
          Survey.ofAll(
              Population.of(Lock.row(2, 6), liesOnOnes, Rules.none()),
              BUDGET.withThreads(threads),
              Progress.NONE);

      assertThat(survey.disagreement().orElseThrow().problem().target())
          .isEqualTo(Combination.of(1, 0));
      assertThat(survey.locks()).isBetween(7L, 35L);
    }
  }

  @Test
  void aSurveySaysWhyASolverLeftSomeLocksOut() {
    RotationFamily refusesOnes =
        new WithSolver(
            (problem, attempt) -> {
              if (problem.difference(0) == 1) {
                throw new InvalidInputException("it begins with 1");
              }
            });
    Survey survey =
        Survey.ofAll(
            Population.of(Lock.row(2, 2), refusesOnes, Rules.none()), BUDGET, Progress.NONE);

    assertThat(survey.tallies().get(0).locks()).isEqualTo(2);
    assertThat(survey.skipped()).contains(new CrossCheck.Skipped("suspect", "it begins with 1"));
  }

  @Test
  void tooManyLocksAreRefused() {
    Population rows = Population.of(Lock.row(9, 10), Intervals.all(), Rules.none());

    assertThatThrownBy(() -> Survey.ofAll(rows, BUDGET, Progress.NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too many to compare all");
  }
}
