package dev.lockstep.grid.internal.corners;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.packing.PartitionCrossover;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each part of the corner method on its own, against brute force or exhaustive search. */
class CornerBoundsTest {
  @Property(tries = 100, seed = "1")
  void theFlowFindsTheLightestOfAllLifts(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int n) {
    Problem problem = random(Lock.grid(2, 3, n), seed);
    long lightest = liftsNearZero(problem).stream().mapToLong(Corners::weight).min().orElseThrow();
    AtomicLong weight = new AtomicLong();
    run(
        problem,
        attempt -> weight.set(Corners.weight(CornerBound.prove(problem, attempt).orElseThrow())));
    assertThat(weight.get()).isEqualTo(lightest);
  }

  @Test
  void aCrossoverTakesTheBetterOfEachPart() {
    Lock lock = Lock.grid(2, 5, 10);
    Combination target = Combination.grid(new int[] {1, 1, 0, 0, 0}, new int[] {0, 0, 0, 1, 1});
    Problem problem = Problem.of(lock, Rectangles.all(), Combination.zeros(lock.shape()), target);
    Plan goodAbove =
        Plan.builder()
            .add(DialSet.box(0, 1), 1)
            .add(DialSet.box(8, 8), 1)
            .add(DialSet.box(9, 9), 1)
            .build();
    Plan goodBelow =
        Plan.builder()
            .add(DialSet.box(0, 0), 1)
            .add(DialSet.box(1, 1), 1)
            .add(DialSet.box(8, 9), 1)
            .build();
    assertThat(problem.replay(PartitionCrossover.of(problem, goodAbove, goodBelow))).isEqualTo(2);
  }

  /** The corner matrix of every lift of six dials that is within two rounds of the target. */
  private static List<long[]> liftsNearZero(Problem problem) {
    int n = problem.lock().modulus();
    List<long[]> matrices = new ArrayList<>();
    for (int lifts = 0; lifts < 15_625; lifts++) {
      int digits = lifts;
      Combination lift =
          Combination.generate(
              problem.shape(),
              dial -> problem.target().get(dial) + n * (digits / IntMath.pow(5, dial) % 5 - 2));
      Problem plain =
          Problem.of(Lock.withoutWrap(lift.shape()), Rectangles.all(), problem.start(), lift);
      matrices.add(Corners.of(problem.shape()).matrix(plain));
    }
    return matrices;
  }

  private static Problem random(Lock lock, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Combination target = Combination.generate(lock.shape(), dial -> random.nextInt(lock.modulus()));
    return Problem.of(lock, Rectangles.all(), Combination.zeros(lock.shape()), target);
  }

  private static void run(Problem problem, Consumer<Attempt> part) {
    solve(
        problem,
        attempt -> {
          part.accept(attempt);
          return List.of();
        });
  }

  @CanIgnoreReturnValue
  private static Solution solve(Problem problem, Function<Attempt, List<Step>> part) {
    Solver solver =
        new Stepwise() {
          @Override
          public String name() {
            return "part";
          }

          @Override
          public void open(Problem unused, Agenda agenda) {
            part.apply(agenda.attempt()).forEach(agenda::add);
          }
        };
    return problem.solve(solver, Budget.seconds(120));
  }
}
