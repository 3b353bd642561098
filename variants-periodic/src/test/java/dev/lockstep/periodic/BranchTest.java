package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Branch and bound alone, where {@link Truth} cannot follow. {@link EveryFamilyTest} holds it
 * against that on every family and rule.
 */
class BranchTest {
  @ParameterizedTest
  @CsvSource({
    "interval, 12, 10, BOTH, 3",
    "arc, 10, 10, UP, 4",
    "rectangle, 3x4, 10, BOTH, 2",
    "rectangle, 4x4, 7, DOWN, 4",
    "rectangle, 2x2x3, 10, BOTH, 3",
    "rectangle, 4x5, 2, BOTH, 3",
    "torus, 3x3, 10, UP, 3",
    "torus, 3x4, 6, BOTH, 2",
    "anchored, 3x4, 10, UP, 4",
    "convex, 3x3, 10, BOTH, 3"
  })
  void agreesWithTheIntegerProgram(
      String family, String shape, int modulus, Direction direction, int width) {
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(width);
    for (int seed = 0; seed < 2; seed++) {
      agree(Locks.random(Families.named(family), Locks.shape(shape), modulus, rules, seed));
    }
  }

  @Test
  void agreesWithItOnGearsWithCostsAndDialsOfDifferentSizes() {
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shape shape = Shape.of(7);
      List<Knob> knobs = new ArrayList<>();
      for (int dial = 0; dial < shape.size(); dial++) {
        int[] pair = {dial, (dial + 1 + random.nextInt(shape.size() - 1)) % shape.size()};
        knobs.add(Knob.of(DialSet.of(dial)).withCost(random.nextInt(200, 900)));
        knobs.add(
            Knob.geared(pair, new int[] {random.nextInt(1, 4), -random.nextInt(1, 4)})
                .withCost(random.nextInt(200, 900)));
      }
      Lock lock = Lock.withModuli(Combination.generate(shape, dial -> random.nextInt(5, 20)));
      Combination start = Combination.generate(shape, dial -> random.nextInt(lock.modulus(dial)));
      agree(Problem.of(lock, CustomSets.ofKnobs(knobs), start, Combination.zeros(shape)));
    }
  }

  /** On a plain row the formula is the truth at any size. */
  @ParameterizedTest
  @CsvSource({"30, 10", "12, 1000", "8, 1000000000"})
  void agreesWithTheFormula(String shape, int modulus) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = Locks.random(Families.named("interval"), shape, modulus, seed);
      assertThat(Locks.least(problem, Solvers.branch())).isEqualTo(Locks.least(problem));
    }
  }

  @Test
  void aTreeThatIsCutShortStillGivesABoundAndAPlan() {
    Rules narrow = Rules.none().withMaxWidth(3);
    Problem problem = Locks.random(Rectangles.all(), Shape.of(10, 10), 10, narrow, 1);
    Solution cut = problem.solve(Solvers.branch(), Locks.AMPLE.withGap(30));
    assertThat(cut.status()).isEqualTo(Status.FEASIBLE);
    assertThat(cut.lowerBound()).isGreaterThan(cut.cost() * 2 / 3);
    assertThat(cut.explanation().toString()).contains("branch and bound");
  }

  @Test
  void theThreadsDoNotChangeThePlan() {
    Problem problem = Locks.random(Torus.all(), Shape.of(4, 5), 10, Rules.none(), 1);
    Budget budget = Locks.AMPLE;
    assertThat(problem.solve(Solvers.branch(), budget.withThreads(4)).plan())
        .isEqualTo(problem.solve(Solvers.branch(), budget.withThreads(1)).plan());
  }

  private static void agree(Problem problem) {
    assertThat(Locks.least(problem, Solvers.branch()))
        .as("%s", problem)
        .isEqualTo(Locks.least(problem, Solvers.program()));
  }
}
