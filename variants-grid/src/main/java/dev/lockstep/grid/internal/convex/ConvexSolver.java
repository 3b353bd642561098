package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.internal.peeling.Peeler;
import dev.lockstep.grid.internal.sweep.HardestLine;
import java.util.Optional;

/**
 * A plan and a bound for convex sets, without listing them.
 *
 * <p>The bound is that of the hardest line. The first plan is peeled, or else that of {@link
 * RowPairs}. Two steps go on from there: one peels with more care, and one anneals.
 */
public final class ConvexSolver implements Stepwise {
  /** In a hurry, rectangles go first if one for so many dials might do. Peeling needs as many. */
  private static final int DIALS_A_RECTANGLE = 16;

  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public boolean onlySearches() {
    return true;
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    if (PeeledTiles.isHurried(problem, agenda.attempt())) {
      // On a lock this large the bound is far below any plan, so it gets the time that is left.
      plan(problem, agenda);
      HardestLine.proveBound(problem, agenda.attempt());
    } else {
      HardestLine.proveBound(problem, agenda.attempt());
      plan(problem, agenda);
    }
  }

  private void plan(Problem problem, Agenda agenda) {
    Attempt attempt = agenda.attempt();
    RectanglePlan rectangles = new RectanglePlan(problem, name());
    if (SubProblems.longAxes(problem.shape()).length < 2) {
      rectangles.tryIfBelow(Long.MAX_VALUE, agenda);
    } else if (PeeledTiles.isHurried(problem, attempt)) {
      rectangles.tryIfBelow(problem.shape().size() / DIALS_A_RECTANGLE, agenda);
    }
    if (attempt.isSettled()) {
      return;
    }
    boolean peels = PeeledTiles.mayFit(problem, attempt);
    Optional<PeeledTiles> peeled = peels ? PeeledTiles.open(problem, attempt) : Optional.empty();
    peeled.map(PeeledTiles::step).ifPresent(agenda::add);
    AnnealingStep annealing =
        new AnnealingStep(problem, rectangles, !peels && Peeler.takes(problem));
    if (peeled.isEmpty()) {
      annealing.offerQuickPlan(attempt);
      DialByDial.ensurePlan(problem, attempt);
    }
    if (attempt.best().hasPlan()) {
      // Annealing saves up to two thirds of a plan of paired rows, but little of a peeled one.
      rectangles.tryIfBelow(attempt.best().cost() / (peeled.isEmpty() ? 3 : 1), agenda);
      agenda.add(annealing);
    }
  }
}
