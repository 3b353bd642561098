package dev.lockstep.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {
  @Test
  void thePapersExamples() {
    assertThat(ClassicLock.solve("00000", "90909").cost()).isEqualTo(3);
    assertThat(ClassicLock.solve("000000000", "987654321").cost()).isEqualTo(9);
    assertThat(ClassicLock.solve("9167", "9166").cost()).isEqualTo(1);
    Solution figure =
        fromZeros(7, Rules.none(), 2, 4, 6, 2, 3, 2, 2, 6, 5, 2, 1, 0, 5, 1, 6).solve();
    assertThat(figure.cost()).isEqualTo(14);
    assertThat(figure.explanation().steps()).anyMatch(step -> step.text().contains("21 − 7 = 14"));
  }

  @Test
  void movesRunFromTheOutsideIn() {
    assertThat(ClassicLock.solve("9167", "4826").plan().moves())
        .containsExactly(
            new Rotation(DialSet.box(0, 3), -1),
            new Rotation(DialSet.box(0, 2), -2),
            new Rotation(DialSet.box(0, 0), -2),
            new Rotation(DialSet.box(2, 2), -1));
  }

  @Property(tries = 300, seed = "1")
  void countingEqualsTheoremOneAsPrinted(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] moduli = {1, 2, 10, 63, 64, 65, 1023, 1024, 1025, 1 << 20, 1_000_000_000};
    int modulus = moduli[random.nextInt(moduli.length)];
    Lock lock = Lock.row(random.nextInt(1, random.nextBoolean() ? 20 : 3000), modulus);
    Combination start = Combination.generate(lock.shape(), dial -> random.nextInt(modulus));
    Combination target = Combination.generate(lock.shape(), dial -> random.nextInt(modulus));
    Solution solution = Problem.of(lock, Intervals.all(), start, target).solve();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost())
        .isEqualTo(Intervals.leastCost(lock, start, target))
        .isEqualTo(asPrinted(start.toArray(), target.toArray(), modulus));
    assertThat(solution.plan().size()).isLessThanOrEqualTo(lock.shape().size());
  }

  @Property(tries = 100, seed = "2")
  void plainIntegersCostHalfTheirVariation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = Shape.of(random.nextInt(1, 50));
    Combination start = Combination.generate(shape, dial -> random.nextInt(-1, 2) * 1_000_000_000);
    Combination target = Combination.generate(shape, dial -> random.nextInt(-1, 2) * 1_000_000_000);
    BigInteger variation = BigInteger.ZERO;
    BigInteger before = BigInteger.ZERO;
    for (int dial = 0; dial <= shape.size(); dial++) {
      BigInteger level =
          dial == shape.size()
              ? BigInteger.ZERO
              : BigInteger.valueOf(target.get(dial)).subtract(BigInteger.valueOf(start.get(dial)));
      variation = variation.add(level.subtract(before).abs());
      before = level;
    }
    assertThat(Problem.of(Lock.withoutWrap(shape), Intervals.all(), start, target).solve().cost())
        .isEqualTo(variation.shiftRight(1).longValueExact());
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "4, 10", "5, 7", "8, 3", "11, 2", "3, 26", "3, 1"})
  void theWorstCaseIsTheLargestCostOfAll(int dials, int modulus) {
    CostTable table =
        CostTable.build(Lock.row(dials, modulus), Intervals.all(), Rules.none(), () -> false)
            .orElseThrow();
    assertThat(IntStream.range(0, table.size()).mapToLong(i -> table.cost(i).orElseThrow()).max())
        .hasValue(Intervals.worstCase(dials, modulus));
  }

  @Test
  void longRowsUnderRulesAreSolvedDirectly() {
    int[] target = new SplittableRandom(1).ints(1000, 0, 10).toArray();
    Solution narrow = fromZeros(10, Rules.none().withMaxWidth(3), target).solve();
    Solution upward = fromZeros(10, Rules.none().withDirection(Direction.UP), target).solve();
    assertThat(List.of(narrow.status(), upward.status())).containsOnly(Status.OPTIMAL);
    assertThat(List.of(narrow.solver(), upward.solver())).containsExactly("window", "one-way");
  }

  @Test
  void thisModuleHasNoOrToolsAndTheProgramSaysSo() {
    assertThatThrownBy(() -> Class.forName("com.google.ortools.Loader"))
        .isInstanceOf(ClassNotFoundException.class);
    int[] target = new SplittableRandom(1).ints(40, 0, 10).toArray();
    Problem wide = fromZeros(10, Rules.none().withMaxWidth(12), target);
    assertThat(wide.solve().hasPlan()).isTrue();
    assertThatThrownBy(() -> wide.solve(Solvers.program(), Budget.standard()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("ortools-java");
  }

  @Test
  void refusalsNameThePlaceAndTheCause() {
    assertThatThrownBy(() -> ClassicLock.solve("12x4", "0000"))
        .hasMessage("dial 3 of start is 'x', not a digit");
    assertThatThrownBy(() -> ClassicLock.solve("1234", "000"))
        .hasMessage("target has 3 dials but start has 4");
    Problem narrow = fromZeros(10, Rules.none().withMaxWidth(1), 1, 2);
    assertThatThrownBy(
            () -> narrow.solve(Solvers.named("formula", Intervals.all()), Budget.standard()))
        .hasMessage("solver formula cannot take this lock: Theorem 1 knows no width limit");
  }

  private static Problem fromZeros(int modulus, Rules rules, int... target) {
    Lock lock = Lock.row(target.length, modulus);
    return Problem.of(
        lock, Intervals.all(), rules, Combination.zeros(lock.shape()), Combination.of(target));
  }

  private static long asPrinted(int[] start, int[] target, int modulus) {
    List<Long> rises = new ArrayList<>();
    List<Long> falls = new ArrayList<>();
    long before = 0;
    for (int i = 0; i <= start.length; i++) {
      long level = i == start.length ? 0 : Math.floorMod(target[i] - start[i], modulus);
      (level > before ? rises : falls).add(Math.abs(level - before));
      before = level;
    }
    rises.sort(Comparator.reverseOrder());
    falls.sort(Comparator.reverseOrder());
    long cost = rises.stream().mapToLong(rise -> rise).sum();
    for (int k = 0; k < Math.min(rises.size(), falls.size()); k++) {
      cost -= Math.max(0, rises.get(k) + falls.get(k) - modulus);
    }
    return cost;
  }
}
