package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.sweep.GridHeuristic;
import dev.lockstep.line.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Methods that only a lock past exhaustive search reaches, held against what other methods prove.
 */
class LargerLocksTest {
  private static final Rules FLICKS = Rules.none().withMaxSteps(Rules.ANY_STEPS);

  @Test
  void diagonalsCostWhatTheirRowsDoByTheFormula() {
    Shape shape = Shape.of(12, 12);
    Problem grid = Locks.random(Rectangles.all(), shape, 10, Rules.none(), 1);
    List<DialSet> runs = new ArrayList<>();
    long sum = 0;
    for (int offset = -11; offset <= 11; offset++) {
      int slice = offset;
      int[] dials =
          IntStream.range(0, shape.size()).filter(dial -> dial / 12 - dial % 12 == slice).toArray();
      for (int from = 0; from < dials.length; from++) {
        for (int to = from + 1; to <= dials.length; to++) {
          runs.add(DialSet.of(Arrays.copyOfRange(dials, from, to)));
        }
      }
      sum +=
          Locks.least(
              SubProblems.of(grid, Intervals.all(), Shape.of(dials.length), place -> dials[place]));
    }
    Solution solution = Locks.with(grid, CustomSets.of(runs)).solve(Locks.AMPLE);
    assertThat(new long[] {solution.cost(), solution.lowerBound()}).containsOnly(sum);
    assertThat(solution.explanation().toString()).contains("23 groups");
  }

  @Test
  void theColoursOfAChessboardAreSeparateLocks() {
    Shape shape = Shape.of(6, 6);
    List<DialSet> sets = new ArrayList<>();
    for (int dial = 0; dial < shape.size(); dial++) {
      sets.add(DialSet.of(dial));
      for (int below : new int[] {dial + 5, dial + 7}) {
        if (below < shape.size() && Math.abs(below % 6 - dial % 6) == 1) {
          sets.add(DialSet.of(dial, below));
        }
      }
    }
    Problem problem = Locks.random(CustomSets.of(sets), shape, 2, Rules.none(), 1);
    Solution solution = problem.solve(Locks.AMPLE.withLog());
    assertThat(solution.log().times()).containsKey("parts");
    assertThat(solution.cost()).isEqualTo(Locks.least(problem, Solvers.program()));
  }

  @Test
  void flicksBorrowThePlanOfSingleSteps() {
    Rules rules = Rules.none().withMaxSteps(2).withDirection(Direction.UP);
    assertImproves("stand-in", Locks.random(Rectangles.all(), Shape.of(12, 12), 10, rules, 1));
  }

  @Test
  void aFamilyTooLargeToListIsSearchedAmongItsNarrowSets() {
    Shape shape = Shape.of(45, 45);
    SplittableRandom random = new SplittableRandom(1);
    Lock lock = Lock.withModuli(Combination.generate(shape, dial -> random.nextInt(1, 11)));
    int[] target =
        IntStream.range(0, shape.size()).map(dial -> random.nextInt(lock.modulus(dial))).toArray();
    assertImproves(
        "leftover",
        Locks.fromZeros(
            lock,
            Locks.withSolvers(Rectangles.all(), List.of()),
            FLICKS.withDirection(Direction.UP),
            target));
  }

  private static void assertImproves(String method, Problem problem) {
    Portfolio all = AutoSolver.withGeneral("auto", problem.family().solvers());
    Solution first = problem.solve(all.upTo(0), Locks.AMPLE);
    Solution later = problem.solve(all.upTo(Locks.only(method, 128 * Step.MILLI)), Locks.AMPLE);
    assertThat(later.cost()).isBetween(first.lowerBound(), first.cost() - 1);
    assertThat(later.explanation().steps()).isNotEmpty();
  }

  @Test
  void theDiveRoundsUpInBulkWhereTheBoundIsOutOfReach() {
    Shape shape = Shape.of(7, 7, 7);
    int[] target = new SplittableRandom(1).ints(shape.size(), 0, 3).toArray();
    Problem problem =
        Locks.fromZeros(
            Lock.withoutWrap(shape), Rectangles.all(), Rules.none().withMaxWidth(2), target);
    Solution dived = problem.solve(new PriceSolver(), Locks.AMPLE);
    assertThat(dived.cost())
        .isBetween(dived.lowerBound(), problem.solve(new GridHeuristic(), Locks.AMPLE).cost() - 1);
  }

  @Test
  void whenNoMethodIsLeftTheAnswerNamesTheLimits() {

    RotationFamily bare =
        new RotationFamily() {
          @Override
          public String name() {
            return "pairs";
          }

          @Override
          public Stream<DialSet> sets(Shape shape, int maxWidth) {
            return IntStream.range(1, shape.size())
                .boxed()
                .flatMap(
                    last -> IntStream.range(0, last).mapToObj(first -> DialSet.of(first, last)));
          }

          @Override
          public long count(Shape shape, int maxWidth) {
            return shape.size() * (shape.size() - 1L) / 2;
          }

          @Override
          public OptionalLong cost(Shape shape, DialSet set) {
            return set.listed(shape).dials().length() == 2
                ? OptionalLong.of(1)
                : OptionalLong.empty();
          }
        };
    Solution solution = Locks.random(bare, "2000", 2, 1).solve(Locks.AMPLE);
    assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
    assertThat(solution.note().orElseThrow())
        .contains("more than the 1000000 sets that can be listed");
  }
}
