package dev.lockstep.grid.internal.boxes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.boxes.BoxFamily;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.guided.SearchParameters;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.sweep.GridHeuristic;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every plan here is replayed under the problem's rules when it is offered. */
class BoxAnnealingTest {
  private static final Budget AMPLE = Budget.seconds(120);

  /** The torus, whose own class lies in a later module. */
  private static final RotationFamily TORUS =
      new BoxFamily(Boxes.WRAPPING) {
        @Override
        public String name() {
          return "torus";
        }
      };

  @Property(tries = 60, seed = "1")
  void annealingAloneFindsTheOptimumOfExhaustiveSearch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = shape(pick(random, "2x3", "3x3", "2x4", "5x2", "2x2x2", "2x1x3"));
    int modulus = random.nextInt(2, 1 + (int) Math.pow(20_000, 1.0 / shape.size()));
    Problem problem =
        random(Lock.of(shape, modulus), family(random), rules(random, 2, 3), modulus, random);
    assertThat(anneal(problem, 50_000, 1).cost())
        .as("%s", problem)
        .isEqualTo(problem.solve(Solvers.search(), AMPLE).cost());
  }

  @Property(tries = 150, seed = "2")
  void aRunThatIsFarTooShortStillOpensAnyLock(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = shape(pick(random, "7x9", "2x70", "131x2", "4x1x5x3", "2x3x2x4"));
    int values = pick(random, 2, 7, 10, 1000, 1_000_000_000);
    Lock lock = random.nextInt(3) == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, values);
    // Without wrap-around, a rest past the limit on values cannot be finished.
    int most = lock.wraps() ? values : Math.min(values, 1000);
    Problem problem = random(lock, family(random), rules(random, 2, 5), most, random);
    long steps = pick(random, 1, 1000, 10_000);
    SearchParameters parameters =
        pick(random, GuidedBoxSearch.LONG_MEMORY, GuidedBoxSearch.SHORT_MEMORY);
    solve(
        problem,
        AMPLE,
        Step.MILLI,
        unused ->
            List.of(
                new Once(
                    "test",
                    0,
                    slice -> {
                      Attempt attempt = slice.attempt();
                      SplittableRandom own = slice.random();
                      BoxSpace space = new BoxSpace(problem);
                      Optional<Plan> finished =
                          GuidedBoxSearch.run(
                              new CornerGrid(space),
                              parameters,
                              new Pace(slice, steps, 1),
                              attempt,
                              own);
                      if (lock.wraps() || !space.oneWay) {
                        assertThat(finished).isPresent();
                      }
                      DialByDial.ensurePlan(problem, attempt);
                      Plan first = finished.orElse(attempt.best().plan());
                      Plan second =
                          SplitMergeAnnealing.run(
                              space, 3, first, 0.3, new Pace(slice, steps, 1), own);
                      assertThat(problem.replay(second)).isLessThanOrEqualTo(problem.replay(first));
                    })));
  }

  /** The bound is the corners', which knows neither direction nor width. */
  @ParameterizedTest
  @CsvSource({
    "24x24, 10, UP, 24, 1.08",
    "24x24, 10, DOWN, 24, 1.08",
    "24x24, 1000000000, UP, 24, 1.15",
    "24x24, 10, BOTH, 3, 1.5",
    "24x24, 1000000000, BOTH, 3, 1.55",
    "9x9x9, 10, BOTH, 9, 1.35",
    "9x9x9, 1000000000, BOTH, 9, 1.35"
  })
  void theSameWorkComesAsNearTheBoundForAnyModulus(
      String shape, int modulus, Direction direction, int width, double ratio) {
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(width);
    Problem problem =
        random(
            Lock.of(shape(shape), modulus),
            Rectangles.all(),
            rules,
            modulus,
            new SplittableRandom(1));
    long bound = problem.solve(new GridHeuristic(), AMPLE).lowerBound();
    assertThat(anneal(problem, 1_280_000, 1).cost()).isBetween(bound, (long) (ratio * bound));
  }

  @Test
  void aScrambleInThreeAxesIsUndone() {
    Shape shape = Shape.of(10, 10, 10);
    SplittableRandom random = new SplittableRandom(1);
    int[] target = new int[shape.size()];
    for (int move = 0; move < 30; move++) {
      // These boxes may wrap.
      DialSet box = DialSet.box(random.nextInt(shape.size()), random.nextInt(shape.size()));
      box.listed(shape).dials().forEach(dial -> target[dial] = (target[dial] + 1) % 10);
    }
    Problem problem =
        Problem.of(
            Lock.of(shape, 10), TORUS, Combination.zeros(shape), Combination.of(shape, target));
    assertThat(anneal(problem, 640_000, 1).cost()).isLessThanOrEqualTo(30);
  }

  @Test
  void aSeedFixesThePlanOnAnyNumberOfThreads() {
    Problem problem =
        random(Lock.of(shape("5x5x5"), 10), TORUS, Rules.none(), 10, new SplittableRandom(1));
    assertThat(anneal(problem, 100_000, 1).plan()).isEqualTo(anneal(problem, 100_000, 2).plan());
  }

  /** One slice of both chains, with about so many steps. */
  private static Solution anneal(Problem problem, long steps, int threads) {
    return solve(
        problem,
        AMPLE.withThreads(threads),
        Long.MAX_VALUE / 4,
        attempt -> {
          DialByDial.ensurePlan(problem, attempt);
          return new BoxAnnealing(problem)
              .chains("test").stream()
                  .<Step>map(chain -> new Once("test", 100.0 * steps, chain::run))
                  .toList();
        });
  }

  private static Solution solve(
      Problem problem, Budget budget, long work, Function<Attempt, List<Step>> steps) {
    Solver solver =
        new Stepwise() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public void open(Problem same, Agenda agenda) {
            steps.apply(agenda.attempt()).forEach(agenda::add);
          }
        };
    return problem.solve(Portfolio.of("test", List.of(solver)).upTo(work), budget);
  }

  /** Random values below {@code values}, to be reached or, downward, to be cleared. */
  private static Problem random(
      Lock lock, RotationFamily family, Rules rules, int values, SplittableRandom random) {
    Combination zeros = Combination.zeros(lock.shape());
    Combination drawn = Combination.generate(lock.shape(), dial -> random.nextInt(values));
    return rules.direction() == Direction.DOWN
        ? Problem.of(lock, family, rules, drawn, zeros)
        : Problem.of(lock, family, rules, zeros, drawn);
  }

  private static RotationFamily family(SplittableRandom random) {
    return pick(random, Rectangles.all(), TORUS);
  }

  private static Rules rules(SplittableRandom random, int narrow, int wider) {
    return Rules.none()
        .withDirection(pick(random, Direction.values()))
        .withMaxWidth(pick(random, narrow, wider, Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Shape shape(String text) {
    return Shape.of(Splitter.on('x').splitToStream(text).mapToInt(Integer::parseInt).toArray());
  }
}
