package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The bound from the lines of a grid. A box or a convex set meets a line in an interval, so each
 * line is a row lock; under a width limit, lines that far apart share no move and their costs add.
 */
public final class HardestLine {
  private HardestLine() {}

  /** Proves the best such bound over the lines along each axis. */
  public static void proveBound(Problem problem, Attempt attempt) {
    Shape shape = problem.shape();

    for (int axis = 0; axis < shape.axes(); axis++) {

      Map<Integer, Long> groups = new HashMap<>();
      int hardest = 0;
      for (int first = 0; first < shape.size() && shape.length(axis) > 1; first++) {
        if (shape.coordinate(first, axis) == 0) {
          if (attempt.isOver()) {
            break;
          }
          int group = group(problem, first);
          long cost = QuickSolver.solvePart(line(problem, axis, first), attempt).lowerBound();
          if (groups.merge(group, cost, Long::sum) > groups.getOrDefault(hardest, 0L)) {
            hardest = group;
          }
        }
      }
      prove(problem, axis, hardest, groups.getOrDefault(hardest, 0L), attempt);
    }
  }

  /** Lines whose coordinates agree modulo the width form one group. */
  private static int group(Problem problem, int first) {
    int width = problem.rules().maxWidth();
    return problem
        .shape()
        .dial(Arrays.stream(problem.shape().position(first)).map(c -> c % width).toArray());
  }

  private static Problem line(Problem problem, int axis, int first) {
    int stride = problem.shape().stride(axis);
    return SubProblems.of(
        problem, Intervals.all(), Shape.of(problem.shape().length(axis)), i -> first + i * stride);
  }

  private static void prove(Problem problem, int axis, int group, long bound, Attempt attempt) {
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
                    + lines.replace("%s", Long.toString(bound))),
        () -> prices(problem, axis, group));
  }

  /**
   * Each line of the group has its prices as a row without a width limit, which all have one scale.
   */
  private static Prices prices(Problem problem, int axis, int group) {
    Shape shape = problem.shape();
    long scale = problem.lock().wraps() ? problem.lock().modulus() : 1;
    Map<View, LineTable> tables = new EnumMap<>(View.class);
    for (int first = 0; first < shape.size(); first++) {
      if (shape.coordinate(first, axis) == 0 && group(problem, first) == group) {
        Problem line = line(problem, axis, first);
        Rules anyWidth = Rules.none().withDirection(problem.rules().direction());
        Prices row =
            Problem.of(line.lock(), line.family(), anyWidth, line.start(), line.target())
                .solve()
                .prices();
        for (PriceTable table : row.tables()) {
          tables
              .computeIfAbsent(table.axes().get(0), view -> new LineTable(shape, axis, view))
              .put(first, table, scale / row.scale());
        }
      }
    }
    return Prices.of(
        scale, tables.values().stream().map(LineTable::build).toArray(PriceTable[]::new));
  }

  /** A table that sees the dials themselves on all axes but one, filled line by line. */
  private static final class LineTable {
    private final TableView view;
    private final int stride;
    private final int dials;
    private final long[] up;
    private final long[] down;

    LineTable(Shape shape, int axis, View along) {
      this.view =
          new TableView(
              shape,
              IntStream.range(0, shape.axes())
                  .mapToObj(a -> a == axis ? along : View.DIALS)
                  .toList());
      this.stride = shape.stride(axis);
      this.dials = shape.length(axis);
      this.up = new long[(int) view.size()];
      this.down = new long[up.length];
    }

    void put(int first, PriceTable row, long factor) {
      int entries = row.up().length();
      int start = first / (dials * stride) * entries * stride + first % stride;
      for (int i = 0; i < entries; i++) {
        up[start + i * stride] = factor * row.up().get(i);
        down[start + i * stride] = factor * row.down().get(i);
      }
    }

    PriceTable build() {
      return view.priced(up, down);
    }
  }
}
