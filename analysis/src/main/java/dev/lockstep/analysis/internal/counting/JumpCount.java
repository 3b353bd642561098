package dev.lockstep.analysis.internal.counting;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.math.BigIntegerMath;
import dev.lockstep.analysis.internal.work.Workers;
import dev.lockstep.line.Intervals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * How many classic rows have each cost, by counting over the residues of their jumps.
 *
 * <p>The rows of n dials are the lists of n + 1 residues that sum to a multiple of N. The optimal
 * lift takes the largest residues r as falls of N − r and the rest as rises of r, so that rises and
 * falls have the same sum: the cost. Let t be the smallest residue that falls. Then some jumps are
 * below t and rise, some are above t and fall, and the others equal t, of which at least one falls.
 * Each list is counted once, under its t and those numbers.
 */
public final class JumpCount {
  private static final double MOST_STEPS = 5e8;

  private final int jumps;
  private final int modulus;
  private final BigInteger[] counts;

  private JumpCount(int dials, int modulus) {
    this.jumps = dials + 1;
    this.modulus = modulus;
    this.counts = zeros((int) Intervals.worstCase(dials, modulus) + 1);
    counts[0] = ONE;
  }

  /** Whether the O(N² n⁴) steps are within the limit. */
  public static boolean reaches(int dials, int modulus) {
    double square = Math.pow(dials + 1.0, 2);
    return Math.pow(modulus - 1.0, 2) * square * (square / 24 + 2) <= MOST_STEPS;
  }

  /** The number of rows of each cost from 0 to the worst. Incomplete after an interruption. */
  public static BigInteger[] of(
      int dials, int modulus, int threads, BiConsumer<Long, Long> progress) {
    JumpCount count = new JumpCount(dials, modulus);
    Workers.run(modulus - 1, threads, index -> count.addThreshold((int) index + 1), progress);
    return count.counts;
  }

  private boolean addThreshold(int rise) {
    int fall = modulus - rise;
    BigInteger[][] rises = sums(0, rise - 1);
    BigInteger[][] falls = sums(1, fall - 1);
    BigInteger[] found = zeros(counts.length);
    for (int below = 0; below < jumps; below++) {
      BigInteger placesBelow = BigIntegerMath.binomial(jumps, below);
      for (int above = 0; below + above < jumps; above++) {
        if (Thread.currentThread().isInterrupted()) {
          return false;
        }
        int ties = jumps - below - above;
        BigInteger[] lists = zeros(counts.length);
        for (int falling = 1; falling <= ties; falling++) {
          addEqualSums(lists, rises[below], (ties - falling) * rise, falls[above], falling * fall);
        }
        BigInteger places = placesBelow.multiply(BigIntegerMath.binomial(jumps - below, above));
        Arrays.setAll(found, cost -> found[cost].add(places.multiply(lists[cost])));
      }
    }
    synchronized (counts) {
      Arrays.setAll(counts, cost -> counts[cost].add(found[cost]));
    }
    return true;
  }

  private static void addEqualSums(
      BigInteger[] lists, BigInteger[] rises, int tiedRise, BigInteger[] falls, int tiedFall) {
    int end = Math.min(lists.length, Math.min(tiedRise + rises.length, tiedFall + falls.length));
    for (int cost = Math.max(tiedRise, tiedFall); cost < end; cost++) {
      lists[cost] = lists[cost].add(rises[cost - tiedRise].multiply(falls[cost - tiedFall]));
    }
  }

  /** At [k][s]: the lists of k numbers from least to most with sum s, up to the worst cost. */
  private BigInteger[][] sums(int least, int most) {
    BigInteger[][] ways = new BigInteger[jumps][];
    ways[0] = new BigInteger[] {ONE};
    for (int k = 1; k < jumps; k++) {
      ways[k] = new BigInteger[Math.min(counts.length, k * most + 1)];
      BigInteger window = ZERO;
      for (int sum = 0; sum < ways[k].length; sum++) {
        window = window.add(at(ways[k - 1], sum - least)).subtract(at(ways[k - 1], sum - most - 1));
        ways[k][sum] = window;
      }
    }
    return ways;
  }

  private static BigInteger at(BigInteger[] values, int index) {
    return index >= 0 && index < values.length ? values[index] : ZERO;
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
