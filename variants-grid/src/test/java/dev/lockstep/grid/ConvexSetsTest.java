package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexSetsTest {
  @ParameterizedTest
  @CsvSource({"2, 15", "3, 213", "4, 2855"})
  void theirNumberOnASquare(int side, long count) {
    assertThat(ConvexSets.all().sets(Shape.of(side, side), side).count()).isEqualTo(count);
  }

  @Test
  void threeByThreeIsProved() {
    Lock lock = Lock.grid(3, 3, 10);
    Combination target = Combination.generate(lock.shape(), dial -> dial + 1);
    Problem problem = Problem.of(lock, ConvexSets.all(), Combination.zeros(lock.shape()), target);
    Solution solution = problem.solve(Budget.seconds(120));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().moves()).allMatch(move -> move.set() instanceof DialSet.Listed);
  }

  @Test
  void threeAxesAreRefused() {
    assertThatThrownBy(() -> ConvexSets.all().check(Lock.of(Shape.of(2, 2, 2), 3), Rules.none()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("2x2x2");
  }
}
