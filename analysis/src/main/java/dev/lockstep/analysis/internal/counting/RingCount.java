package dev.lockstep.analysis.internal.counting;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How many classic rings have each cost; docs/algorithms.md proves the cost of one.
 *
 * <p>From cost N up, there are N rings for each row of one dial fewer. Below N − 1 the cost depends
 * only on the first dial and the sequence of non-zero jumps, of which there are at most 2(N − 2). A
 * sequence of j jumps fits in C(n, j) ways. Cost N − 1 takes the rest.
 */
public final class RingCount {
  /** The work grows about threefold with each symbol. */
  private static final int MOST_SYMBOLS = 13;

  /** By modulus and most jumps, so that a table of many lengths works each out once. */
  private static final Map<List<Integer>, long[][]> EASY = new ConcurrentHashMap<>();

  private RingCount() {}

  /** Whether the count is within the limits, for a ring of two dials or more. */
  public static boolean reaches(int dials, int modulus) {
    return modulus <= MOST_SYMBOLS && JumpCount.reaches(dials - 1, modulus);
  }

  /**
   * The number of rings of each cost from 0 to the worst, if {@link HardestRows#decideRing}.
   *
   * <p>An interruption leaves it incomplete, or throws {@link CancellationException}.
   */
  public static BigInteger[] of(
      int dials, int modulus, int threads, BiConsumer<Long, Long> progress) {
    BigInteger symbols = BigInteger.valueOf(modulus);
    BigInteger[] counts = JumpCount.of(dials - 1, modulus, threads, progress);
    Arrays.setAll(
        counts, cost -> cost < modulus ? BigInteger.ZERO : counts[cost].multiply(symbols));
    int most = Math.max(0, Math.min(dials, 2 * (modulus - 2)));
    long[][] easy = EASY.computeIfAbsent(List.of(modulus, most), key -> easy(modulus, most));
    for (int jumps = 0; jumps <= most; jumps++) {
      BigInteger places = BigIntegerMath.binomial(dials, jumps);
      for (int cost = 0; cost < modulus - 1; cost++) {
        counts[cost] = counts[cost].add(places.multiply(BigInteger.valueOf(easy[jumps][cost])));
      }
    }
    counts[modulus - 1] = Arrays.stream(counts).reduce(symbols.pow(dials), BigInteger::subtract);
    return counts;
  }

  /** At [j][c]: the choices of a first dial and j non-zero jumps that cost c, for c below N − 1. */
  private static long[][] easy(int modulus, int mostJumps) {
    long[][] ways = new long[mostJumps + 1][modulus];
    Map<Walk, Long> walks = Map.of(new Walk(0, 1, ImmutableIntArray.copyOf(new int[modulus])), 1L);
    for (int jumps = 0; jumps <= mostJumps; jumps++) {
      Map<Walk, Long> longer = new HashMap<>();
      for (Map.Entry<Walk, Long> entry : walks.entrySet()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        Walk walk = entry.getKey();
        for (int first = 0; walk.at == 0 && first < modulus; first++) {
          ways[jumps][walk.cost(first)] += entry.getValue();
        }
        for (int value = 0; jumps < mostJumps && value < modulus; value++) {
          Walk next = value == walk.at ? null : walk.to(value);
          if (next != null) {
            longer.merge(next, entry.getValue(), Math::addExact);
          }
        }
      }
      walks = longer;
    }
    return ways;
  }

  /**
   * All that matters of some dials in turn, with values counted from that of the first.
   *
   * @param at the last value
   * @param seen a bit for each value that has occurred
   * @param rises for each threshold t, the rises of the lift that lowers the values above t by N;
   *     capped at N − 1, and counting the way back to the first dial
   */
  private record Walk(int at, int seen, ImmutableIntArray rises) {
    /** With one more value; null if every lift then rises by N − 1 or more. */
    @Nullable Walk to(int value) {
      int cap = rises.length() - 1;
      int[] more = rises.toArray();
      for (int t = 0; t <= cap; t++) {
        int from = lifted(at, t);
        int to = lifted(value, t);
        int detour = Math.max(0, to - from) + Math.max(0, -to) - Math.max(0, -from);
        more[t] = Math.min(cap, more[t] + detour);
      }
      return Ints.min(more) == cap
          ? null
          : new Walk(value, seen | 1 << value, ImmutableIntArray.copyOf(more));
    }

    /** The cost of the closed ring if its first dial shows this, capped at N − 1. */
    int cost(int first) {
      int modulus = rises.length();
      int least = modulus - 1;
      for (int t = 0; t < modulus; t++) {
        int low = first;
        int high = first;
        for (int value = 0; value < modulus; value++) {
          if ((seen >> value & 1) != 0) {
            low = Math.min(low, first + lifted(value, t));
            high = Math.max(high, first + lifted(value, t));
          }
        }
        int height = Math.min(Math.max(high, -low), Math.max(high - modulus, modulus - low));
        least = Math.min(least, Math.max(rises.get(t), height));
      }
      return least;
    }

    private int lifted(int value, int threshold) {
      return value > threshold ? value - rises.length() : value;
    }
  }
}
