package dev.lockstep.core.internal.algebra;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Shape;

/** One way to write {@link Equations}: plain along some axes, and in differences along the rest. */
final class RowBasis {
  /** Receives the non-zero terms of a column. */
  interface Terms {
    void accept(int row, int coefficient);
  }

  private final Shape shape;
  private final int differenced;
  private final boolean periodic;
  private final int[] column;
  private int[] touched = new int[64];
  private int touches;

  /** Bit {@code a} of {@code differenced} selects differences along axis {@code a}. */
  RowBasis(Shape shape, int differenced, boolean periodic) {
    this.shape = shape;
    this.differenced = differenced;
    this.periodic = periodic;
    this.column = new int[(int) rows(shape, differenced)];
  }

  static long rows(Shape shape, int differenced) {
    long rows = 1;
    for (int axis = 0; axis < shape.axes(); axis++) {
      rows *= shape.length(axis) + (differenced >> axis & 1);
    }
    return rows;
  }

  int size() {
    return column.length;
  }

  /** Reports the terms of a set, and returns their number. */
  @CanIgnoreReturnValue
  int column(DialSet set, Terms terms) {
    touches = 0;
    if (set instanceof DialSet.Box box) {
      spread(box, 0, 0, 1);
    } else {
      set.listed(shape).dials().forEach(dial -> spread(DialSet.box(dial, dial), 0, 0, 1));
    }
    int count = 0;
    for (int i = 0; i < touches; i++) {
      int row = touched[i];
      if (column[row] != 0) {
        terms.accept(row, column[row]);
        column[row] = 0;
        count++;
      }
    }
    return count;
  }

  private void spread(DialSet.Box box, int axis, int row, int sign) {
    if (axis == shape.axes()) {
      touched = Ints.ensureCapacity(touched, touches + 1, touches);
      touched[touches++] = row;
      column[row] += sign;
      return;
    }
    int n = shape.length(axis);
    int from = shape.coordinate(box.first(), axis);
    int past = from + box.length(shape, axis);
    if ((differenced >> axis & 1) == 0) {
      for (int at = from; at < past; at++) {
        spread(box, axis + 1, row * n + at % n, sign);
      }
      return;
    }
    int base = row * (n + 1);
    spread(box, axis + 1, base + from, sign);
    spread(box, axis + 1, base + (periodic || past > n ? past % n : past), -sign);
    if (periodic) {
      if (from == 0 || past > n) {
        spread(box, axis + 1, base + n, sign);
      }
    } else if (past > n) {
      spread(box, axis + 1, base, sign);
      spread(box, axis + 1, base + n, -sign);
    }
  }
}
