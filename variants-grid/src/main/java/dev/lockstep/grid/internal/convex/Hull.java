package dev.lockstep.grid.internal.convex;

import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.Shape;

/** Convexity on the grid, by counting the grid points in the hull with Pick's theorem. */
public final class Hull {
  private Hull() {}

  /** Whether the hull of these dials, in ascending order, holds no other dial. O(dials) time. */
  public static boolean isConvex(ImmutableIntArray dials, int columns) {
    long twiceArea = 0;
    long boundary = 0;
    int[] chain = new int[dials.length()];
    // Andrew's monotone chain: down one side of the set and up the other.
    for (int side = 0; side < 2; side++) {
      int size = 0;
      for (int i = 0; i < dials.length(); i++) {
        int dial = dials.get(side == 0 ? i : dials.length() - 1 - i);
        while (size > 1 && turn(chain[size - 2], chain[size - 1], dial, columns) <= 0) {
          size--;
        }
        chain[size++] = dial;
      }
      for (int i = 1; i < size; i++) {
        twiceArea += turn(0, chain[i - 1], chain[i], columns);
        boundary +=
            IntMath.gcd(
                Math.abs(chain[i] / columns - chain[i - 1] / columns),
                Math.abs(chain[i] % columns - chain[i - 1] % columns));
      }
    }
    return (twiceArea + boundary) / 2 + 1 == dials.length();
  }

  private static long turn(int origin, int a, int b, int columns) {
    return (long) (a / columns - origin / columns) * (b % columns - origin % columns)
        - (long) (a % columns - origin % columns) * (b / columns - origin / columns);
  }

  /** The dials in a row of the shape. */
  public static int columns(Shape shape) {
    return shape.length(shape.axes() - 1);
  }
}
