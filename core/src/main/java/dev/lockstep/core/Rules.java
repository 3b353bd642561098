package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** House rules that narrow any family: one direction, and a limit on the width of a move. */
public final class Rules {
  private static final Rules NONE = new Rules(Direction.BOTH, Integer.MAX_VALUE);

  private final Direction direction;
  private final int maxWidth;

  private Rules(Direction direction, int maxWidth) {
    this.direction = Objects.requireNonNull(direction);
    this.maxWidth = maxWidth;
  }

  /** Both directions, any width. */
  public static Rules none() {
    return NONE;
  }

  /** These rules with another direction. */
  public Rules withDirection(Direction other) {
    return new Rules(other, maxWidth);
  }

  /** These rules, with moves that span at most this many dials along any axis. */
  public Rules withMaxWidth(int dials) {
    require(dials >= 1, "max width is %s, but must be at least 1", dials);
    return new Rules(direction, dials);
  }

  /** Which way dials may turn. */
  public Direction direction() {
    return direction;
  }

  /** The width limit; {@link Integer#MAX_VALUE} when there is none. */
  public int maxWidth() {
    return maxWidth;
  }

  /** Whether the width limit is shorter than some axis of the shape. */
  public boolean narrows(Shape shape) {
    for (int axis = 0; axis < shape.axes(); axis++) {
      if (maxWidth < shape.length(axis)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules
        && direction == rules.direction
        && maxWidth == rules.maxWidth;
  }

  @Override
  public int hashCode() {
    return Objects.hash(direction, maxWidth);
  }

  @Override
  public String toString() {
    return "direction " + direction + (maxWidth == Integer.MAX_VALUE ? "" : ", width " + maxWidth);
  }
}
