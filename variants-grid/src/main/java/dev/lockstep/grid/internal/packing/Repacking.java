package dev.lockstep.grid.internal.packing;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One chain of {@link RectangleAnnealing}. It starts from the {@link PartitionCrossover} of its own
 * last plan with the best that it has heard of, which is how two chains learn from each other.
 */
public final class Repacking implements Step {
  private static final long WORK_AN_ITERATION = 50;

  /** The iterations of the shortest run: at least, unless the grid is tiny, and for each corner. */
  private static final long FIRST_ITERATIONS = 100_000;

  private static final long FIRST_ITERATIONS_A_CORNER = 100;

  private final Problem problem;
  private final long[] nearest;

  /** The plan that either chain ended with last. Only the time limit makes a chain look at it. */
  private final AtomicReference<@Nullable Plan> latest;

  private @Nullable Plan own;

  private Repacking(Problem problem, long[] nearest, AtomicReference<@Nullable Plan> latest) {
    this.problem = problem;
    this.nearest = nearest;
    this.latest = latest;
  }

  /** Two chains, for a problem with this corner matrix. */
  public static List<Step> chains(Problem problem, long[] nearest) {
    AtomicReference<@Nullable Plan> latest = new AtomicReference<>();
    return List.of(
        new Repacking(problem, nearest, latest), new Repacking(problem, nearest, latest));
  }

  public static long leastWork(Corners corners) {
    long size = corners.size();
    return WORK_AN_ITERATION
        * (Math.min(FIRST_ITERATIONS, 30 * size * size) + FIRST_ITERATIONS_A_CORNER * size)
        / 2;
  }

  @Override
  public String name() {
    return "repack";
  }

  @Override
  public Kind kind() {
    return Kind.SEARCH;
  }

  @Override
  public long asks(Solution best) {
    return leastWork(Corners.of(problem.shape()));
  }

  @Override
  public void run(Slice slice) {
    Attempt attempt = slice.attempt();
    cross(own, slice);
    Plan plan =
        new RectangleAnnealing(problem, nearest, attempt.best().plan(), slice.random())
            .run(new Pace(slice, slice.work(), WORK_AN_ITERATION));
    own = plan;
    attempt.offer(plan);
    cross(plan, slice);
    Plan other = latest.getAndSet(plan);
    if (slice.isLate()) {
      cross(other, slice);
    }
  }

  private void cross(@Nullable Plan plan, Slice slice) {
    Attempt attempt = slice.attempt();
    if (plan != null && !attempt.isOver() && slice.portfolio().allows("crossover")) {
      attempt.offer(PartitionCrossover.of(problem, attempt.best().plan(), plan));
    }
  }
}
