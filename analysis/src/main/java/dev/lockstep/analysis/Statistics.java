package dev.lockstep.analysis;

import com.google.common.collect.ImmutableList;
import dev.lockstep.core.Combination;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;

/**
 * The costs of the combinations of a {@link Population}, or of a sample of them. Immutable.
 *
 * <p>Mean, deviation and worst case speak of the combinations that have a plan. Where a plan was
 * not proved optimal its cost stands in for the least, so the mean may be too high. The {@link
 * #worst} never is: it goes by lower bounds.
 */
public final class Statistics {
  /** Where the figures come from. */
  public enum Method {
    /** All combinations, counted by the jumps of a row or ring, or by the corners of a grid. */
    COUNTING,
    /** All combinations, by exhaustive search. */
    SEARCH,
    /** All combinations, solved one by one. */
    SOLVING,
    /** Random combinations, solved one by one. */
    SAMPLING
  }

  /**
   * The locks that lack a plan or a proof.
   *
   * @param gap by how much the costs of the unproved plans exceed their bounds, in sum
   */
  record Gaps(long unreachable, long unanswered, long unproved, double gap) {
    static final Gaps NONE = new Gaps(0, 0, 0, 0);
  }

  /**
   * The worst cost of the whole population if it is known, and combinations that stand out.
   *
   * @param seen a cost that some combination is proved to need
   */
  record Worst(OptionalLong proved, long seen, List<Combination> hardest) {}

  private final Method method;
  private final NavigableMap<Long, BigInteger> counts;
  private final Gaps gaps;
  private final Worst worst;
  private final BigInteger solved;
  private final BigInteger sum;
  private final BigInteger sumOfSquares;

  /** Keeps the counts, which nobody may change. */
  Statistics(Method method, NavigableMap<Long, BigInteger> counts, Gaps gaps, Worst worst) {
    this.method = method;
    this.counts = counts;
    this.gaps = gaps;
    this.worst = worst;
    BigInteger[] moments = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
    for (Map.Entry<Long, BigInteger> bar : counts.entrySet()) {
      BigInteger cost = BigInteger.valueOf(bar.getKey());
      BigInteger total = cost.multiply(bar.getValue());
      moments[0] = moments[0].add(bar.getValue());
      moments[1] = moments[1].add(total);
      moments[2] = moments[2].add(total.multiply(cost));
    }
    this.solved = moments[0];
    this.sum = moments[1];
    this.sumOfSquares = moments[2];
  }

  Statistics withSeen(long cost, Combination combination) {
    return new Statistics(
        method, counts, gaps, new Worst(worst.proved(), cost, List.of(combination)));
  }

  /** Where the figures come from. */
  public Method method() {
    return method;
  }

  /** Whether every combination is covered, and every answer proved. */
  public boolean isExact() {
    return method != Method.SAMPLING && gaps.unanswered() == 0 && gaps.unproved() == 0;
  }

  /** The number of combinations or samples covered. */
  public BigInteger size() {
    return solved.add(BigInteger.valueOf(gaps.unreachable() + gaps.unanswered()));
  }

  /** Each cost that occurs, with the number of combinations or samples that have it. */
  public NavigableMap<Long, BigInteger> counts() {
    return counts;
  }

  /** How many provably have no plan. */
  public long unreachable() {
    return gaps.unreachable();
  }

  /** How many got neither a plan nor a proof that there is none. */
  public long unanswered() {
    return gaps.unanswered();
  }

  /** How many got a plan that was not proved optimal. */
  public long unproved() {
    return gaps.unproved();
  }

  /** The mean cost; NaN if nothing has a plan. */
  public double mean() {
    return ratio(sum, solved);
  }

  /** The mean of the lower bounds, which is {@link #mean} unless some are {@link #unproved}. */
  public double meanLowerBound() {
    return mean() - gaps.gap() / solved.doubleValue();
  }

  /** The standard deviation of the cost, with Bessel's correction in a sample; NaN if undefined. */
  public double standardDeviation() {
    BigInteger freedom = method == Method.SAMPLING ? solved.subtract(BigInteger.ONE) : solved;
    BigInteger spread = solved.multiply(sumOfSquares).subtract(sum.pow(2));
    return Math.sqrt(ratio(spread, solved.multiply(freedom)));
  }

  /** The standard error of a sampled mean, NaN for fewer than two plans; 0 if not sampled. */
  public double standardError() {
    return method == Method.SAMPLING ? standardDeviation() / Math.sqrt(solved.doubleValue()) : 0;
  }

  /**
   * The worst case if it {@link #isWorstProved}, else the highest lower bound seen, if any. An
   * unproved plan may cost more.
   */
  public OptionalLong worst() {
    if (isWorstProved() || counts.isEmpty()) {
      return worst.proved();
    }
    return OptionalLong.of(worst.seen());
  }

  /**
   * Whether {@link #worst} holds for the whole population. It always does on a classic row, and on
   * a ring of four dials or more.
   */
  public boolean isWorstProved() {
    return worst.proved().isPresent();
  }

  /** Up to ten combinations that cost at least the {@link #worst}; fewer of a large lock. */
  public List<Combination> hardest() {
    return ImmutableList.copyOf(worst.hardest());
  }

  private static double ratio(BigInteger above, BigInteger below) {
    return below.signum() == 0
        ? Double.NaN
        : new BigDecimal(above).divide(new BigDecimal(below), MathContext.DECIMAL128).doubleValue();
  }

  /** Such as {@code 100 combinations, exact: mean 3.35, worst 6}. */
  @Override
  public String toString() {
    String label = isWorstProved() ? "worst" : "worst seen";
    String figures =
        worst().isEmpty()
            ? "no plan"
            : String.format(Locale.ROOT, "mean %.2f, %s %d", mean(), label, worst().getAsLong());
    return size() + " combinations, " + (isExact() ? "exact: " : "not exact: ") + figures;
  }
}
