package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one solve may spend, the seed of its random choices, and who hears of its progress. */
public final class Budget {
  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final Budget STANDARD =
      new Budget(
          Duration.ofSeconds(30), Runtime.getRuntime().availableProcessors(), 1, null, false);

  private final Duration timeLimit;
  private final int threads;
  private final long seed;
  private final @Nullable Consumer<Solution> listener;
  private final boolean certificate;

  private Budget(
      Duration timeLimit,
      int threads,
      long seed,
      @Nullable Consumer<Solution> listener,
      boolean certificate) {
    this.certificate = certificate;
    this.timeLimit = timeLimit;
    this.threads = threads;
    this.seed = seed;
    this.listener = listener;
  }

  /** 30 seconds, all cores, seed 1. */
  public static Budget standard() {
    return STANDARD;
  }

  /** The standard budget with another time limit. */
  public static Budget seconds(double seconds) {
    require(seconds >= 0, "time limit is %s, but must be 0 or more seconds", seconds);
    return STANDARD.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
  }

  /** This budget with another time limit, which covers building any model. */
  public Budget withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative");
    return new Budget(
        limit.compareTo(LONGEST) < 0 ? limit : LONGEST, threads, seed, listener, certificate);
  }

  /** This budget with at most so many threads. They change the speed, not the plan. */
  public Budget withThreads(int count) {
    require(count >= 1, "threads is %s, but must be at least 1", count);
    return new Budget(timeLimit, count, seed, listener, certificate);
  }

  /** This budget with another seed. A seed fixes the plan, unless the time limit cuts in. */
  public Budget withSeed(long other) {
    return new Budget(timeLimit, threads, other, listener, certificate);
  }

  /**
   * This budget with a listener that gets the answer so far whenever its cost or bound moves. It is
   * called from the solver's threads, one call at a time, and should return quickly.
   */
  public Budget withListener(Consumer<Solution> onProgress) {
    return new Budget(timeLimit, threads, seed, onProgress, certificate);
  }

  /**
   * This budget, which also pays for a {@link Solution#certificate}. Where a search proved the
   * bound, the time that is left goes to finding prices.
   */
  public Budget withCertificate() {
    return new Budget(timeLimit, threads, seed, listener, true);
  }

  /** Whether a certificate is wanted. */
  public boolean wantsCertificate() {
    return certificate;
  }

  /** The time limit. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** The most threads a solver may keep busy. */
  public int threads() {
    return threads;
  }

  /** The seed of every random choice. */
  public long seed() {
    return seed;
  }

  @Nullable Consumer<Solution> listener() {
    return listener;
  }

  Budget forPart() {
    return new Budget(timeLimit, threads, seed, null, false);
  }

  @Override
  public String toString() {
    return "%s s, %s threads, seed %s".formatted(timeLimit.toMillis() / 1000.0, threads, seed);
  }
}
