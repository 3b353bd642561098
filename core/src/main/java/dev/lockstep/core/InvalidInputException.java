package dev.lockstep.core;

/** Input that Lockstep refuses. The message is one line that names the place and the cause. */
public class InvalidInputException extends IllegalArgumentException {
  /** Creates a refusal whose message is fit to show to the user. */
  public InvalidInputException(String message) {
    super(message);
  }
}
