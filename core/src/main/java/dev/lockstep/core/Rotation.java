package dev.lockstep.core;

import java.util.Objects;

/**
 * One move of a plan: a set of dials turned some steps together.
 *
 * @param set the dials that turn
 * @param turns how many steps, never 0; positive raises the dials. If the move has a {@link
 *     Plan#knob}, each dial goes its own step times this
 */
public record Rotation(DialSet set, long turns) {
  /** Checks that the move turns something. */
  public Rotation {
    Objects.requireNonNull(set);
    if (turns == 0) {
      throw new InvalidInputException("turns is 0, but a move must turn its dials");
    }
  }

  @Override
  public String toString() {
    return set + (turns > 0 ? " +" : " ") + turns;
  }
}
