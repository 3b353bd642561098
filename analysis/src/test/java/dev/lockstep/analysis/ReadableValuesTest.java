package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.line.Intervals;
import org.junit.jupiter.api.Test;

class ReadableValuesTest {
  @Test
  void valuesSayWhatTheyHold() {
    // One dial of four faces costs 0, 1, 2 or 1.
    Lock lock = Lock.row(1, 4);
    Population dial = Population.of(lock, Intervals.all(), Rules.none());
    Problem problem = Problem.of(lock, Intervals.all(), Combination.of(0), Combination.of(2));
    Progress quiet = (done, total) -> {};

    assertThat(dial.toString()).contains("4 symbols", "family interval");
    assertThat(Population.withoutWrap(Shape.of(2), -1, 3, Intervals.all(), Rules.none()).toString())
        .contains("values -1 to 3");
    assertThat(Difficulty.exact(dial, Budget.standard(), quiet))
        .hasToString("4 combinations, exact: mean 1.00, worst 2");
    assertThat(Survey.ofAll(dial, Budget.standard(), quiet))
        .hasToString("4 locks, 4 confirmed, no disagreement");
    assertThat(CrossCheck.of(problem, Budget.standard()).toString())
        .startsWith("agreed: formula OPTIMAL, cost 2");
    assertThat(Points.of(2, 0.1, 0.2, 0.3, 0.4)).hasToString("2 points of dimension 2");
    assertThat(StepFunction.of(1, 4)).hasToString("step function on 2 cells, integral 2.5");
  }
}
