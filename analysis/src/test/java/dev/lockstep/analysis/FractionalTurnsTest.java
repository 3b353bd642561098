package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.line.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With N and the values multiplied by k, a step is 1/k of a turn. */
class FractionalTurnsTest {
  private static Combination times(int parts, Combination dials) {
    return Combination.generate(dials.shape(), dial -> parts * dials.get(dial));
  }

  private static Solution solve(String family, int modulus, Combination start) {
    Lock lock = Lock.of(start.shape(), modulus);
    return Problem.of(
            lock, Families.named(family), Rules.none(), start, Combination.zeros(lock.shape()))
        .solve();
  }

  @ParameterizedTest
  @CsvSource({"3, 10, 2", "4, 5, 3", "6, 2, 7"})
  void aRowGainsNothing(int dials, int modulus, int parts) {
    CostTable whole =
        CostTable.build(Lock.row(dials, modulus), Intervals.all(), Rules.none(), () -> false)
            .orElseThrow();

    for (int index = 0; index < whole.size(); index++) {
      assertThat(solve("interval", parts * modulus, times(parts, whole.combination(index))).cost())
          .isEqualTo(parts * whole.cost(index).orElseThrow());
    }
  }

  @Test
  void aTorusCanGain() {
    Combination start = Combination.grid(new int[][] {{1, 0, 1}, {0, 1, 1}, {0, 0, 1}});
    Solution whole = solve("torus", 2, start);
    Solution halves = solve("torus", 4, times(2, start));

    assertThat(whole.status()).isEqualTo(halves.status()).isEqualTo(Status.OPTIMAL);
    assertThat(whole.cost()).isEqualTo(3);
    assertThat(halves.cost()).isEqualTo(5);
  }
}
