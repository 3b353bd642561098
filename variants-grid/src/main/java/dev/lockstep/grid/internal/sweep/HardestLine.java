package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The bound from the lines of a grid. A box or a convex set meets a line in an interval, so each
 * line is a row lock; under a width limit, lines that far apart share no move and their costs add.
 */
public final class HardestLine {
  private HardestLine() {}

  /** Proves the best such bound over the lines along each axis. */
  public static void proveBound(Problem problem, Attempt attempt) {
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth();
    for (int axis = 0; axis < shape.axes(); axis++) {
      // Lines whose coordinates agree modulo the width form one group.
      Map<Integer, Long> groups = new HashMap<>();
      long most = 0;
      for (int first = 0; first < shape.size() && shape.length(axis) > 1; first++) {
        if (shape.coordinate(first, axis) == 0) {
          if (attempt.isOver()) {
            break;
          }
          int group =
              shape.dial(Arrays.stream(shape.position(first)).map(c -> c % width).toArray());
          long cost = cost(problem, first, shape.stride(axis), shape.length(axis), attempt);
          most = Math.max(most, groups.merge(group, cost, Long::sum));
        }
      }
      prove(problem, most, attempt);
    }
  }

  private static long cost(Problem problem, int first, int stride, int length, Attempt attempt) {
    Problem line =
        SubProblems.of(problem, Intervals.all(), Shape.of(length), i -> first + i * stride);
    return QuickSolver.solvePart(line, attempt).lowerBound();
  }

  private static void prove(Problem problem, long bound, Attempt attempt) {
    String lines =
        problem.rules().narrows(problem.shape())
            ? "Lines a full width apart share no move; one group of them needs %s rotations in all."
            : "The hardest line needs %s rotations.";
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                "A move meets each line of the grid in a run of adjacent dials, so each line is a"
                    + " row lock. "
                    + lines.replace("%s", Long.toString(bound))));
  }
}
