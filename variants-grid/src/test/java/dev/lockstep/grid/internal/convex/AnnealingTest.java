package dev.lockstep.grid.internal.convex;

import static dev.lockstep.grid.ConvexLocks.AMPLE;
import static dev.lockstep.grid.ConvexLocks.inSlice;
import static dev.lockstep.grid.ConvexLocks.paced;
import static dev.lockstep.grid.ConvexLocks.problem;
import static dev.lockstep.grid.ConvexLocks.random;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Slice;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnealingTest {
  private static final ConvexAnnealing.Temperature CLIMATE = new ConvexAnnealing.Temperature(28, 1);

  @ParameterizedTest
  @CsvSource({
    "10, BOTH, 99",
    "2, BOTH, 99",
    "3, UP, 99",
    "10, DOWN, 4",
    "10, BOTH, 2",
    "1000000000, BOTH, 99",
    "1000000000, UP, 3",
    "-10, BOTH, 99",
    "-1000000000, UP, 5"
  })
  void underEveryRuleItBeatsThePairedRows(int modulus, Direction direction, int width) {
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(width);
    Problem problem = random(Shape.of(13, 18), modulus, rules, 1);
    long paired = problem.replay(new Mosaic(problem).plan());
    assertThat(problem.replay(anneal(problem, 2000))).isLessThan(paired);
  }

  @Test
  void onTinyLocksItComesWithinOneOfTheOptimum() {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = random(Shape.of(3, 3), 3, Rules.none(), seed);
      long least = problem.solve(Solvers.search(), AMPLE).cost();
      assertThat(problem.solve(new ConvexSolver(), AMPLE).cost()).isBetween(least, least + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 1", "1000000000, 123456789"})
  void aDiscIsTurnedAsOneSet(int modulus, int turns) {
    IntUnaryOperator disc = dial -> Math.hypot(dial / 21 - 10, dial % 21 - 10) < 9 ? turns : 0;
    Problem problem = problem(Lock.grid(21, 21, modulus), Rules.none(), disc);
    assertThat(problem.replay(anneal(problem, 3000))).isEqualTo(turns);
  }

  @Test
  void aRunThatTheClockCutsShortStillCools() {
    Problem problem = random(Shape.of(9, 9), 10, Rules.none(), 1);
    RandomDraws dice = new RandomDraws(new SplittableRandom(1));
    Tile tile = Tile.cover(problem).get(0);
    Plan plan = inSlice(slice -> tile.anneal(new Pace(hurried(slice), 1L << 40, 1), CLIMATE, dice));
    assertThat(problem.replay(plan)).isLessThan(problem.replay(new Mosaic(problem).plan()) * 2 / 3);
  }

  /** A slice whose time runs out after a thousand looks at the clock. */
  private static Slice hurried(Slice slice) {
    AtomicInteger looksLeft = new AtomicInteger(1000);
    return Reflection.newProxy(
        Slice.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "timeLeft" -> Duration.ofSeconds(looksLeft.decrementAndGet());
              case "isLate" -> looksLeft.get() <= 0;
              default -> method.invoke(slice, arguments);
            });
  }

  @Test
  void overSeveralTilesASeedFixesThePlanOnAnyThreads() {
    Problem problem = random(Shape.of(2, 260), 10, Rules.none().withMaxWidth(2), 1);
    Plan alone = problem.solve(new ConvexSolver(), AMPLE.withThreads(1)).plan();
    assertThat(problem.solve(new ConvexSolver(), AMPLE.withThreads(2)).plan()).isEqualTo(alone);
  }

  @Test
  void rectanglesAreKeptWhereTheyAreBetter() {
    // A cross of two bars, wider than a tile.
    IntUnaryOperator cross = dial -> (dial / 200 == 2 ? 1 : 0) + (dial % 200 == 99 ? 1 : 0);
    Problem problem = problem(Lock.grid(5, 200, 10), Rules.none(), cross);
    assertThat(problem.solve(AMPLE).cost()).isEqualTo(2);
  }

  private static Plan anneal(Problem problem, long stepsEachDial) {
    RandomDraws dice = new RandomDraws(new SplittableRandom(1));
    Tile tile = Tile.cover(problem).get(0);
    return paced(stepsEachDial * problem.shape().size(), pace -> tile.anneal(pace, CLIMATE, dice));
  }
}
