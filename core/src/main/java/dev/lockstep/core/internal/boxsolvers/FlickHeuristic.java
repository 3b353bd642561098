package dev.lockstep.core.internal.boxsolvers;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.Optional;
import java.util.Set;

/**
 * A plan and a bound for boxes when one rotation may go several steps, in near-linear time: a
 * {@link BoxSweep}, and the {@link CornerWeight}. Dials of different sizes have no corners, and get
 * a {@link RemainderSweep}.
 */
public final class FlickHeuristic implements Boxes.Needed, DirectSolver {
  private final Boxes boxes;

  public FlickHeuristic(Boxes boxes) {
    this.boxes = boxes;
  }

  @Override
  public Boxes boxes() {
    return boxes;
  }

  @Override
  public String name() {
    return "flicks";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAX_STEPS, Feature.MIXED_SIZES);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.rules().maxSteps() > 1
        ? Optional.empty()
        : Optional.of("it is for rotations of several steps");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (problem.lock().hasMixedSizes()) {
      RemainderSweep.plan(problem, attempt).ifPresent(attempt::offer);
      return;
    }
    CornerWeight.prove(problem, Differences.corners(problem, boxes), attempt);
    BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
  }
}
