package dev.lockstep.grid.internal.convex;

import static dev.lockstep.grid.internal.convex.Lattice.across;
import static dev.lockstep.grid.internal.convex.Lattice.cross;
import static dev.lockstep.grid.internal.convex.Lattice.step;
import static dev.lockstep.grid.internal.convex.Lattice.x;
import static dev.lockstep.grid.internal.convex.Lattice.y;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * A convex set of {@link Lattice} points that gains and loses one point at a time.
 *
 * <p>It can lose any corner. It can gain exactly the outer points that lie at most one lattice line
 * beyond each edge: by Pick's theorem, a higher triangle on an edge holds a further point.
 */
final class Polygon {
  /** Room for any {@link #fringe}. */
  static final int MOST_CANDIDATES = 32 * Lattice.SIDE;

  /** With the inside on the left. A segment has two corners and two edges, there and back. */
  private int[] corners = new int[8];

  /** The step along the edge that begins at each corner. */
  private int[] steps = new int[8];

  private int[] outline = new int[8];
  private int[] points = new int[16];
  private int cornerCount;
  private int size;

  int size() {
    return size;
  }

  int point(int index) {
    return points[index];
  }

  int corners() {
    return cornerCount;
  }

  int corner(int index) {
    return corners[index];
  }

  int[] points() {
    return Arrays.copyOf(points, size);
  }

  /** The sum of the entries at the set's points. */
  float sum(float[] values) {
    float sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[points[i]];
    }
    return sum;
  }

  void clear() {
    size = 0;
    cornerCount = 0;
  }

  /**
   * Writes candidates for {@link #admits}: every point of the window that it admits, unless the set
   * is a single point, and a few others, which may lie anywhere.
   *
   * @return how many
   */
  int fringe(Window window, int[] out) {
    if (cornerCount < 3) {
      return cornerCount == 2 ? fringeOfSegment(window, out) : 0;
    }
    int count = 0;
    for (int i = 0, before = steps[cornerCount - 1]; i < cornerCount; before = steps[i++]) {
      int next = i + 1 == cornerCount ? 0 : i + 1;
      int along = steps[i];
      int after = steps[next];
      int outwards = across(along);
      int back = Math.floorDiv(cross(before, outwards), cross(before, along));
      int on = Math.floorDiv(1 + cross(after, outwards), cross(along, after));
      int last = corners[next] + outwards + on * along;
      for (int point = corners[i] + outwards - back * along;
          along > 0 ? point <= last : point >= last;
          point += along) {
        out[count++] = point;
      }
    }
    return count;
  }

  private int fringeOfSegment(Window window, int[] out) {
    out[0] = corners[0] - steps[0];
    out[1] = corners[1] + steps[0];
    int count = window.line(corners[0], across(steps[0]), steps[0], out, 2);
    return window.line(corners[0], -across(steps[0]), steps[0], out, count);
  }

  /** Whether the point is new, and with it the set is convex and spans at most {@code width}. */
  boolean admits(int point, int width) {
    boolean outside = false;
    for (int i = 0; i < cornerCount; i++) {
      int way = point - corners[i];
      int depth = cross(steps[i], way);
      if (depth < -1 || Math.abs(x(way)) >= width || Math.abs(y(way)) >= width) {
        return false;
      }
      outside |= depth < 0;
    }
    if (cornerCount == 1) {
      return point != corners[0] && step(point - corners[0]) == point - corners[0];
    }
    return outside
        || (cornerCount == 2 && (point == corners[0] - steps[0] || point == corners[1] + steps[0]));
  }

  /** Adds the first point, or one that the set {@link #admits}. */
  void add(int point) {
    points = Ints.ensureCapacity(points, size + 1, size);
    points[size++] = point;
    if (cornerCount < 2) {
      corners[cornerCount++] = point;
      steps[0] = point - corners[0];
      steps[1] = -steps[0];
    } else if (cornerCount == 2 && cross(steps[0], point - corners[0]) == 0) {
      corners[point == corners[0] - steps[0] ? 0 : 1] = point;
    } else {
      outline = Ints.ensureCapacity(outline, cornerCount + 1, cornerCount);
      int count = 0;
      boolean hidden = cross(steps[cornerCount - 1], point - corners[0]) > 0;
      for (int i = 0; i < cornerCount; i++) {
        boolean wasHidden = hidden;
        hidden = cross(steps[i], point - corners[i]) > 0;
        if (wasHidden || hidden) {
          outline[count++] = corners[i];
        }
        if (wasHidden && !hidden) {
          outline[count++] = point;
        }
      }
      takeOutline(count);
    }
  }

  /** Removes a corner of a set of three points or more. */
  void drop(int index) {
    int corner = corners[index];
    int at = size - 1;
    while (points[at] != corner) {
      at--;
    }
    points[at] = points[--size];
    int after = steps[index];
    if (cornerCount == 2) {
      corners[index] += after;
      return;
    }
    outline = Ints.ensureCapacity(outline, cornerCount + size, cornerCount);
    int count = 0;
    for (int i = index + 1; count < cornerCount - 1; i++) {
      outline[count++] = corners[i < cornerCount ? i : i - cornerCount];
    }
    // Round the gap, each point is the outermost on the line next to that from the one before.
    for (int way = -steps[(index == 0 ? cornerCount : index) - 1]; ; ) {
      if (corner + way != outline[count - 1] && corner + way != outline[0]) {
        outline[count++] = corner + way;
      }
      if (way == after) {
        break;
      }
      int inwards = across(way);
      way = inwards - Math.floorDiv(cross(after, inwards), cross(after, way)) * way;
    }
    takeOutline(count);
  }

  /** Makes corners of the points at which the outline bends. */
  private void takeOutline(int count) {
    corners = Ints.ensureCapacity(corners, count, 4);
    steps = Ints.ensureCapacity(steps, count, 4);
    cornerCount = 0;
    int before = step(outline[0] - outline[count - 1]);
    for (int i = 0; i < count; i++) {
      int along = step(outline[i + 1 == count ? 0 : i + 1] - outline[i]);
      if (along != before) {
        corners[cornerCount] = outline[i];
        steps[cornerCount++] = along;
      }
      before = along;
    }
  }
}
