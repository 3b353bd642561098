package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one solve may spend, the seed of its random choices, and who hears of its progress. */
public final class Budget {
  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final Budget STANDARD = new Budget(new Terms());

  /** Changed only on a fresh copy, before a budget holds it. */
  private static final class Terms {
    Duration timeLimit;
    int threads;
    long seed;
    long mostListed;
    Ticker ticker;
    @Nullable Attempt outer;
    @Nullable Consumer<Solution> listener;
    @Nullable Plan start;
    @Nullable Certificate startCertificate;
    boolean certificate;
    boolean log;
    boolean hulls;
    double gap;
    int plans;

    Terms() {
      timeLimit = Duration.ofSeconds(30);
      threads = Runtime.getRuntime().availableProcessors();
      seed = 1;
      mostListed = Long.MAX_VALUE;
      ticker = Ticker.systemTicker();
    }

    /** What a sub-problem inherits. */
    Terms(Terms whole) {
      timeLimit = whole.timeLimit;
      threads = whole.threads;
      seed = whole.seed;
      mostListed = whole.mostListed;
      ticker = whole.ticker;
      outer = whole.outer;
    }

    Terms copy() {
      Terms copy = new Terms(this);
      copy.listener = listener;
      copy.start = start;
      copy.startCertificate = startCertificate;
      copy.certificate = certificate;
      copy.log = log;
      copy.hulls = hulls;
      copy.gap = gap;
      copy.plans = plans;
      return copy;
    }
  }

  private final Terms terms;

  private Budget(Terms terms) {
    this.terms = terms;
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
    Terms changed = terms.copy();
    changed.timeLimit = limit.compareTo(LONGEST) < 0 ? limit : LONGEST;
    return new Budget(changed);
  }

  /** This budget with at most so many threads. They change the speed, not the plan. */
  public Budget withThreads(int count) {
    require(count >= 1, "threads is %s, but must be at least 1", count);
    Terms changed = terms.copy();
    changed.threads = count;
    return new Budget(changed);
  }

  /** This budget with another seed. A seed fixes the plan, unless the time limit cuts in. */
  public Budget withSeed(long other) {
    Terms changed = terms.copy();
    changed.seed = other;
    return new Budget(changed);
  }

  /**
   * This budget with a listener that gets the answer so far whenever its cost or bound moves. It is
   * called from the solver's threads, one call at a time, and should return quickly.
   */
  public Budget withListener(Consumer<Solution> onProgress) {
    Terms changed = terms.copy();
    changed.listener = onProgress;
    return new Budget(changed);
  }

  /**
   * This budget, which also pays for a {@link Solution#certificate}. Where a search proved the
   * bound, the time that is left goes to finding prices.
   */
  public Budget withCertificate() {
    Terms changed = terms.copy();
    changed.certificate = true;
    return new Budget(changed);
  }

  /**
   * This budget, which also pays for up to so many {@link Solution#cheapestPlans}; 0 asks for none.
   * They are looked for in the time that is left once the least cost is proved.
   *
   * @throws InvalidInputException if it is negative
   */
  public Budget withPlans(int most) {
    require(most >= 0, "the number of plans is %s, but must be 0 or more", most);
    Terms changed = terms.copy();
    changed.plans = most;
    return new Budget(changed);
  }

  /** How many cheapest plans are wanted; 0 unless some were asked for. */
  public int mostPlans() {
    return terms.plans;
  }

  /** This budget, with a solve that keeps a {@link Solution#log}. */
  public Budget withLog() {
    Terms changed = terms.copy();
    changed.log = true;
    return new Budget(changed);
  }

  /**
   * This budget, with a solve that stops once its cost less its bound is at most so many per cent
   * of the cost. Like the time limit, that can cut in before the seed has fixed the plan.
   *
   * @throws InvalidInputException unless it is 0 to 100
   */
  public Budget withGap(double percent) {
    require(percent >= 0 && percent <= 100, "gap is %s, but must be 0 to 100 per cent", percent);
    Terms changed = terms.copy();
    changed.gap = percent;
    return new Budget(changed);
  }

  /**
   * This budget, with a solve that starts from a plan and so ends with none worse. {@link
   * Problem#solve} replays it first, and throws {@link InvalidPlanException} if it is wrong.
   */
  public Budget resuming(Plan plan) {
    Terms changed = terms.copy();
    changed.start = plan;
    return new Budget(changed);
  }

  /**
   * This budget, with a solve that starts from a certificate's bound. {@link Problem#solve} checks
   * it first, and throws {@link InvalidCertificateException} if it is false.
   */
  public Budget resuming(Certificate certificate) {
    Terms changed = terms.copy();
    changed.startCertificate = certificate;
    return new Budget(changed);
  }

  /** This budget, for an answer that is to be written with each {@link Outline} by its corners. */
  public Budget withHulls() {
    Terms changed = terms.copy();
    changed.hulls = true;
    return new Budget(changed);
  }

  /** Whether the answer is to be written with hulls. */
  public boolean wantsHulls() {
    return terms.hulls;
  }

  /**
   * This budget, for a caller who will list the dials of every move. In a family that {@link
   * RotationFamily#hasOutlines}, the answer is then the best plan with at most so many {@link
   * Plan#listedDials}, and its note tells of a shorter one. Resuming a longer plan lifts the limit.
   *
   * @throws InvalidInputException if it is negative
   */
  public Budget withMostListed(long dials) {
    require(dials >= 0, "the most dials to list is %s, but must be 0 or more", dials);
    if (dials == terms.mostListed) {
      return this;
    }
    Terms changed = terms.copy();
    changed.mostListed = dials;
    return new Budget(changed);
  }

  /** The most dials that a plan may list; {@link Long#MAX_VALUE} unless a limit was given. */
  public long mostListed() {
    return terms.mostListed;
  }

  /** Whether a log is wanted. */
  public boolean wantsLog() {
    return terms.log;
  }

  /** The gap at which a solve stops, in per cent; 0 unless one was given. */
  public double gap() {
    return terms.gap;
  }

  /** Whether a certificate is wanted. */
  public boolean wantsCertificate() {
    return terms.certificate;
  }

  /** The time limit. */
  public Duration timeLimit() {
    return terms.timeLimit;
  }

  /** The most threads a solver may keep busy. */
  public int threads() {
    return terms.threads;
  }

  /** The seed of every random choice. */
  public long seed() {
    return terms.seed;
  }

  @Nullable Consumer<Solution> listener() {
    return terms.listener;
  }

  @Nullable Plan start() {
    return terms.start;
  }

  @Nullable Certificate startCertificate() {
    return terms.startCertificate;
  }

  Ticker ticker() {
    return terms.ticker;
  }

  Budget withTicker(Ticker ticker) {
    Terms changed = terms.copy();
    changed.ticker = ticker;
    return new Budget(changed);
  }

  /** The attempt whose sub-problem this budget is for. */
  @Nullable Attempt outer() {
    return terms.outer;
  }

  Budget forPartOf(@Nullable Attempt outer, long nanos) {
    Terms part = new Terms(terms);
    part.outer = outer;
    part.timeLimit = Duration.ofNanos(Math.max(0, nanos));
    return new Budget(part);
  }

  @Override
  public String toString() {
    return "%s s, %s threads, seed %s"
        .formatted(timeLimit().toMillis() / 1000.0, threads(), seed());
  }
}
