package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.Ints;
import dev.lockstep.core.internal.input.Input;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A value for each dial. Immutable. */
public final class Combination {
  private final Shape shape;
  private final int[] values;
  private final int min;
  private final int max;

  private Combination(Shape shape, int[] values) {
    this.shape = shape;
    this.values = values;
    int low = values[0];
    int high = values[0];
    for (int value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    this.min = low;
    this.max = high;
  }

  /** A row of values. */
  public static Combination of(int... values) {
    return of(Shape.of(values.length), values);
  }

  /** Values in reading order, laid out in a shape. */
  public static Combination of(Shape shape, int[] values) {
    if (values.length != shape.size()) {
      throw Input.refusal("shape %s needs %s values, not %s", shape, shape.size(), values.length);
    }
    return new Combination(shape, values.clone());
  }

  /** The combination that shows {@code valueOfDial} of each dial, asked in reading order. */
  public static Combination generate(Shape shape, IntUnaryOperator valueOfDial) {
    int[] values = new int[shape.size()];
    Arrays.setAll(values, valueOfDial);
    return new Combination(shape, values);
  }

  /** A grid, from its rows. */
  public static Combination grid(int[]... rows) {
    Shape shape = Shape.of(rows.length, rows.length == 0 ? 0 : rows[0].length);
    for (int row = 1; row < rows.length; row++) {
      require(
          rows[row].length == rows[0].length,
          "row %s has %s dials but row 1 has %s",
          row + 1,
          rows[row].length,
          rows[0].length);
    }
    return new Combination(shape, Ints.concat(rows));
  }

  /** Every dial at 0. */
  public static Combination zeros(Shape shape) {
    return new Combination(shape, new int[shape.size()]);
  }

  /** How the values are laid out. */
  public Shape shape() {
    return shape;
  }

  /** The value of one dial. */
  public int get(int dial) {
    return values[dial];
  }

  /** The values in reading order, in a new array. */
  public int[] toArray() {
    return values.clone();
  }

  boolean isWithin(long low, long high) {
    return low <= min && max <= high;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Combination that
        && shape.equals(that.shape)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * shape.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return (shape.axes() == 1 ? "" : shape + " ") + Arrays.toString(values);
  }
}
