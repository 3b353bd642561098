package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The sweeps that give a first plan on dials of different sizes. */
class MixedSizesTest {
  @ParameterizedTest
  @CsvSource({
    "rectangle, 40x40, 1, 10, UP, 9223372036854775807, 40",
    "rectangle, 40x40, 2, 10, BOTH, 3, 40",
    "rectangle, 40x40, 2, 10, UP, 9223372036854775807, 3",
    "rectangle, 10x10x10, 20, 60, DOWN, 1000, 40",
    "torus, 30x30, 2, 4, DOWN, 9223372036854775807, 40",
    "torus, 20x20, 999999000, 1000000000, BOTH, 9223372036854775807, 40",
    "interval, 1000, 2, 10, UP, 20, 40",
  })
  void flicksBeatAPlainGreedy(
      String name, String shape, int least, int most, Direction way, long steps, int width) {
    RotationFamily family =
        switch (name) {
          case "torus" -> Torus.all();
          case "interval" -> Intervals.all();
          default -> Rectangles.all();
        };
    Rules rules = Rules.none().withDirection(way).withMaxSteps(steps).withMaxWidth(width);
    Problem problem = random(family, Locks.shape(shape), least, most, rules, 1);
    assertThat(problem.replay(solve(problem, "flicks").plan())).isLessThan(greedy(problem));
  }

  /** In reading order, each wrong dial by its least amount, with the neighbours that this suits. */
  private static long greedy(Problem problem) {
    Shape shape = problem.shape();
    int columns = shape.length(shape.axes() - 1);
    Rules rules = problem.rules();
    long cost = 0;
    for (int first = 0, end = 1; first < shape.size(); first = end++) {
      long up = problem.difference(first);
      long down = up == 0 ? 0 : up - problem.lock().modulus(first);
      boolean goesUp = rules.direction().allows(1) && (!rules.direction().allows(-1) || up < -down);
      long turns = goesUp ? up : down;
      while (end % columns != 0
          && end - first < rules.maxWidth()
          && problem.lock().reduce(end, turns) == problem.difference(end)) {
        end++;
      }
      cost += rules.rotations(turns);
    }
    return cost;
  }

  /** The Chinese remainder theorem gives one amount for any row of coprime sizes. */
  @ParameterizedTest
  @EnumSource(Direction.class)
  void oneFlickOpensCoprimeDials(Direction way) {
    Lock lock = Lock.withModuli(Combination.of(4, 9, 5, 7, 11, 13));
    Rules rules = Rules.none().withDirection(way).withMaxSteps(Rules.ANY_STEPS);
    Problem problem = Locks.fromZeros(lock, Intervals.all(), rules, 3, 1, 4, 1, 5, 9);
    assertThat(solve(problem, "flicks").cost()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void anchoredBoxesHaveAPlanHoweverLargeTheCommonMultiple(Direction way) {
    for (String shape : new String[] {"18", "45", "7x9", "3x1x4x5"}) {
      Rules rules = Rules.none().withDirection(way);
      Problem problem = random(AnchoredBoxes.all(), Locks.shape(shape), 20, 60, rules, 2);
      assertThat(problem.replay(solve(problem, "unique").plan()))
          .isLessThan(60L * problem.shape().size());
    }
  }

  @Test
  void underAWidthLimitAnchoredBoxesHaveAPlanJustWhenSearchFindsOne() {
    int infeasible = 0;
    for (int seed = 0; seed < 40; seed++) {
      Rules rules = Rules.none().withMaxWidth(2);
      Problem problem = random(AnchoredBoxes.all(), Shape.of(2, 3), 1, 3, rules, seed);
      boolean none = problem.solve(Solvers.search(), Locks.AMPLE).status() == Status.INFEASIBLE;
      assertThat(solve(problem, "unique").status() == Status.INFEASIBLE).isEqualTo(none);
      infeasible += none ? 1 : 0;
    }
    assertThat(infeasible).isBetween(5, 35);
  }

  private static Solution solve(Problem problem, String solver) {
    return problem.solve(Solvers.named(solver, problem.family()), Locks.AMPLE);
  }

  private static Problem random(
      RotationFamily family, Shape shape, int least, int most, Rules rules, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Lock lock =
        Lock.withModuli(Combination.generate(shape, dial -> random.nextInt(least, most + 1)));
    Combination start = Combination.generate(shape, dial -> random.nextInt(lock.modulus(dial)));
    return Problem.of(lock, family, rules, start, Combination.zeros(shape));
  }
}
