package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rules for any family: one direction, a limit on the width of a move, and how many steps count as
 * one rotation.
 */
public final class Rules {
  /** For {@link #withMaxSteps}: any number of steps is one rotation. */
  public static final long ANY_STEPS = Long.MAX_VALUE;

  private static final Rules NONE = new Rules(Direction.BOTH, Integer.MAX_VALUE, 1);

  private final Direction direction;
  private final int maxWidth;
  private final long maxSteps;

  private Rules(Direction direction, int maxWidth, long maxSteps) {
    this.direction = Objects.requireNonNull(direction);
    this.maxWidth = maxWidth;
    this.maxSteps = maxSteps;
  }

  /** Both directions, any width, and a rotation for every step. */
  public static Rules none() {
    return NONE;
  }

  /** These rules with another direction. */
  public Rules withDirection(Direction other) {
    return new Rules(other, maxWidth, maxSteps);
  }

  /** These rules, with moves that span at most this many dials along any axis. */
  public Rules withMaxWidth(int dials) {
    require(dials >= 1, "max width is %s, but must be at least 1", dials);
    return new Rules(direction, dials, maxSteps);
  }

  /** These rules, with up to so many steps of one set, or {@link #ANY_STEPS}, as one rotation. */
  public Rules withMaxSteps(long steps) {
    require(steps >= 1, "max steps is %s, but must be at least 1", steps);
    return new Rules(direction, maxWidth, steps);
  }

  /** The most steps in one rotation: 1 unless the rules say otherwise. */
  public long maxSteps() {
    return maxSteps;
  }

  /**
   * How many rotations it takes to turn a set so far: ⌈|turns| / {@link #maxSteps}⌉.
   *
   * @throws ArithmeticException for {@link Long#MIN_VALUE}
   */
  public long rotations(long turns) {
    long steps = Math.absExact(turns);
    return maxSteps == 1 || steps == 0 ? steps : (steps - 1) / maxSteps + 1;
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
        && maxWidth == rules.maxWidth
        && maxSteps == rules.maxSteps;
  }

  @Override
  public int hashCode() {
    return Objects.hash(direction, maxWidth, maxSteps);
  }

  @Override
  public String toString() {
    return "direction "
        + direction
        + (maxWidth == Integer.MAX_VALUE ? "" : ", width " + maxWidth)
        + (maxSteps == 1 ? "" : ", max steps " + (maxSteps == ANY_STEPS ? "any" : maxSteps));
  }
}
