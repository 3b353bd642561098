package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowRingTest {
  @Test
  void withoutWrapPlanAndCertificateMeet() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 400; round++) {
      Shape shape = Shape.of(random.nextInt(2, 16));
      int low = -random.nextInt(3);
      int[] values = random.ints(shape.size(), low, 5).toArray();
      int cut = random.nextInt(shape.size());
      values[cut] = low;
      values[(cut + 1) % values.length] = random.nextInt(1, 5);
      Combination target = Combination.generate(shape, dial -> values[dial]);
      Rules rules = Rules.none().withMaxWidth(random.nextInt(1, shape.size()));
      Problem problem =
          Problem.of(Lock.withoutWrap(shape), Arcs.all(), rules, Combination.zeros(shape), target);
      Solution solution = solve(problem, "flow", Locks.AMPLE.withCertificate());
      assertThat(problem.check(solution.certificate().orElseThrow()))
          .as("%s", problem)
          .isEqualTo(solution.cost());
    }
  }

  @ParameterizedTest
  @CsvSource({"interval, BOTH", "interval, UP", "interval, DOWN", "arc, BOTH"})
  void theBeamComesWithinOnePercentOfTheWindow(String family, Direction direction) {
    SplittableRandom random = new SplittableRandom(1);
    Shape shape = Shape.of(300);
    Problem problem =
        Problem.of(
            Lock.of(shape, 6),
            Families.named(family),
            Rules.none().withDirection(direction).withMaxWidth(3),
            Combination.zeros(shape),
            Combination.generate(shape, dial -> random.nextInt(6)));
    long least = solve(problem, "window", Locks.AMPLE).cost();
    assertThat(solve(problem, "beam", Locks.AMPLE).cost()).isBetween(least, least * 101 / 100);
  }

  private static Solution solve(Problem problem, String solver, Budget budget) {
    return problem.solve(Solvers.named(solver, problem.family()), budget);
  }
}
