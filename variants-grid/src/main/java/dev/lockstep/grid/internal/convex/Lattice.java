package dev.lockstep.grid.internal.convex;

/**
 * Points of a square of up to {@link #SIDE} dials a side, and the vectors between them, each packed
 * as 256y + x. So adding the numbers adds the vectors.
 *
 * <p>A <em>step</em> is a vector whose coordinates have no common divisor. The points lie on evenly
 * spaced lines along each step, and {@code cross(step, vector)} counts the lines a vector crosses.
 */
final class Lattice {
  static final int SIDE = 128;

  /** A vector's step and its way across, as two shorts. Threads that race store the same value. */
  private static final int[] BASES = new int[1 << 16];

  private Lattice() {}

  static int at(int x, int y) {
    return (y << 8) + x;
  }

  static int x(int vector) {
    return (byte) vector;
  }

  static int y(int vector) {
    return (vector + SIDE) >> 8;
  }

  /** Positive if {@code b} points to the left of {@code a}. */
  static int cross(int a, int b) {
    return x(a) * y(b) - y(a) * x(b);
  }

  /** The step in the direction of a vector that is not zero. */
  static int step(int vector) {
    return (short) basis(vector);
  }

  /** A short vector to the next line on the right of a vector that is not zero. */
  static int across(int vector) {
    return basis(vector) >> 16;
  }

  private static int basis(int vector) {
    int known = BASES[vector & 0xFFFF];
    return known != 0 ? known : findBasis(vector);
  }

  /** Euclid's algorithm, in which each remainder is the cross product of a vector with this one. */
  private static int findBasis(int vector) {
    int a = at(1, 0);
    int b = at(0, 1);
    while (cross(vector, b) != 0) {
      int next = a - cross(vector, a) / cross(vector, b) * b;
      a = b;
      b = next;
    }
    int step = (b < 0) == (vector < 0) ? b : -b;
    int across = cross(vector, a) < 0 ? a : -a;
    int basis = across << 16 | (step & 0xFFFF);
    BASES[vector & 0xFFFF] = basis;
    return basis;
  }
}
