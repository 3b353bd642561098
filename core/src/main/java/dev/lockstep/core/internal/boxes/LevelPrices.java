package dev.lockstep.core.internal.boxes;

import com.google.common.primitives.ImmutableLongArray;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Shape;

/**
 * Recognises prices from which all boxes collect the same, in linear time. Those of Theorem 1 and
 * of the corner flow are such.
 *
 * <p>A box raises as many corners as it lowers. If up + down is the same everywhere, it collects a
 * constant plus the signed sum of the up prices on its corners. That sum is 0 for every box if it
 * is 0 for every single dial.
 */
final class LevelPrices {
  private LevelPrices() {}

  /** Whether a run shows as one rise and one fall, or not at all. */
  static boolean showsTwoEnds(View view, boolean wrapping) {
    return view == View.CYCLIC || (view == View.JUMPS && !wrapping);
  }

  /** Whether every box collects what the first dial alone does, or nothing. */
  static boolean areLevel(Shape shape, boolean wrapping, PriceTable table) {
    int[] lengths = new int[shape.axes()];
    int[] strides = new int[shape.axes()];
    int axes = 0;
    for (int axis = shape.axes() - 1, stride = 1; axis >= 0; axis--) {
      View view = table.axes().get(axis);
      if (showsTwoEnds(view, wrapping)) {
        lengths[axes] = view.entries(shape.length(axis));
        strides[axes] = stride;
        stride *= lengths[axes++];
      } else if (view != View.DIALS || shape.length(axis) > 1) {
        return false;
      }
    }
    long both = table.up().get(0) + table.down().get(0);
    for (int entry = 0; entry < table.up().length(); entry++) {
      boolean inner = true;
      for (int axis = 0; axis < axes; axis++) {
        inner &= entry / strides[axis] % lengths[axis] > 0;
      }
      if (table.up().get(entry) + table.down().get(entry) != both
          || (inner && signedSum(table.up(), entry, strides, axes) != 0)) {
        return false;
      }
    }
    return axes > 0;
  }

  private static long signedSum(ImmutableLongArray up, int entry, int[] strides, int axes) {
    return axes == 0
        ? up.get(entry)
        : signedSum(up, entry, strides, axes - 1)
            - signedSum(up, entry - strides[axes - 1], strides, axes - 1);
  }
}
