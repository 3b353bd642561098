package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RectanglesTest {
  private static final Budget AMPLE = Budget.seconds(120);

  @ParameterizedTest
  @CsvSource({"60, 60, 10", "12, 70, 26", "50, 50, 2", "50, 50, 3", "20, 20, 1000000000"})
  void largeRandomGridsAreProved(int rows, int columns, int modulus) {
    Lock lock = Lock.grid(rows, columns, modulus);
    int[] target = new SplittableRandom(1).ints(lock.shape().size(), 0, modulus).toArray();
    Solution solution = fromZeros(lock, target).solve(AMPLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.plan().size()).isLessThan(10 * lock.shape().size());
  }

  /** The corner bound falls short on most of these, and no work may grow with the values. */
  @ParameterizedTest
  @CsvSource({"4, 26, true", "6, 26, true", "4, 1000000000, true", "7, 1000000000, false"})
  void smallGridsWithLargeValuesAreProved(int side, int values, boolean wraps) {
    Shape shape = Shape.of(side, side);
    Lock lock = wraps ? Lock.of(shape, values) : Lock.withoutWrap(shape);
    for (int seed = 0; seed < 5; seed++) {
      int[] target = new SplittableRandom(seed).ints(shape.size(), 0, values).toArray();
      assertThat(fromZeros(lock, target).solve(AMPLE).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aGridOfMillionsHoldsAPlanBeforeItIsPacked() {
    Lock lock = Lock.grid(1150, 1150, 10);
    int[] target = new SplittableRandom(1).ints(lock.shape().size(), 0, 10).toArray();
    List<Solution> seen = new ArrayList<>();
    Solution solution = fromZeros(lock, target).solve(AMPLE.withListener(seen::add));
    assertThat(seen.get(0).status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void plainIntegersAtTheLimitDoNotOverflow() {
    Shape shape = Shape.of(6, 6);
    Combination board =
        Combination.generate(shape, d -> (d / 6 + d) % 2 * 2_000_000_000 - 1_000_000_000);
    Combination inverse = Combination.generate(shape, dial -> -board.get(dial));
    Solution solution =
        Problem.of(Lock.withoutWrap(shape), Rectangles.all(), board, inverse).solve(AMPLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(36 * 2_000_000_000L);
  }

  @ParameterizedTest
  @CsvSource({"12, 10, 15", "20, 2, 30", "30, 3, 40", "50, 10, 30", "50, 10, 150", "100, 10, 100"})
  void aScrambleIsUndoneInNoMoreMovesThanMadeIt(int side, int modulus, int moves) {
    Lock lock = Lock.grid(side, side, modulus);
    Shape shape = lock.shape();
    SplittableRandom random = new SplittableRandom(moves);
    int[] target = new int[shape.size()];
    for (int move = 0; move < moves; move++) {
      int[] rows = random.ints(2, 0, side).sorted().toArray();
      int[] columns = random.ints(2, 0, side).sorted().toArray();
      int turns = random.nextBoolean() ? 1 : modulus - 1;
      DialSet.box(shape.dial(rows[0], columns[0]), shape.dial(rows[1], columns[1]))
          .listed(shape)
          .dials()
          .forEach(dial -> target[dial] = (target[dial] + turns) % modulus);
    }
    Thread solving = Thread.currentThread();
    Solution solution =
        fromZeros(lock, target)
            .solve(
                AMPLE.withListener(
                    best -> {
                      if (best.hasPlan() && best.cost() <= moves) {
                        solving.interrupt();
                      }
                    }));
    Thread.interrupted();
    assertThat(solution.cost()).isLessThanOrEqualTo(moves);
  }

  static Problem fromZeros(Lock lock, int[] target) {
    Shape shape = lock.shape();
    return Problem.of(
        lock, Rectangles.all(), Combination.zeros(shape), Combination.of(shape, target));
  }
}
