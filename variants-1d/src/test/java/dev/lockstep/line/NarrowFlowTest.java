package dev.lockstep.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NarrowFlowTest {
  private static final Budget AMPLE = Budget.seconds(600);

  /** The truths are the replay of the plan and the check of the prices, which know no solver. */
  @ParameterizedTest
  @EnumSource
  void planAndCertificateMeet(Direction direction) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      Shape shape = Shape.of(random.nextInt(2, 40));
      int most = round % 3 == 0 ? 1_000_000_000 : random.nextInt(1, 6);
      int low = direction == Direction.UP || (direction.allows(1) && round % 2 == 0) ? 0 : -most;
      int high = direction == Direction.DOWN ? 0 : most;
      Rules rules =
          Rules.none().withDirection(direction).withMaxWidth(random.nextInt(1, shape.size()));
      Combination target = Combination.generate(shape, dial -> random.nextInt(low, high + 1));
      Problem problem = problem(Lock.withoutWrap(shape), rules, target);
      Solution solution =
          problem.solve(Solvers.named("flow", Intervals.all()), AMPLE.withCertificate());
      assertThat(solution.status()).as("%s", problem).isEqualTo(Status.OPTIMAL);
      assertThat(problem.check(solution.certificate().orElseThrow()))
          .as("%s", problem)
          .isEqualTo(solution.cost());
    }
  }

  @Test
  void itEqualsTheWindowOnDialsTooLargeToWrap() {
    SplittableRandom random = new SplittableRandom(2);
    Rules rules = Rules.none().withMaxWidth(3);
    for (int round = 0; round < 30; round++) {
      Shape shape = Shape.of(12);
      Combination target = Combination.generate(shape, dial -> random.nextInt(4));
      assertThat(problem(Lock.withoutWrap(shape), rules, target).solve(AMPLE).cost())
          .isEqualTo(problem(Lock.of(shape, 40), rules, target).solve(AMPLE).cost());
    }
  }

  private static Problem problem(Lock lock, Rules rules, Combination target) {
    return Problem.of(lock, Intervals.all(), rules, Combination.zeros(lock.shape()), target);
  }
}
