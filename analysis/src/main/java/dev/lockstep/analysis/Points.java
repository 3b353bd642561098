package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.internal.input.Input;

/** One or more points of the closed unit cube, in which a point may repeat. Immutable. */
public final class Points {
  private final int dimension;
  private final double[] coordinates;

  private Points(int dimension, double[] coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  /**
   * The points with these coordinates, one point after another.
   *
   * @throws InvalidInputException if there is none, the last is incomplete, or a coordinate is not
   *     a number from 0 to 1
   */
  public static Points of(int dimension, double... coordinates) {
    double[] copy = coordinates.clone();
    long most = Limits.AXES.max();
    require(
        dimension >= 1 && dimension <= most,
        "a point has %s coordinates, but may have 1 to %s; give one point a row",
        dimension,
        most);
    require(copy.length > 0, "there are no points");
    require(
        copy.length % dimension == 0,
        "the last point has %s of %s coordinates",
        copy.length % dimension,
        dimension);
    for (int i = 0; i < copy.length; i++) {
      if (!(copy[i] >= 0 && copy[i] <= 1)) {
        throw Input.refusal(
            "coordinate %s of point %s is %s, but points must lie in the unit cube, from 0 to 1",
            i % dimension + 1, i / dimension + 1, copy[i]);
      }
    }
    return new Points(dimension, copy);
  }

  /** The number of points. */
  public int size() {
    return coordinates.length / dimension;
  }

  /** The number of coordinates of each. */
  public int dimension() {
    return dimension;
  }

  /** One point after another. Not a copy, since there may be millions. */
  double[] coordinates() {
    return coordinates;
  }

  double coordinate(int point, int axis) {
    return coordinates[point * dimension + axis];
  }

  /** Such as {@code 100 points of dimension 2}. */
  @Override
  public String toString() {
    return size() + (size() == 1 ? " point" : " points") + " of dimension " + dimension;
  }
}
