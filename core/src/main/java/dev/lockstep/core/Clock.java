package dev.lockstep.core;

import com.google.common.base.Ticker;
import org.jspecify.annotations.Nullable;

/** The time and the threads of one solve. Once it says that the solve must end, it always will. */
final class Clock {
  private final Ticker ticker;
  private final long started;
  private final long limit;
  private final int threads;
  private final Thread caller = Thread.currentThread();

  /** The solve of which this one is a sub-problem. */
  private final @Nullable Clock outer;

  private volatile boolean interrupted;
  private volatile boolean ranShort;
  private volatile boolean stopped;
  private @Nullable WorkerPool pool;

  Clock(Budget budget, @Nullable Clock outer) {
    this.ticker = budget.ticker();
    this.started = ticker.read();
    this.limit = budget.timeLimit().toNanos();
    this.threads = budget.threads();
    this.outer = outer;
  }

  long elapsed() {
    return ticker.read() - started;
  }

  long left() {
    return limit - elapsed();
  }

  /** Whether less time is left than this. A solve that then stays unproved has run out of time. */
  boolean hasLessThan(long reserve) {
    if (left() < reserve) {
      ranShort = true;
      return true;
    }
    return false;
  }

  /** Notes that the solve has returned. */
  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  boolean ranOut() {
    return ranShort || left() <= 0;
  }

  boolean isInterrupted() {
    if (!interrupted && (caller.isInterrupted() || (outer != null && outer.isInterrupted()))) {
      interrupted = true;
    }
    return interrupted;
  }

  /** A sub-problem shares the threads of its solve. */
  synchronized WorkerPool pool() {
    if (pool == null) {
      pool =
          outer != null && outer.threads == threads
              ? outer.pool()
              : new WorkerPool(threads, () -> interrupted = true);
    }
    return pool;
  }
}
