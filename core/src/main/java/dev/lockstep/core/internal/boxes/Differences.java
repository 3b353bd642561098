package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Mixed differences of f, in which a box shows only at its corners. */
public final class Differences {
  private Differences() {}

  /**
   * At each dial, the difference of f along every axis, with 0 before the edge: the turns of the
   * box that runs from that dial to the far corner. Not reduced.
   */
  public static long[] mixed(Shape shape, IntToLongFunction f) {
    long[] values = new long[shape.size()];
    Arrays.setAll(values, f);
    for (int axis = 0; axis < shape.axes(); axis++) {
      int stride = shape.stride(axis);
      int block = stride * shape.length(axis);
      for (int base = 0; base < values.length; base += block) {
        for (int dial = base + block - 1; dial >= base + stride; dial--) {
          values[dial] -= values[dial - stride];
        }
      }
    }
    return values;
  }
}
