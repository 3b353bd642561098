package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.grid.internal.rectangles.CornerSolver;
import dev.lockstep.line.Intervals;
import java.util.List;

/** The solvers for rectangles or intervals that serve as a part of a larger lock. */
public final class QuickSolver {
  private static final List<Solver> RECTANGLES =
      List.of(new CornerSolver(), new AsRow(Intervals.all()), new GridHeuristic());

  private static final Portfolio ROWS = Portfolio.of("quick", Intervals.all().solvers()).upTo(0);
  private static final Portfolio GRIDS = Portfolio.of("quick", RECTANGLES).upTo(0);

  /** A part gets the time for so many of the shortest runs of repacking. */
  private static final long RUNS = 4;

  private QuickSolver() {}

  /** What the openings alone make of a part. */
  public static Solution solvePart(Problem part, Attempt attempt) {
    return part.solve(part.shape().axes() == 1 ? ROWS : GRIDS, attempt.remaining());
  }

  /** The reduction to a lock of rectangles, which gets a fixed amount of work. */
  public static Reduction reduction(
      String name, Problem part, Agenda agenda, Reduction.WayBack wayBack) {
    boolean flat = SubProblems.longAxes(part.shape()).length == 2;
    long work = RUNS * (flat ? CornerSolver.firstWork(part) : Step.MILLI);
    long lifetime = Math.min(work, agenda.portfolio().lifetime().applyAsLong(name));
    return Reduction.to(part, Portfolio.of(name, RECTANGLES).upTo(lifetime), wayBack);
  }
}
