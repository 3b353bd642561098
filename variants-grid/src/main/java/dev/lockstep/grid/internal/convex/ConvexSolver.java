package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.grid.internal.sweep.HardestLine;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * A plan and a bound for convex sets, without listing them.
 *
 * <p>The bound is that of the hardest line. The first plan is that of {@link RowPairs}; rounds of
 * {@link ConvexAnnealing} follow, each with twice the steps, so that a seed fixes the plan.
 */
public final class ConvexSolver implements Solver {
  private static final long FIRST_STEPS_EACH_DIAL = 100;
  private static final long MOST_STEPS_EACH_DIAL = 1L << 40;

  /** Where the general solvers can follow and prove, the last round takes this for each set. */
  private static final long STEPS_EACH_LISTED_SET = 1000;

  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    long started = System.nanoTime();
    Mosaic mosaic = new Mosaic(problem, new SplittableRandom(attempt.remaining().seed()));
    attempt.offer(mosaic.plan());
    // Joining and replaying a huge plan takes seconds, so annealing stops in time for that.
    Duration reserve = Duration.ofNanos(System.nanoTime() - started);
    BooleanSupplier late = () -> attempt.isOver(reserve);
    HardestLine.proveBound(problem, attempt);
    if (attempt.isOver()) {
      return;
    }
    RectanglePlan rectangles = new RectanglePlan(problem);
    // Annealing about halves the first plan.
    rectangles.offerIfBelow(attempt.best().cost() / 2, attempt);
    long most = mostStepsEachDial(problem);
    for (long steps = FIRST_STEPS_EACH_DIAL; steps <= most && !attempt.isOver(); steps *= 2) {
      if (mosaic.anneal(steps, attempt, late)) {
        attempt.offer(mosaic.plan());
      }
      rectangles.offerIfBelow(attempt.best().cost(), attempt);
    }
  }

  private static long mostStepsEachDial(Problem problem) {
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    return sets <= Limits.SETS.max()
        ? STEPS_EACH_LISTED_SET * sets / problem.shape().size()
        : MOST_STEPS_EACH_DIAL;
  }
}
