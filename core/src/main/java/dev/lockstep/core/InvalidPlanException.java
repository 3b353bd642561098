package dev.lockstep.core;

/** A plan with an illegal move, or one that does not reach the target. */
public final class InvalidPlanException extends IllegalArgumentException {
  InvalidPlanException(String message) {
    super(message);
  }
}
