package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.internal.peeling.Peeler;
import dev.lockstep.grid.internal.sweep.HardestLine;
import java.util.ArrayList;
import java.util.List;

/**
 * A plan and a bound for convex sets, without listing them.
 *
 * <p>The bound is that of the hardest line. The first plan is peeled, or else that of {@link
 * RowPairs}. Two steps go on from there: one peels with more care, and one anneals.
 */
public final class ConvexSolver implements Stepwise {
  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    HardestLine.proveBound(problem, attempt);
    RectanglePlan rectangles = new RectanglePlan(problem);
    if (SubProblems.longAxes(problem.shape()).length < 2) {
      rectangles.offerIfBelow(Long.MAX_VALUE, attempt);
    }
    if (attempt.isSettled()) {
      return List.of();
    }
    List<Step> steps = new ArrayList<>();
    boolean peels = PeeledTiles.mayFit(problem, attempt);
    if (peels) {
      PeeledTiles.open(problem, attempt).ifPresent(peeled -> steps.add(peeled.step()));
    }
    AnnealingStep annealing =
        new AnnealingStep(problem, rectangles, !peels && Peeler.takes(problem));
    if (steps.isEmpty()) {
      annealing.offerQuickPlan(attempt);
      DialByDial.ensurePlan(problem, attempt);
    }
    if (!attempt.best().hasPlan()) {
      return List.of();
    }
    // Annealing saves up to two thirds of a plan of paired rows, but little of a peeled one.
    rectangles.offerIfBelow(attempt.best().cost() / (steps.isEmpty() ? 3 : 1), attempt);

    steps.add(annealing);
    return steps;
  }
}
