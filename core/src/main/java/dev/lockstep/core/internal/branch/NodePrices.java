package dev.lockstep.core.internal.branch;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;

/**
 * What whole prices prove about a node. This is integer arithmetic that holds for any prices, so a
 * fault in the linear program can make the tree larger, but never wrong.
 *
 * <p>An entry has a price for a step up and one for a step down, whose sum is not negative. So a
 * plan collects at least the <em>worth</em> of each entry's cheapest laps. No column collects more
 * than the <em>scale</em> for each unit of its cost, unless its turns are limited. What the target
 * cost could collect beyond the worth is the <em>slack</em>, and no plan within the target wastes
 * more than that on dearer laps or poorer columns. This is reduced-cost fixing.
 */
final class NodePrices {
  private static final double LARGEST_SUM = 0x1p60;

  private final Matrix matrix;
  private final Node node;
  private final long[] prices;
  private final long[] cheapest;

  /** What each column of the node collects. */
  private final long[] collected;

  private final long unit;
  private final long scale;
  private final BigInteger worth;

  /** The column that set the scale; −1 if none collects more than it costs. */
  private int richest = -1;

  private long work;

  /** Rounds prices, one for each side of each entry, as finely as 64 bits allow. */
  NodePrices(Matrix matrix, Node node, double[] fractions) {
    this.matrix = matrix;
    this.node = node;
    double dearest = 1;
    for (double price : fractions) {
      dearest = Math.max(dearest, Math.abs(price));
    }
    double factor = LARGEST_SUM / matrix.heaviest / dearest;
    this.unit = Math.max(1, (long) factor);
    this.prices = new long[fractions.length];
    this.cheapest = new long[matrix.entries];
    BigInteger sum = BigInteger.ZERO;
    for (int entry = 0; entry < matrix.entries; entry++) {
      long up = (long) (factor * fractions[2 * entry]);
      long down = Math.max((long) (factor * fractions[2 * entry + 1]), -up);
      prices[2 * entry] = up;
      prices[2 * entry + 1] = down;
      cheapest[entry] = cheapest(entry);
      sum = sum.add(worth(entry, cheapest[entry]));
    }
    this.collected = new long[node.columns().length];
    this.scale = collect();
    for (Map.Entry<Integer, Node.Range> limited : node.turns().entrySet()) {
      int at = Arrays.binarySearch(node.columns(), limited.getKey());
      BigInteger waste =
          times(scale, matrix.costs[limited.getKey()]).subtract(BigInteger.valueOf(collected[at]));
      Node.Range range = limited.getValue();
      sum =
          sum.add(
              waste.multiply(
                  BigInteger.valueOf(waste.signum() < 0 ? range.greatest() : range.least())));
    }
    this.worth = sum;
  }

  private long collect() {
    int[] columns = node.columns();
    int[] starts = matrix.starts;
    int[] terms = matrix.terms;
    long[] byEffect =
        matrix.effects.stream()
            .mapToLong(effect -> prices[effect.side()] * Math.abs(effect.steps()))
            .toArray();
    long most = unit;
    for (int i = 0; i < columns.length; i++) {
      int column = columns[i];
      long sum = 0;
      for (int term = starts[column]; term < starts[column + 1]; term++) {
        sum += byEffect[terms[term]];
      }
      work += 4 + 2 * (starts[column + 1] - starts[column]);
      collected[i] = sum;
      if (sum > most
          && node.turns().getOrDefault(column, Node.Range.ANY).greatest() == Long.MAX_VALUE) {
        long each = LongMath.divide(sum, matrix.costs[column], RoundingMode.CEILING);
        richest = each > most ? column : richest;
        most = Math.max(most, each);
      }
    }
    work += 300L * matrix.entries;
    return most;
  }

  private static BigInteger times(long one, long other) {
    return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
  }

  private BigInteger worth(int entry, long laps) {
    long value = matrix.value(entry, laps);
    return times(Math.abs(value), prices[value < 0 ? 2 * entry + 1 : 2 * entry]);
  }

  /** The worth is convex in the laps, and bends only where the value passes 0. */
  private long cheapest(int entry) {
    long least = node.least()[entry];
    long greatest = node.greatest()[entry];
    if (least == greatest || prices[2 * entry + 1] < 0) {
      return least;
    }
    if (prices[2 * entry] < 0) {
      return greatest;
    }
    return least >= 0
        ? least
        : greatest < 0 ? greatest : worth(entry, -1).compareTo(worth(entry, 0)) < 0 ? -1 : 0;
  }

  long work() {
    return work;
  }

  /** No plan of the node costs less than this, which is at most the limit. */
  long bound(long limit) {
    BigInteger below = worth.subtract(BigInteger.ONE).divide(BigInteger.valueOf(scale));
    return worth.signum() <= 0
        ? 0
        : below.add(BigInteger.ONE).min(BigInteger.valueOf(limit)).longValueExact();
  }

  /** Whether these columns lack the richest, and that collects more than it costs. */
  boolean wantMoreThan(int[] columns) {
    return richest >= 0 && Arrays.binarySearch(columns, richest) < 0;
  }

  /** The node without the laps and columns that waste too much, but with the needed columns. */
  Node narrowed(long target, int[] needed) {
    BigInteger exactSlack = times(scale, target).subtract(worth);
    long[] least = node.least().clone();
    long[] greatest = node.greatest().clone();
    for (int entry = 0; entry < matrix.entries; entry++) {
      if (least[entry] < greatest[entry]) {
        // Beyond these values, the steps alone are worth more than the entry may collect.
        BigInteger most = worth(entry, cheapest[entry]).add(exactSlack);
        long residue = matrix.value(entry, 0);
        int modulus = matrix.modulus(entry);
        if (prices[2 * entry] > 0 && most.signum() >= 0) {
          greatest[entry] =
              Math.min(
                  greatest[entry],
                  Math.floorDiv(steps(most, prices[2 * entry]) - residue, modulus));
        }
        if (prices[2 * entry + 1] > 0 && most.signum() >= 0) {
          least[entry] =
              Math.max(
                  least[entry],
                  -Math.floorDiv(steps(most, prices[2 * entry + 1]) + residue, modulus));
        }
      }
    }
    long slack = exactSlack.bitLength() < 62 ? exactSlack.longValue() : Long.MAX_VALUE;
    int[] kept = new int[collected.length];
    int count = 0;
    for (int i = 0; i < collected.length; i++) {
      int column = node.columns()[i];
      long pays =
          matrix.costs[column] == 1
              ? scale
              : Math.min(1L << 62, LongMath.saturatedMultiply(scale, matrix.costs[column]));
      if (pays - collected[i] <= slack || Arrays.binarySearch(needed, column) >= 0) {
        kept[count++] = column;
      }
    }
    return new Node(
        least,
        greatest,
        node.turns(),
        count < kept.length ? Arrays.copyOf(kept, count) : node.columns());
  }

  private static long steps(BigInteger worth, long price) {
    BigInteger steps = worth.divide(BigInteger.valueOf(price));
    return steps.bitLength() < 62 ? steps.longValue() : 1L << 62;
  }

  /** About so many columns that waste least, together with some given ones. */
  int[] richest(int wanted, int[] also) {
    int[] columns = node.columns();
    double[] sample = new double[Math.min(columns.length, 4 * columns.length / wanted + 64)];
    Arrays.setAll(sample, i -> waste((int) ((long) i * columns.length / sample.length)));
    Arrays.sort(sample);
    double most =
        wanted >= columns.length
            ? Double.POSITIVE_INFINITY
            : sample[(int) ((long) wanted * sample.length / columns.length)];
    int[] kept = new int[columns.length];
    int count = 0;
    for (int i = 0, j = 0; i < columns.length; i++) {
      while (j < also.length && also[j] < columns[i]) {
        j++;
      }
      if (waste(i) <= most || columns[i] == richest || (j < also.length && also[j] == columns[i])) {
        kept[count++] = columns[i];
      }
    }
    work += 3L * columns.length;
    return Arrays.copyOf(kept, count);
  }

  /** With a millionth of noise from a hash of the column, since thousands of columns may tie. */
  private double waste(int i) {
    int column = node.columns()[i];
    return unit * (matrix.costs[column] + 1e-15 * (column * 0x9E3779B9)) - collected[i];
  }
}
