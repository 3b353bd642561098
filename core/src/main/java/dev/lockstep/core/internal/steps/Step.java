package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Solution;

/**
 * One method at work on one problem. The loop gives it one {@link Slice} at a time, and it keeps
 * its state in between. It shares nothing that changes with another step.
 *
 * <p>Work has one unit, about a nanosecond of one core. A step converts that into something it can
 * count, and never reads a clock to do so. That is why a seed fixes the plan.
 */
public interface Step {
  /** What a step asks for when it does not apply, or has nothing left to give. */
  long NEVER = Long.MAX_VALUE;

  /** A millisecond's work. */
  long MILLI = 1_000_000;

  /** What a step does for the answer, from which its {@link Account} takes its share. */
  enum Kind {
    /** Does a known amount of work, which settles the lock or lets other steps begin. */
    DECISIVE,
    /** Looks for shorter plans. */
    SEARCH,
    /** Looks for shorter plans in a way that suits only some locks. */
    SIDE_SEARCH,
    /** Solves a linear program, for a bound. */
    RELAXATION,
    /** Closes the gap, by work that grows exponentially with it. */
    PROOF
  }

  /** The method's name, for the log. */
  String name();

  /** What the step does in its next slice. */
  Kind kind();

  /** Whether a slice goes on where the last stopped, so that short slices lose nothing. */
  default boolean canPause() {
    return false;
  }

  /** The least work that the next slice is worth, or that cannot be divided. Must be quick. */
  long asks(Solution best);

  /** Does about the slice's work, {@link Slice#spend reports} it, and tells the slice's attempt. */
  void run(Slice slice);

  /** Frees what the step's slices took, once it will get no more. */
  default void close() {}
}
