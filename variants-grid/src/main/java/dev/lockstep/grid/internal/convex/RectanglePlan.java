package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Outline;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.sweep.QuickSolver;
import java.util.Arrays;

/**
 * The plan of rectangles, which are convex too. It wins on a row, and on locks that were made by a
 * few rectangles; its bound is none for convex sets.
 */
final class RectanglePlan {
  /** A grid takes long with more non-zero corners than so many, and than one in so many. */
  private static final long MOST_CORNERS = 200_000;

  private static final int SPARSE = 4;

  private final Problem problem;
  private final String name;

  /** No plan of rectangles is cheaper; the greatest value once there is nothing to try. */
  private long least;

  RectanglePlan(Problem problem, String name) {
    this.name = name;
    this.problem = problem;
    if (SubProblems.longAxes(problem.shape()).length < 2) {
      return;
    }
    long[] corners = Differences.corners(problem, Boxes.PLAIN);
    long open = Arrays.stream(corners).filter(corner -> problem.lock().reduce(corner) != 0).count();
    least =
        open > Math.max(MOST_CORNERS, corners.length / SPARSE)
            ? Long.MAX_VALUE
            : CornerWeight.bound(problem, corners);
  }

  /** Looks for the plan if it might cost less than this, unless that was done before. */
  void tryIfBelow(long cost, Agenda agenda) {
    if (least >= cost || agenda.attempt().isOver()) {
      return;
    }
    least = Long.MAX_VALUE;
    int columns = Hull.columns(problem.shape());
    Shape grid = Shape.of(problem.shape().size() / columns, columns);
    Problem rectangles = SubProblems.of(problem, Rectangles.all(), grid, dial -> dial);
    Reduction.WayBack planOnly =
        Reduction.passing((boxes, whole) -> offer(boxes, grid, whole), (noBoundHere, whole) -> {});
    agenda.reduce(QuickSolver.reduction(name, rectangles, agenda, planOnly));
  }

  private void offer(Plan boxes, Shape grid, Attempt attempt) {
    if (attempt.best().hasPlan() && attempt.best().cost() <= Turns.total(boxes)) {
      return;
    }
    Plan.Builder plan = Plan.builder(boxes.size());
    for (Rotation move : boxes.moves()) {
      DialSet.Box box = (DialSet.Box) move.set();
      int across = box.length(grid, 1) - 1;
      plan.addOutline(
          Outline.of(
              problem.shape(), box.first(), box.first() + across, box.last(), box.last() - across),
          move.turns());
    }
    attempt.offer(plan.build());
  }
}
