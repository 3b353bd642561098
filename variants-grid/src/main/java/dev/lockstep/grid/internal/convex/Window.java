package dev.lockstep.grid.internal.convex;

import static dev.lockstep.grid.internal.convex.Lattice.x;
import static dev.lockstep.grid.internal.convex.Lattice.y;

import java.util.Arrays;

/** A rectangle of {@link Lattice} points, with both ends of each axis included. */
record Window(int left, int top, int right, int bottom) {
  int columns() {
    return right - left + 1;
  }

  int rows() {
    return bottom - top + 1;
  }

  int size() {
    return columns() * rows();
  }

  int randomPoint(RandomDraws dice) {
    return Lattice.at(left + dice.below(columns()), top + dice.below(rows()));
  }

  /** All points, in reading order. */
  int[] points() {
    int[] points = new int[size()];
    Arrays.setAll(points, i -> Lattice.at(left + i % columns(), top + i / columns()));
    return points;
  }

  /**
   * Writes the window's points on a line, in order.
   *
   * @param point with {@code offset} added, any point of the line, inside the window or not
   * @return the index after the last one written
   */
  int line(int point, int offset, int step, int[] out, int from) {
    int x = x(point) + x(offset);
    int y = y(point) + y(offset);
    int first = -Math.min(room(x, -x(step), left, right), room(y, -y(step), top, bottom));
    int last = Math.min(room(x, x(step), left, right), room(y, y(step), top, bottom));
    int end = from;
    for (int steps = first; steps <= last; steps++) {
      out[end++] = point + offset + steps * step;
    }
    return end;
  }

  /** The most steps along one axis that do not pass the far end. */
  private static int room(int at, int step, int low, int high) {
    if (step == 0) {
      return at < low || at > high ? Short.MIN_VALUE : Short.MAX_VALUE;
    }
    return step > 0 ? Math.floorDiv(high - at, step) : Math.floorDiv(at - low, -step);
  }
}
