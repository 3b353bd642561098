package dev.lockstep.grid.internal.boxes;

import com.google.common.math.IntMath;

/**
 * The pins of a box on all axes but one: a face, which can be put at any node of that axis. As the
 * first end of a span it has the sign 0, and as the second the sign 1, which turns every pin over.
 */
final class Face {
  private final BoxSpace space;
  private final CornerGrid grid;
  private final CornerResidual residual;

  /** The pins when the face lies at node 0, and where the masks of their lines begin. */
  private final int[] pins;

  private final int[] lines;
  private int count;
  private int axis;
  private int stride;

  Face(CornerResidual residual) {
    this.grid = residual.grid;
    this.space = grid.space;
    this.residual = residual;
    this.pins = new int[IntMath.pow(space.periodic ? 3 : 2, space.axes)];
    this.lines = new int[pins.length];
  }

  /** Becomes the face across an axis of the box whose ends begin at {@code ends[offset]}. */
  void of(int[] ends, int offset, int across) {
    axis = across;
    stride = grid.strides[across];
    count = 1;
    pins[0] = 0;
    lines[0] = 0;
    for (int other = 0; other < space.axes; other++) {
      if (other != across) {
        int x = ends[offset + 2 * other];
        int y = ends[offset + 2 * other + 1];
        if (space.periodic) {
          spreadRound(other, x, y);
        } else {
          copy(other, count, y, 1);
          copy(other, 0, x, 0);
          count *= 2;
        }
      }
    }
  }

  private void spreadRound(int other, int x, int y) {
    int length = space.shape.length(other);
    int anchored = lap(y, length) - lap(x, length);
    if (Math.abs(y - x) == length) {
      copy(other, 0, length, anchored < 0 ? 1 : 0);
      return;
    }
    if (anchored != 0) {
      copy(other, 2 * count, length, anchored < 0 ? 1 : 0);
    }
    copy(other, count, node(y, length), 1);
    copy(other, 0, node(x, length), 0);
    count *= anchored == 0 ? 2 : 3;
  }

  /** How often an end on a torus has passed the anchor, which is once at most either way. */
  static int lap(int end, int length) {
    return end < 0 ? -1 : end < length ? 0 : 1;
  }

  /** The node at which an end on a torus lies. */
  static int node(int end, int length) {
    return end - lap(end, length) * length;
  }

  private void copy(int other, int to, int node, int sign) {
    int pin = node * grid.strides[other];
    int line = node * grid.maskStrides[axis][other];
    for (int i = 0; i < count; i++) {
      pins[to + i] = (pins[i] + pin) ^ sign;
      lines[to + i] = (lines[i] + line) ^ sign;
    }
  }

  /** Becomes a single pin, from which a box is to grow. */
  void seed(int pin) {
    pins[0] = pin;
    count = 1;
    stride = 0;
  }

  /** Prepares a growing box, which lies at one node of an axis, for {@link #bestFit} along it. */
  void aim(int along, int node) {
    axis = along;
    for (int i = 0; i < count; i++) {
      lines[i] = grid.lineOf(pins[i], along, node);
    }
  }

  /** Gives a growing box its second end, so many nodes along the axis it is aimed at. */
  void grow(int nodes) {
    for (int i = 0; i < count; i++) {
      pins[count + i] = (pins[i] + nodes * grid.strides[axis]) ^ 1;
    }
    count *= 2;
  }

  /** What putting the face at a node adds to the energy. */
  float change(int node, int sign) {
    float[] changes = residual.changes;
    int offset = node * stride;
    float sum = 0;
    for (int i = 0; i < count; i++) {
      sum += changes[(pins[i] + offset) ^ sign];
    }
    return sum;
  }

  /** What moving the face from one end to another adds to the energy. */
  float shiftChange(int from, int to, int sign) {
    if (!space.periodic) {
      return change(from, sign ^ 1) + change(to, sign);
    }
    int length = space.shape.length(axis);
    int laps = lap(to, length) - lap(from, length);
    float anchor = laps == 0 ? 0 : change(length, laps > 0 ? sign ^ 1 : sign);
    return Math.abs(to - from) == length
        ? anchor
        : anchor + change(node(from, length), sign ^ 1) + change(node(to, length), sign);
  }

  /** Changes the residual as the face moves from one end to another. */
  void shift(int from, int to, int sign) {
    int length = space.shape.length(axis);
    int laps = space.periodic ? lap(to, length) - lap(from, length) : 0;
    place(space.periodic ? node(from, length) : from, sign ^ 1);
    place(space.periodic ? node(to, length) : to, sign);
    if (laps != 0) {
      place(length, laps > 0 ? sign ^ 1 : sign);
    }
  }

  private void place(int node, int sign) {
    for (int i = 0; i < count; i++) {
      residual.place((pins[i] + node * stride) ^ sign);
    }
  }

  /**
   * One of the nodes at which most pins of the face are wanted. It counts for 64 nodes at once:
   * each binary digit of the counts is one word.
   *
   * @param word which 64 nodes
   * @param allowed some of them, as bits; not none
   */
  int bestFit(int word, long allowed, int sign, long random) {
    long[] masks = residual.masks[axis];
    long ones = 0;
    long twos = 0;
    long fours = 0;
    long eights = 0;
    for (int i = 0; i < count; i++) {
      long wanted = masks[(lines[i] + 2 * word) ^ sign];
      long carry = ones & wanted;
      ones ^= wanted;
      eights |= fours & twos & carry;
      fours ^= twos & carry;
      twos ^= carry;
    }
    long best = prefer(prefer(prefer(prefer(allowed, eights), fours), twos), ones);
    for (int skip = RandomBits.few(random, Long.bitCount(best)); skip > 0; skip--) {
      best &= best - 1;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(best);
  }

  private static long prefer(long nodes, long better) {
    return (nodes & better) == 0 ? nodes : nodes & better;
  }
}
