package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * A price table in which a run of dials is fixed along some axes, and summed away. What is left
 * holds what a box with those runs collects at each entry of the other axes.
 */
final class FoldedTable {
  final List<View> views;
  final long[] up;
  final long[] down;

  /** The entries along each axis; 1 where it is summed away. */
  private final int[] lengths;

  private FoldedTable(List<View> views, int[] lengths, long[] up, long[] down) {
    this.views = views;
    this.lengths = lengths;
    this.up = up;
    this.down = down;
  }

  static FoldedTable of(Shape shape, PriceTable table) {
    int[] lengths = new int[shape.axes()];
    Arrays.setAll(lengths, axis -> table.axes().get(axis).entries(shape.length(axis)));
    return new FoldedTable(table.axes(), lengths, table.up().toArray(), table.down().toArray());
  }

  /** Room for this table with one more axis summed away. */
  FoldedTable without(int axis) {
    int[] fewer = lengths.clone();
    fewer[axis] = 1;
    int size = up.length / lengths[axis];
    return new FoldedTable(views, fewer, new long[size], new long[size]);
  }

  /**
   * Becomes the source with this run summed away. The call before was for the run one dial shorter,
   * if there is one.
   */
  void fold(FoldedTable source, int axis, int dials, int from, int length) {
    View view = views.get(axis);
    if (view != View.DIALS || length == 1) {
      Arrays.fill(up, 0);
      Arrays.fill(down, 0);
    }
    if (view == View.DIALS) {
      add(source, axis, (from + length - 1) % dials, 1);
    } else {
      Spans.show(view, dials, from, length, (slice, sign) -> add(source, axis, slice, sign));
    }
  }

  private void add(FoldedTable source, int axis, int slice, int sign) {
    long[] raised = sign > 0 ? source.up : source.down;
    long[] lowered = sign > 0 ? source.down : source.up;
    int stride = source.stride(axis);
    int block = stride * source.lengths[axis];
    for (int to = 0, from = slice * stride; to < up.length; to += stride, from += block) {
      for (int i = 0; i < stride; i++) {
        up[to + i] += raised[from + i];
        down[to + i] += lowered[from + i];
      }
    }
  }

  int stride(int axis) {
    int stride = 1;
    for (int later = axis + 1; later < lengths.length; later++) {
      stride *= lengths[later];
    }
    return stride;
  }

  /** The number of entries along an axis. */
  int length(int axis) {
    return lengths[axis];
  }
}
