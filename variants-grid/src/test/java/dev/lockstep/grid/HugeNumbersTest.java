package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.algebra.Pivoting;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locks on which a set comes round only after 2^63 turns, or a poor plan costs more than that. */
class HugeNumbersTest {
  private static final Budget AMPLE = Budget.seconds(600);
  private static final int BILLION = 1_000_000_000;
  private static final Lock COPRIME = Lock.withModuli(Combination.of(31, 999_999_937, BILLION));

  @ParameterizedTest
  @CsvSource({"BOTH, 1", "BOTH, -1", "UP, 7", "DOWN, -7", "BOTH, 4000000000000000000"})
  void theOnlyPlanIsFoundAndProved(Direction direction, long turns) {
    Solution solution = allThree(direction, turns).solve(new Elimination(), AMPLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(Math.abs(turns));
  }

  @Test
  void theLongWayRoundIsALimitAndNoProofThatThereIsNoPlan() {
    assertThatThrownBy(() -> allThree(Direction.UP, -1).solve(AMPLE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too large to count (2^63)");
  }

  @Test
  void eliminationOpensAnchoredRowsOfManySizes() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shape shape = Shape.of(random.nextInt(18, 46));
      Lock lock = Lock.withModuli(Combination.generate(shape, dial -> random.nextInt(20, 61)));
      Combination start = Combination.generate(shape, dial -> random.nextInt(lock.modulus(dial)));
      Problem problem = Problem.of(lock, AnchoredBoxes.all(), start, Combination.zeros(shape));
      Solution solution = problem.solve(alone(new Elimination(), Step.MILLI), AMPLE);
      assertThat(solution.hasPlan()).as("seed %s", seed).isTrue();
    }
  }

  /** Most plans cost more than 2^63. The walk starts from one of 100 turns, and 1 is enough. */
  @Test
  void pivotingPassesOverPlansThatCannotBeCounted() {
    int dials = 100;
    Shape shape = Shape.of(dials + 1);
    Map<DialSet, Long> costs = new LinkedHashMap<>();
    Plan.Builder oneByOne = Plan.builder();
    for (int dial = 0; dial < dials; dial++) {
      costs.put(DialSet.of(dial), (long) BILLION);
      oneByOne.add(DialSet.of(dial), 1);
    }
    costs.put(DialSet.of(dials), 1L);
    oneByOne.add(DialSet.of(dials), BILLION / 2);
    costs.put(DialSet.of(IntStream.range(0, dials).toArray()), (long) BILLION);
    for (int first = 0; first < 40; first++) {
      costs.put(DialSet.of(IntStream.rangeClosed(2 * first, dials).toArray()), (long) BILLION);
    }
    Problem problem =
        Problem.of(
            Lock.of(shape, BILLION),
            CustomSets.of(costs),
            Combination.zeros(shape),
            Combination.generate(shape, dial -> dial < dials ? 1 : BILLION / 2));
    Solution solution =
        problem.solve(alone(new Walk(), 50 * Step.MILLI), AMPLE.resuming(oneByOne.build()));
    assertThat(solution.cost()).isLessThanOrEqualTo(BILLION + BILLION / 2);
  }

  private static final class Walk implements Stepwise {
    @Override
    public String name() {
      return "walk";
    }

    @Override
    public void open(Problem problem, Agenda agenda) {
      agenda.add(
          Pivoting.step(problem, agenda.model().sets(() -> false).orElseThrow()).orElseThrow());
    }
  }

  private static Portfolio alone(Stepwise solver, long work) {
    return Portfolio.of(solver.name(), List.of(solver)).upTo(work);
  }

  /** The lock that so many turns of its only set open. */
  private static Problem allThree(Direction direction, long turns) {
    return Problem.of(
        COPRIME,
        CustomSets.of(List.of(DialSet.box(0, 2))),
        Rules.none().withDirection(direction),
        Combination.zeros(COPRIME.shape()),
        Combination.generate(COPRIME.shape(), dial -> Math.floorMod(turns, COPRIME.modulus(dial))));
  }
}
