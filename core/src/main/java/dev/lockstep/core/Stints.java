package dev.lockstep.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * Which method of an {@link Attempt} is running, and so has the credit for reports and the time.
 */
final class Stints {
  /** A method's time on the caller's thread. It is not timed if {@code since} is negative. */
  record Stint(String method, long since) {}

  private final Clock clock;

  /** Null unless the times are wanted. */
  private final @Nullable Progress progress;

  private Stint running;

  Stints(String method, Clock clock, @Nullable Progress progress) {
    this.clock = clock;
    this.progress = progress;
    this.running = new Stint(method, -1);
  }

  String method() {
    return running.method();
  }

  /** Begins a method's stint, and returns the one that it interrupts, for {@link #end}. */
  Stint begin(String method) {
    return switchTo(method, progress != null);
  }

  /** Like {@link #begin}, for a time that is no method's, as the caller only waits for steps. */
  Stint rest() {
    return switchTo(method(), false);
  }

  void end(Stint outer) {
    switchTo(outer.method(), outer.since() >= 0);
  }

  /** Adds to the time that a method had. */
  void charge(String method, long nanos) {
    if (progress != null) {
      progress.charge(method, nanos);
    }
  }

  @CanIgnoreReturnValue
  private Stint switchTo(String method, boolean timed) {
    Stint before = running;
    if (before.since() >= 0) {
      charge(before.method(), clock.elapsed() - before.since());
    }
    running = new Stint(method, timed ? clock.elapsed() : -1);
    return before;
  }
}
