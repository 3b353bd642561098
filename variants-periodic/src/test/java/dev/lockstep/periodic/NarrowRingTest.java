package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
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
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

  /** Regular rings need the most laps. The truth tries every state at the seam. */
  @Test
  void theWindowProvesRegularAndRandomRings() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      int modulus = random.nextInt(2, 7);
      Shape shape = Shape.of(round % 10 == 0 ? random.nextInt(200, 260) : random.nextInt(4, 30));
      int[] period =
          random.ints(round % 4 == 3 ? shape.size() : round % 4 + 1, 0, modulus).toArray();
      int[] values =
          IntStream.range(0, shape.size()).map(at -> period[at % period.length]).toArray();
      values[random.nextInt(values.length)] = random.nextInt(modulus);
      Rules rules =
          Rules.none()
              .withMaxWidth(3)
              .withDirection(List.of(Direction.values()).get(random.nextInt(3)))
              .withMaxSteps(random.nextInt(1, 4));
      Problem problem = Locks.fromZeros(Lock.of(shape, modulus), Arcs.all(), rules, values);
      assertThat(Locks.least(problem, Solvers.named("window", Arcs.all())))
          .as("%s", problem)
          .isEqualTo(leastAtWidthThree(values, modulus, rules));
    }
  }

  @ParameterizedTest
  @CsvSource({"BOTH, 1", "UP, 1", "BOTH, 2"})
  void aLongRingCostsTheSameWhereverItIsCutOpen(Direction direction, int maxSteps) {
    int[] values = new SplittableRandom(1).ints(3000, 0, 10).toArray();
    Rules rules = Rules.none().withMaxWidth(4).withDirection(direction).withMaxSteps(maxSteps);
    Lock lock = Lock.row(values.length, 10);
    long cost = Locks.least(Locks.fromZeros(lock, Arcs.all(), rules, values));
    Ints.rotate(values, 1234);
    assertThat(Locks.least(Locks.fromZeros(lock, Arcs.all(), rules, values))).isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource({"3, 20000", "4, 2001", "5, 203"})
  void aRingOfOnesTakesOneMoveForEachWidth(int width, int dials) {
    int[] ones = IntStream.generate(() -> 1).limit(dials).toArray();
    Problem problem =
        Locks.fromZeros(Lock.row(dials, 5), Arcs.all(), Rules.none().withMaxWidth(width), ones);
    assertThat(Locks.least(problem, Solvers.named("window", Arcs.all())))
        .isEqualTo((dials + width - 1) / width);
  }

  /** A state is what earlier moves have turned this dial, times N, plus that of the next. */
  private static long leastAtWidthThree(int[] values, int modulus, Rules rules) {
    long[] price = new long[modulus];
    for (int turns = 1; turns < modulus; turns++) {
      int up = rules.direction() == Direction.DOWN ? modulus : turns;
      int down = rules.direction() == Direction.UP ? modulus : modulus - turns;
      price[turns] = (Math.min(up, down) + rules.maxSteps() - 1) / rules.maxSteps();
    }
    int states = modulus * modulus;
    long least = Long.MAX_VALUE;
    for (int seam = 0; seam < states; seam++) {
      long[] costs = new long[states];
      Arrays.fill(costs, Integer.MAX_VALUE);
      costs[seam] = 0;
      for (int value : values) {
        long[] next = new long[states];
        Arrays.fill(next, Integer.MAX_VALUE);
        for (int state = 0; state < states; state++) {
          for (int moves = 0; moves < states; moves++) {
            int two = moves / modulus;
            int three = moves % modulus;
            int one = Math.floorMod(value - state / modulus - two - three, modulus);
            int after = (state + two + three) % modulus * modulus + three;
            next[after] =
                Math.min(next[after], costs[state] + price[one] + price[two] + price[three]);
          }
        }
        costs = next;
      }
      least = Math.min(least, costs[seam]);
    }
    return least;
  }

  private static Solution solve(Problem problem, String solver, Budget budget) {
    return problem.solve(Solvers.named(solver, problem.family()), budget);
  }
}
