package dev.lockstep.grid.internal.corners;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;

/**
 * The corners of a grid: one more row and one more column than it has dials, numbered in reading
 * order. In mixed differences, a rectangle is +1, −1, −1, +1 on four of them.
 *
 * @param rows rows of corners
 * @param columns columns of corners
 */
public record Corners(int rows, int columns) {
  /** The corners of a shape with exactly two axes longer than 1. */
  public static Corners of(Shape shape) {
    int[] lengths = SubProblems.longAxes(shape);
    return new Corners(lengths[0] + 1, lengths[1] + 1);
  }

  public int size() {
    return rows * columns;
  }

  public int at(int row, int column) {
    return row * columns + column;
  }

  public int row(int corner) {
    return corner / columns;
  }

  public int column(int corner) {
    return corner % columns;
  }

  /** The mixed differences of f, each as near to 0 as the modulus allows. */
  public long[] matrix(Problem problem) {
    long[] matrix = Differences.corners(problem, Boxes.PLAIN);
    Arrays.setAll(matrix, corner -> Turns.shortest(problem.lock(), Direction.BOTH, matrix[corner]));
    return matrix;
  }

  /** The rectangle between two diagonally opposite corners. */
  public DialSet.Box box(int corner, int opposite) {
    int top = Math.min(row(corner), row(opposite));
    int bottom = Math.max(row(corner), row(opposite));
    int left = Math.min(column(corner), column(opposite));
    int right = Math.max(column(corner), column(opposite));
    return DialSet.box(top * (columns - 1) + left, (bottom - 1) * (columns - 1) + right - 1);
  }

  /** The corners of a box, clockwise from the top left. */
  public int[] round(DialSet set) {
    DialSet.Box box = (DialSet.Box) set;
    int first = at(box.first() / (columns - 1), box.first() % (columns - 1));
    int last = at(box.last() / (columns - 1) + 1, box.last() % (columns - 1) + 1);
    return new int[] {first, across(first, last), last, across(last, first)};
  }

  /** The corner in the row of one and the column of the other. */
  public int across(int inRowOf, int inColumnOf) {
    return inRowOf - column(inRowOf) + column(inColumnOf);
  }

  public static long weight(long[] matrix) {
    long weight = 0;
    for (long value : matrix) {
      weight += Math.abs(value);
    }
    return weight;
  }
}
