package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A short plan for a row or ring at a width too great for the {@link WindowSolver}: the moves of
 * {@link NarrowFlow} for the lift of a {@link LiftBeam}. It proves nothing.
 *
 * <p>Each round keeps twice the paths. A ring is cut open at several places, since a cheapest plan
 * usually has many that no move crosses.
 */
public final class BeamSolver implements Solver {
  private static final long MOST_STEPS = 2_000_000_000;

  /** Making and sorting a path takes as long as copying so many of its numbers. */
  private static final int STEPS_EACH_PATH = 100;

  private static final int MOST_KEPT = 4;
  private static final int CUTS = 8;

  @Override
  public String name() {
    return "beam";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.rules().narrows(problem.shape()) || !problem.lock().wraps()) {
      return Optional.of("it is for dials that wrap round, under a width limit");
    }
    return steps(problem) > MOST_STEPS
        ? Optional.of("the row is too long for this width")
        : Optional.empty();
  }

  private static double steps(Problem problem) {
    return (double) new LiftBeam(problem).paths()
        * (problem.rules().maxWidth() + (double) STEPS_EACH_PATH);
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    LiftBeam beam = new LiftBeam(problem);
    SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
    boolean ring = problem.family().isPeriodic();
    // The first round brings nearly all, so the others get little.
    double left = steps(problem) + MOST_STEPS / 8.0;
    for (int round = 0; !attempt.isOver(); round++) {
      int kept = 1 << (ring ? (round + CUTS - 1) / CUTS : round);
      left -= kept * steps(problem);
      if (kept > MOST_KEPT || left < 0) {
        return;
      }
      int first = ring ? random.nextInt(problem.shape().size()) : 0;
      beam.search(first, kept, attempt::isOver)
          .ifPresent(
              lifts -> attempt.offer(NarrowFlow.plan(problem, first, place -> lifts[place])));
    }
  }
}
