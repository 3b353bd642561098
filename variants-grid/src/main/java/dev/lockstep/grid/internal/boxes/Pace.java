package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.Attempt;

/**
 * How far a run of annealing has come. It counts steps, so that a seed fixes the run. Only when the
 * steps would outlast the time limit does the clock set the pace, so that the run still cools.
 */
final class Pace {
  /** The clock may be ahead by this share of the time before it counts, as a start is slow. */
  private static final double GRACE = 0.1;

  private static final long STEPS_BETWEEN_CHECKS = 8192;

  /** What a sweep takes even if it has nothing to do. */
  private static final long LEAST_STEPS = 8;

  private final Attempt attempt;
  private final long steps;
  private final long bound;
  private final long started = System.nanoTime();
  private final double nanos;
  private long taken;
  private long nextCheck;
  private double byClock;

  /** A run of so many steps, or of so many nanoseconds from now if those end first. */
  Pace(Attempt attempt, long steps, double nanos) {
    this.attempt = attempt;
    this.steps = steps;
    this.bound = attempt.best().lowerBound();
    this.nanos = Math.max(1, nanos);
  }

  long steps() {
    return steps;
  }

  /** The cost at which there is nothing more to find. */
  long bound() {
    return bound;
  }

  void count(long more) {
    taken += more + LEAST_STEPS;
  }

  /** From 0 at the start to 1 at the end. */
  double progress() {
    if (taken >= nextCheck) {
      nextCheck = taken + STEPS_BETWEEN_CHECKS;
      byClock = isOver() ? 1 : ((System.nanoTime() - started) / nanos - GRACE) / (1 - GRACE);
    }
    return Math.min(1, Math.max(taken / (double) steps, byClock));
  }

  /** Whether the attempt has ended. */
  boolean isOver() {
    return attempt.isOver();
  }
}
