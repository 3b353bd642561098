package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Dials that turn together: a box given by two corners, or a list. See {@link Shape} for dials. */
public sealed interface DialSet {
  /** The box between two corner dials, both included; on a row, an interval. */
  static Box box(int first, int last) {
    return new Box(first, last);
  }

  /**
   * The listed dials, in any order.
   *
   * @throws InvalidInputException if there is none, or one is listed twice
   */
  static Listed of(int... dials) {
    int[] sorted = dials.clone();
    Arrays.sort(sorted);
    return new Listed(ImmutableIntArray.copyOf(sorted));
  }

  /** Whether every dial of the set exists in the shape. */
  boolean fits(Shape shape);

  /** The same dials as a list. Two sets hold the same dials exactly when their lists are equal. */
  Listed listed(Shape shape);

  /** The most dials the set spans along any axis; a list is measured without wrapping. */
  int width(Shape shape);

  /**
   * The dials between two corners. Along an axis on which {@code first} lies past {@code last}, the
   * box wraps round the edge.
   *
   * @param first the dial at which the box begins on every axis
   * @param last the dial at which it ends on every axis
   */
  record Box(int first, int last) implements DialSet {
    @Override
    public boolean fits(Shape shape) {
      return first >= 0 && last >= 0 && first < shape.size() && last < shape.size();
    }

    /** The number of dials the box spans along an axis. */
    public int length(Shape shape, int axis) {
      int distance = shape.coordinate(last, axis) - shape.coordinate(first, axis);
      return distance + 1 + (distance < 0 ? shape.length(axis) : 0);
    }

    /** Whether the box wraps round an edge of the lock. */
    public boolean wraps(Shape shape) {
      for (int axis = 0; axis < shape.axes(); axis++) {
        if (shape.coordinate(first, axis) > shape.coordinate(last, axis)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int width(Shape shape) {
      int width = 1;
      for (int axis = 0; axis < shape.axes(); axis++) {
        width = Math.max(width, length(shape, axis));
      }
      return width;
    }

    @Override
    public Listed listed(Shape shape) {
      int[] dials = {0};
      for (int axis = 0; axis < shape.axes(); axis++) {
        int length = length(shape, axis);
        int from = shape.coordinate(first, axis);
        int[] grown = new int[dials.length * length];
        for (int i = 0; i < grown.length; i++) {
          int coordinate = (from + i % length) % shape.length(axis);
          grown[i] = dials[i / length] + coordinate * shape.stride(axis);
        }
        dials = grown;
      }
      return of(dials);
    }
  }

  /**
   * Any dials.
   *
   * @param dials at least one dial, in ascending order
   */
  record Listed(ImmutableIntArray dials) implements DialSet {
    /** Checks that the dials ascend. */
    public Listed {
      require(!dials.isEmpty(), "a set needs at least one dial");
      for (int i = 1; i < dials.length(); i++) {
        require(dials.get(i - 1) != dials.get(i), "a dial is listed twice");
        require(dials.get(i - 1) < dials.get(i), "the dials of a set must ascend");
      }
    }

    @Override
    public boolean fits(Shape shape) {
      return dials.get(0) >= 0 && dials.get(dials.length() - 1) < shape.size();
    }

    @Override
    public Listed listed(Shape shape) {
      return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Listed listed && dials.equals(listed.dials);
    }

    /** With the usual factor of 31, the sets of a large family would collide by the dozen. */
    @Override
    public int hashCode() {
      long hash = 0;
      for (int i = 0; i < dials.length(); i++) {
        hash = (hash + dials.get(i) + 1) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }

    @Override
    public int width(Shape shape) {
      int width = 1;
      for (int axis = 0; axis < shape.axes(); axis++) {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int i = 0; i < dials.length(); i++) {
          int coordinate = shape.coordinate(dials.get(i), axis);
          low = Math.min(low, coordinate);
          high = Math.max(high, coordinate);
        }
        width = Math.max(width, high - low + 1);
      }
      return width;
    }
  }
}
