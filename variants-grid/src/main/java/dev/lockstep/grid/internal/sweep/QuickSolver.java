package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.grid.internal.rectangles.CornerSolver;
import dev.lockstep.line.Intervals;
import dev.lockstep.line.internal.narrow.BeamSolver;
import dev.lockstep.line.internal.narrow.WindowSolver;
import java.util.Optional;

/** Solves for rectangles or intervals with a fixed amount of work, as a part of a larger lock. */
public final class QuickSolver implements Solver {
  private static final Solver CORNERS = CornerSolver.quick();

  /** The dynamic program is left out above this many states, as parts come in numbers. */
  private static final int FEW_STATES = 1000;

  private QuickSolver() {}

  /** Solves a part within the time that the attempt has left. */
  public static Solution solvePart(Problem part, Attempt attempt) {
    return part.solve(new QuickSolver(), attempt.remaining());
  }

  @Override
  public String name() {
    return "quick";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (SubProblems.longAxes(problem.shape()).length > 1) {
      attempt.delegate(CORNERS.objection(problem).isEmpty() ? CORNERS : new GridSweep());
    } else if (!(problem.family() instanceof Intervals)) {
      AsRow.carryOver(solvePart(AsRow.row(problem, Intervals.all()), attempt), problem, attempt);
    } else {
      for (Solver solver : problem.family().solvers()) {
        boolean slow =
            solver instanceof BeamSolver
                || (solver instanceof WindowSolver && hasManyStates(problem));
        if (!slow && !attempt.isSettled() && solver.objection(problem).isEmpty()) {
          attempt.delegate(solver);
        }
      }
    }
  }

  private static boolean hasManyStates(Problem row) {
    return row.lock().wraps()
        && Math.pow(row.lock().modulus(), row.rules().maxWidth() - 1) > FEW_STATES;
  }
}
