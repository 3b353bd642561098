package dev.lockstep.grid.internal.convex;

import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.Shape;

/** Convexity on the grid, by counting the grid points in the hull with Pick's theorem. */
public final class Hull {
  private Hull() {}

  /** Whether the hull of these dials, in ascending order, holds no other dial. O(dials) time. */
  public static boolean isConvex(ImmutableIntArray dials, int columns) {
    int[] x = dials.toArray();
    int[] y = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      y[i] = x[i] / columns;
      x[i] -= y[i] * columns;
    }
    long twiceArea = 0;
    long boundary = 0;
    int[] chain = new int[x.length];
    // Andrew's monotone chain: down one side of the set and up the other.
    for (int side = 0; side < 2; side++) {
      int size = 0;
      for (int i = 0; i < x.length; i++) {
        int next = side == 0 ? i : x.length - 1 - i;
        while (size > 1 && turn(x, y, chain[size - 2], chain[size - 1], next) <= 0) {
          size--;
        }
        chain[size++] = next;
      }
      for (int i = 1; i < size; i++) {
        int from = chain[i - 1];
        int to = chain[i];
        twiceArea += turn(x, y, 0, from, to);
        boundary += IntMath.gcd(Math.abs(y[to] - y[from]), Math.abs(x[to] - x[from]));
      }
    }
    return (twiceArea + boundary) / 2 + 1 == x.length;
  }

  private static long turn(int[] x, int[] y, int origin, int a, int b) {
    return (long) (y[a] - y[origin]) * (x[b] - x[origin])
        - (long) (x[a] - x[origin]) * (y[b] - y[origin]);
  }

  /** The dials in a row of the shape. */
  public static int columns(Shape shape) {
    return shape.length(shape.axes() - 1);
  }
}
