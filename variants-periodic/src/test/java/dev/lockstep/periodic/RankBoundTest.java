package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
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
import dev.lockstep.core.internal.boxsolvers.RankBound;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.grid.Rectangles;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankBoundTest {
  private static final Solver RANK = Portfolio.of("rank", List.of(new RankBound()));

  /** Row and column operations hide a diagonal, and keep the number of its entries. */
  @ParameterizedTest
  @CsvSource({"2, 1", "10, 5", "10, 2", "8, 2", "72, 3", "1000000000, 5", "999999937, 1"})
  void itFindsTheRankOfAHiddenDiagonal(int modulus, int factor) {
    SplittableRandom random = new SplittableRandom(modulus);
    for (int round = 0; round < 30; round++) {
      int rows = random.nextInt(2, 9);
      int columns = random.nextInt(2, 9);
      int rank = random.nextInt(2, Math.min(rows, columns) + 1);
      long[][] matrix = new long[rows][columns];
      for (int i = 0; i < rank; i++) {
        int entry = (int) Math.pow(factor, random.nextInt(3));
        matrix[i][i] = entry % modulus == 0 ? 1 : entry;
      }
      for (int mixing = 0; mixing < 200; mixing++) {
        long times = random.nextInt(modulus);
        int row = random.nextInt(rows);
        int column = random.nextInt(columns);
        for (int j = 0; j < columns; j++) {
          matrix[row][j] = (matrix[row][j] + times * matrix[(row + 1) % rows][j]) % modulus;
        }
        for (long[] line : matrix) {
          line[column] = (line[column] + times * line[(column + 1) % columns]) % modulus;
        }
      }
      Shape shape = Shape.of(rows, columns);
      Combination target =
          Combination.generate(shape, at -> (int) matrix[at / columns][at % columns]);
      Problem problem =
          Problem.of(Lock.of(shape, modulus), Torus.all(), Combination.zeros(shape), target);
      assertThat(problem.solve(RANK, Locks.AMPLE).lowerBound()).as("%s", problem).isEqualTo(rank);
    }
  }

  @ParameterizedTest
  @CsvSource({"torus, 3x3, 3", "rectangle, 2x3, 4", "rectangle, 2x3x2, 2", "torus, 2x1x3, 6"})
  void noPlanHasFewerMoves(String family, String lengths, int modulus) {
    Shape shape = Locks.shape(lengths);
    Rules flicks = Rules.none().withMaxSteps(Rules.ANY_STEPS);
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = Locks.random(Families.named(family), shape, modulus, flicks, seed);
      assertThat(problem.solve(RANK, Locks.AMPLE).lowerBound())
          .as("%s", problem)
          .isLessThanOrEqualTo(Locks.least(problem, Solvers.search()));
    }
  }

  @ParameterizedTest
  @CsvSource({"rectangle, 10, 1, 1", "torus, 10, 1, 1", "rectangle, 8, 4, 4", "rectangle, 0, 1, 1"})
  void aStaircaseTakesOneMoveForEachStair(String family, int modulus, int height, int maxSteps) {
    Solution solution =
        staircase(Families.named(family), modulus, height, maxSteps).solve(Locks.AMPLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(60);
    assertThat(solution.explanation().toString()).contains("rank is then at least 60");
  }

  @Test
  void aPlugInThatPassesOnTheSolversHasTheBound() {
    RotationFamily plugIn =
        new RotationFamily() {
          @Override
          public String name() {
            return "borrowed";
          }

          @Override
          public Stream<DialSet> sets(Shape shape, int maxWidth) {
            return Rectangles.all().sets(shape, maxWidth);
          }

          @Override
          public OptionalLong cost(Shape shape, DialSet set) {
            return Rectangles.all().cost(shape, set);
          }

          @Override
          public List<Solver> solvers() {
            return Rectangles.all().solvers();
          }
        };
    assertThat(Locks.least(staircase(plugIn, 10, 1, 1))).isEqualTo(60);
  }

  /** A modulus of 0 means no wrap-around. */
  private static Problem staircase(RotationFamily family, int modulus, int height, int maxSteps) {
    Shape shape = Shape.of(60, 60);
    return Problem.of(
        modulus == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, modulus),
        family,
        Rules.none().withMaxSteps(maxSteps),
        Combination.zeros(shape),
        Combination.generate(shape, dial -> dial % 60 <= dial / 60 ? height : 0));
  }
}
