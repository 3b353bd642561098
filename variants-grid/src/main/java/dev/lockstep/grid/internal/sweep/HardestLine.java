package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bound from the lines of a grid. A box or a convex set meets a line in an interval, so each
 * line is a row lock; under a width limit, lines that far apart share no move and their costs add.
 */
public final class HardestLine {
  /**
   * Lines that share no move.
   *
   * @param first the first dial of the first line
   * @param line its answer, if it makes the bound alone
   */
  private record Group(int first, long bound, @Nullable Solution line) {
    Group withoutLine() {
      return new Group(first, bound, null);
    }

    Group and(Group later) {
      return new Group(first, bound + later.bound, null);
    }
  }

  private HardestLine() {}

  /** Proves the best such bound over the lines along each axis. */
  public static void proveBound(Problem problem, Attempt attempt) {
    Shape shape = problem.shape();
    for (int axis = 0; axis < shape.axes(); axis++) {
      Map<Integer, Group> groups = new HashMap<>();
      Group hardest = null;
      for (int first = 0; first < shape.size() && shape.length(axis) > 1; first++) {
        if (shape.coordinate(first, axis) == 0) {
          if (attempt.isOver()) {
            break;
          }
          Solution line = QuickSolver.solvePart(line(problem, axis, first), attempt);
          Group alone = new Group(first, line.lowerBound(), line);
          Group group = groups.merge(group(problem, first), alone.withoutLine(), Group::and);
          if (hardest == null || group.bound() > hardest.bound()) {
            hardest = group.bound() == alone.bound() ? alone : group;
          }
        }
      }
      if (hardest != null) {
        prove(problem, axis, hardest, attempt);
      }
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

  private static void prove(Problem problem, int axis, Group group, Attempt attempt) {
    attempt.proveBound(
        group.bound(),
        Simplest.or(problem, group.bound(), () -> explain(problem, axis, group)),
        () -> prices(problem, axis, group(problem, group.first())));
  }

  private static Explanation explain(Problem problem, int axis, Group group) {
    String first = Terms.line(problem.shape(), axis, group.first());
    Solution line = group.line();
    if (line != null) {
      return Terms.byLine(first, line.explanation());
    }
    return Explanation.of(
        ("Take %s and the lines parallel to it, at intervals of %s. No rotation is wide enough to touch two of"
                + " them. The solver took each as a lock of its own, and together they need %s rotations. %s")
            .formatted(
                first, problem.rules().maxWidth(), group.bound(), Terms.share(group.bound(), 1)));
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
