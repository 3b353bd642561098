package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The layout of a lock's mixed differences, in which a box shows only at a few places.
 *
 * <p>An axis of n dials has n + 1 <em>nodes</em>: its jumps, or on a torus its n cyclic jumps and
 * then its last dial, the <em>anchor</em>. A <em>corner</em> is a node of each axis. A box raises
 * or lowers a few corners; each such change is a <em>pin</em>, numbered twice the corner, plus 1 if
 * it lowers. A <em>mask</em> has a bit for each pin, line by line along one axis: a word for the
 * pins that raise and a word for those that lower, for every 64 nodes.
 */
final class CornerGrid {
  final BoxSpace space;

  /** From one node of an axis to the next, in pins. */
  final int[] strides;

  /** The same in words of the mask of each axis, for every other axis. */
  final int[][] maskStrides;

  /** The length of the mask of each axis. */
  final int[] maskWords;

  private final Shape corners;
  private final int[] bits;
  private final long[] differences;
  private final long nonZero;

  CornerGrid(BoxSpace space) {
    this.space = space;
    this.corners = Shape.of(Arrays.stream(space.shape.lengths()).map(n -> n + 1).toArray());
    this.strides = IntStream.range(0, space.axes).map(axis -> 2 * corners.stride(axis)).toArray();
    this.maskStrides = new int[space.axes][space.axes];
    this.maskWords = new int[space.axes];
    this.bits = new int[corners.size() * space.axes];
    for (int axis = 0; axis < space.axes; axis++) {
      layOutMasks(axis);
    }
    this.differences = computeDifferences();
    this.nonZero = Arrays.stream(differences).filter(value -> value != 0).count();
  }

  /** The number of corners of a space; a double, since it can be vast. */
  static double size(BoxSpace space) {
    return Arrays.stream(space.shape.lengths()).asDoubleStream().reduce(1, (a, n) -> a * (n + 1));
  }

  private void layOutMasks(int axis) {
    int words = 2 * (space.shape.length(axis) / Long.SIZE + 1);
    for (int other = space.axes - 1; other >= 0; other--) {
      if (other != axis) {
        maskStrides[axis][other] = words;
        words *= corners.length(other);
      }
    }
    maskWords[axis] = words;
    for (int corner = 0; corner < corners.size(); corner++) {
      int line = 0;
      for (int other = 0; other < space.axes; other++) {
        line += maskStrides[axis][other] * node(corner, other);
      }
      bits[corner * space.axes + axis] = line / 2 * Long.SIZE + node(corner, axis);
    }
  }

  /** What the problem wants at a corner; with wrap-around, from 0 to N − 1. */
  long wanted(int corner) {
    return differences[corner];
  }

  /** About how many steps it takes to try every box of a plan once, and to update the penalties. */
  double iterationsInASweep() {
    return 4.0 * nonZero + size() / 4.0;
  }

  private long[] computeDifferences() {
    long[] table = new long[corners.size()];
    for (int dial = 0; dial < space.shape.size(); dial++) {
      table[cornerOf(dial)] = space.wanted(dial);
    }
    forEachLine(
        (first, stride, length) -> {
          long last = table[first + (length - 1) * stride];
          for (int corner = first + length * stride; corner > first; corner -= stride) {
            table[corner] -= table[corner - stride];
          }
          if (space.periodic) {
            table[first] -= last;
            table[first + length * stride] = last;
          }
        });
    Arrays.setAll(table, corner -> space.problem.lock().reduce(table[corner]));
    return table;
  }

  /** The turns of the dials that have these differences, as near to 0 as they go. */
  long[] onDials(long[] values) {
    long[] table = values.clone();
    forEachLine(
        (first, stride, length) -> {
          long sum = space.periodic ? table[first + length * stride] : 0;
          for (int corner = first; corner < first + length * stride; corner += stride) {
            sum = space.nearest(sum + table[corner]);
            table[corner] = sum;
          }
        });
    return IntStream.range(0, space.shape.size())
        .mapToLong(dial -> table[cornerOf(dial)])
        .toArray();
  }

  private interface LineAction {
    void run(int first, int stride, int dials);
  }

  private void forEachLine(LineAction action) {
    for (int axis = 0; axis < space.axes; axis++) {
      int stride = corners.stride(axis);
      for (int block = 0; block < corners.size(); block += stride * corners.length(axis)) {
        for (int first = block; first < block + stride; first++) {
          action.run(first, stride, space.shape.length(axis));
        }
      }
    }
  }

  private int cornerOf(int dial) {
    int corner = 0;
    for (int axis = 0; axis < space.axes; axis++) {
      corner += space.shape.coordinate(dial, axis) * corners.stride(axis);
    }
    return corner;
  }

  int node(int corner, int axis) {
    return corners.coordinate(corner, axis);
  }

  /** Where the masks of a pin's line begin; the pin lies at the given node of the axis. */
  int lineOf(int pin, int axis, int node) {
    return ((bit(pin, axis) - node) >> 6) * 2 + (pin & 1);
  }

  /**
   * A pin's bit in the masks of an axis: 64 times the number of its pair of words, plus its place.
   */
  int bit(int pin, int axis) {
    return bits[(pin >> 1) * strides.length + axis];
  }

  int size() {
    return corners.size();
  }
}
