package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.input.Input;
import java.util.Arrays;

/**
 * A real function that is constant on each of the equal cells into which a shape cuts the unit
 * cube, and zero outside. Immutable.
 *
 * <p>The first coordinate runs along the first axis: down the rows of a grid. A cell includes its
 * lower edges, and the last cell along an axis also includes 1.
 */
public final class StepFunction {
  /** Sums of many differences of such values stay finite. */
  private static final double LARGEST = 1e100;

  private final Shape shape;
  private final double[] values;

  private StepFunction(Shape shape, double[] values) {
    this.shape = shape;
    this.values = values;
  }

  /** The function with these values on a row of cells. */
  public static StepFunction of(double... values) {
    return of(Shape.of(values.length), values);
  }

  /**
   * The function with these values, in reading order.
   *
   * @throws InvalidInputException if their number is wrong, or one is NaN or beyond ±10^100
   */
  public static StepFunction of(Shape shape, double[] values) {
    double[] copy = values.clone();
    require(
        copy.length == shape.size(),
        "shape %s needs %s values, not %s",
        shape,
        shape.size(),
        copy.length);
    for (int cell = 0; cell < copy.length; cell++) {
      if (Double.isNaN(copy[cell]) || Math.abs(copy[cell]) > LARGEST) {
        throw Input.refusal(
            "value %s is %s, but must be a number from -1e100 to 1e100",
            shape.label(cell), copy[cell]);
      }
    }
    return new StepFunction(shape, copy);
  }

  /** How the cells are laid out. */
  public Shape shape() {
    return shape;
  }

  /** The integral over the unit cube: the mean of the values. */
  public double integral() {
    return values[0] + Arrays.stream(values).map(v -> v - values[0]).sum() / values.length;
  }

  double[] toArray() {
    return values.clone();
  }

  double at(int cell) {
    return values[cell];
  }

  double at(Points points, int point) {
    int cell = 0;
    for (int axis = 0; axis < shape.axes(); axis++) {
      cell += shape.stride(axis) * slot(points.coordinate(point, axis), shape.length(axis));
    }
    return values[cell];
  }

  /** Compares with the edges themselves, since a product can round across one: 0.29 × 100 < 29. */
  private static int slot(double coordinate, int slots) {
    int nearest = (int) Math.round(coordinate * slots);
    return Math.min(slots - 1, coordinate >= (double) nearest / slots ? nearest : nearest - 1);
  }

  /** Such as {@code step function on 2x2 cells, integral 2.5}. */
  @Override
  public String toString() {
    return "step function on " + shape + " cells, integral " + integral();
  }
}
