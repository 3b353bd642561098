package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomSetsTest {
  /** All lights on; the least numbers of presses are OEIS A075464. */
  @ParameterizedTest
  @CsvSource({"3, 5", "4, 4", "5, 15", "9, 25", "19, 141", "20, 224"})
  void lightsOutIsProved(int side, long presses) {
    Lock lock = Lock.grid(side, side, 2);
    Solution solution = lightsOut(lock, dial -> 1).solve(Budget.seconds(120));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(presses);
  }

  @Test
  void oneCornerLightOfFiveByFiveCannotBePutOut() {
    Solution solution = lightsOut(Lock.grid(5, 5, 2), dial -> dial == 0 ? 1 : 0).solve();
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(solution::plan).isInstanceOf(IllegalStateException.class);
  }

  /** The three pairs of three dials turn an even total, so half a turn of each would be needed. */
  @Test
  void plainIntegersAreDecidedOverTheIntegers() {
    RotationFamily pairs =
        CustomSets.of(List.of(DialSet.of(0, 1), DialSet.of(1, 2), DialSet.of(0, 2)));
    assertThat(plain(pairs, Direction.BOTH, 1, 1, 1).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plain(pairs, Direction.BOTH, 2_000_000, 0, 0).cost()).isEqualTo(3_000_000);
    assertThat(plain(pairs, Direction.UP, 2, 0, 0).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void oneWayWithSpareSetsIsDecidedByTheProgram() {
    RotationFamily sets =
        CustomSets.of(
            List.of(DialSet.of(0, 1), DialSet.of(1, 2), DialSet.of(0, 2), DialSet.of(0, 1, 2)));
    assertThat(plain(sets, Direction.UP, 5, 1, 1).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plain(sets, Direction.UP, 3, 2, 2).cost()).isEqualTo(3);
  }

  @Test
  void aPlanTooDearToCountDoesNotHideACheapOne() {
    Lock lock = Lock.row(20, 1_000_000_000);
    Map<DialSet, Long> costs = new LinkedHashMap<>();
    IntStream.range(0, 20).forEach(dial -> costs.put(DialSet.of(dial), 1_000_000_000L));
    Combination start = Combination.generate(lock.shape(), dial -> 500_000_000);
    Combination target = Combination.zeros(lock.shape());
    assertThatThrownBy(() -> Problem.of(lock, CustomSets.of(costs), start, target).solve())
        .hasMessageContaining("too large to count");
    costs.put(DialSet.box(0, 19), 1L);
    for (Solver solver : List.of(Solvers.auto(), Solvers.program())) {
      Solution solution =
          Problem.of(lock, CustomSets.of(costs), start, target).solve(solver, Budget.standard());
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.cost()).isEqualTo(500_000_000);
    }
  }

  /** Only {1,2} and {2,3} reach the middle dial, and each must turn as far as its end dial. */
  @ParameterizedTest
  @CsvSource({"1000000, 1000000000", "1000000, 999999999", "499999999, 999999999"})
  void dearPlansAreFoundAndProved(int turns, long cost) {
    RotationFamily sets =
        CustomSets.of(
            ImmutableMap.of(
                DialSet.of(0), 1_000_000_000L,
                DialSet.of(0, 1), cost,
                DialSet.of(1, 2), 1_000_000_000L,
                DialSet.of(2), 1_000_000_000L));
    Solution solution = plain(sets, Direction.UP, turns, 2 * turns, turns);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(turns * (cost + 1_000_000_000L));
  }

  @Test
  void badSetsAreRefusedByNumber() {
    assertThatThrownBy(() -> CustomSets.of(Map.of(DialSet.of(0), 0L)))
        .hasMessageContaining("set 1 costs 0");
    assertThatThrownBy(
            () -> plain(CustomSets.of(List.of(DialSet.of(0), DialSet.of(5))), Direction.BOTH, 1))
        .hasMessageContaining("set 2 is outside");
    assertThatThrownBy(() -> plain(Families.named("custom"), Direction.BOTH, 1))
        .hasMessageContaining("needs its sets");
    assertThatThrownBy(DialSet::of).hasMessageContaining("at least one dial");
  }

  private static Solution plain(RotationFamily family, Direction direction, int... target) {
    Shape shape = Shape.of(target.length);
    Rules rules = Rules.none().withDirection(direction);
    return Problem.of(
            Lock.withoutWrap(shape),
            family,
            rules,
            Combination.zeros(shape),
            Combination.of(target))
        .solve();
  }

  private static Problem lightsOut(Lock lock, IntUnaryOperator lit) {
    Shape shape = lock.shape();
    int side = shape.length(0);
    List<DialSet> crosses = new ArrayList<>();
    for (int pressed = 0; pressed < shape.size(); pressed++) {
      int row = pressed / side;
      int column = pressed % side;
      crosses.add(
          DialSet.of(
              IntStream.range(0, shape.size())
                  .filter(dial -> Math.abs(dial / side - row) + Math.abs(dial % side - column) <= 1)
                  .toArray()));
    }
    return Problem.of(
        lock, CustomSets.of(crosses), Combination.generate(shape, lit), Combination.zeros(shape));
  }
}
