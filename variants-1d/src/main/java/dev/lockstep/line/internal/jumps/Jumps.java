package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.Combination;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.TableView;
import java.util.Arrays;

/**
 * The jumps of f modulo N, and the least that any lift of f must rise.
 *
 * <p>Taken in [0, N) the jumps sum to kN. A lift lowers k of them by N, best the k largest (Houston
 * 2014). Those are found by counting digits, the most significant first, so nothing is sorted or
 * stored.
 */
public final class Jumps {
  private static final int DIGIT_BITS = 10;

  /** Raw jumps lie within ±2N, so up to this N each has a counter of its own in a byte's range. */
  private static final int FEW_SYMBOLS = 64;

  private static final int MANY_DIALS = 1024;

  private final Problem problem;
  private final int count;
  private final long beforeFirst;
  private long rise;
  private long threshold;
  private long atThreshold;
  private long loweredAtThreshold;

  private Jumps(Problem problem, boolean cyclic) {
    int dials = problem.shape().size();
    this.problem = problem;
    this.count = cyclic ? dials : dials + 1;
    this.beforeFirst = cyclic ? problem.difference(dials - 1) : 0;
    if (problem.lock().wraps()) {
      select();
    } else {
      for (int i = 0; i < count; i++) {
        rise += Math.max(0, jump(i));
      }
    }
  }

  /** The n + 1 jumps of a row, with 0 beyond both ends. */
  public static Jumps ofRow(Problem problem) {
    return new Jumps(problem, false);
  }

  /** The n jumps round a ring. */
  public static Jumps ofRing(Problem problem) {
    return new Jumps(problem, true);
  }

  /** The least sum of rises over all lifts. */
  public long leastRise() {
    return rise;
  }

  /**
   * Prices that prove {@link #leastRise}. With t the threshold, rising costs N − t and falling t,
   * so each jump is cheapest the way that the lift takes it, and every run collects N.
   */
  public Prices prices() {
    TableView view =
        TableView.along(problem.shape(), count > problem.shape().size() ? View.JUMPS : View.CYCLIC);
    if (!problem.lock().wraps()) {
      return Prices.of(1, view.pricedEvenly(1, 0));
    }
    long modulus = problem.lock().modulus();
    return Prices.of(modulus, view.pricedEvenly(modulus - threshold, threshold));
  }

  /** A lift that rises no more than it must. Equal jumps take turns, which keeps it flat. */
  public long[] lift() {
    long[] lift = new long[problem.shape().size()];
    if (!problem.lock().wraps()) {
      Arrays.setAll(lift, problem::difference);
      return lift;
    }
    long modulus = problem.lock().modulus();
    long level = beforeFirst;
    long share = atThreshold / 2;
    for (int dial = 0; dial < lift.length; dial++) {
      long jump = jump(dial);
      share += jump == threshold ? loweredAtThreshold : 0;
      boolean tieLowered = share >= atThreshold;
      share -= tieLowered ? atThreshold : 0;
      level += jump - (jump > threshold || tieLowered ? modulus : 0);
      lift[dial] = level;
    }
    return lift;
  }

  private long jump(int i) {
    long after = i < problem.shape().size() ? problem.difference(i) : 0;
    return problem.lock().reduce(after - (i > 0 ? problem.difference(i - 1) : beforeFirst));
  }

  /** Narrows down, digit by digit, the size at which lowering stops. */
  private void select() {
    int modulus = problem.lock().modulus();
    int bits = 32 - Integer.numberOfLeadingZeros(modulus);
    int shift = (bits - 1) / DIGIT_BITS * DIGIT_BITS;
    long toLower = -1;
    for (; shift >= 0; shift -= DIGIT_BITS) {
      int[] counts = new int[Math.min(modulus, 1 << DIGIT_BITS)];
      long[] sums = new long[counts.length];
      if (modulus <= FEW_SYMBOLS && count >= MANY_DIALS) {
        countSmall(counts);
        Arrays.setAll(sums, size -> (long) size * counts[size]);
      } else {
        countDigits(shift, counts, sums);
      }
      if (toLower < 0) {
        for (long sum : sums) {
          rise += sum;
        }
        toLower = rise / modulus;
      }
      int digit = counts.length - 1;
      for (; counts[digit] <= toLower; digit--) {
        toLower -= counts[digit];
        rise -= sums[digit];
      }
      threshold = threshold << DIGIT_BITS | digit;
      atThreshold = counts[digit];
    }
    loweredAtThreshold = toLower;
    rise -= toLower * threshold;
  }

  /** Counts and sums, by their next digit, the jumps that begin with the digits found so far. */
  private void countDigits(int shift, int[] counts, long[] sums) {
    for (int i = 0; i < count; i++) {
      long jump = jump(i);
      if (jump >> (shift + DIGIT_BITS) == threshold) {
        int digit = (int) (jump >> shift) & ((1 << DIGIT_BITS) - 1);
        counts[digit]++;
        sums[digit] += jump;
      }
    }
  }

  /** The hot loop: counts jumps unreduced, and leaves the modulus to the 256 counters. */
  private void countSmall(int[] counts) {
    Combination start = problem.start();
    Combination target = problem.target();
    int dials = problem.shape().size();
    int[] raw = new int[256];
    int before = (int) beforeFirst;
    for (int dial = 0; dial < dials; dial++) {
      int level = target.get(dial) - start.get(dial);
      raw[(level - before) & 255]++;
      before = level;
    }
    if (count > dials) {
      raw[-before & 255]++;
    }
    for (int i = 0; i < raw.length; i++) {
      counts[Math.floorMod((byte) i, counts.length)] += raw[i];
    }
  }
}
