package dev.lockstep.line.internal.flicks;

import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The most groups that sum to 0 modulo N, if groups may be taken in fractions: a linear program
 * with a row for each value, so its size does not grow with the counts.
 *
 * <p>The simplex method prices the values, and the cheapest group is a shortest closed walk on the
 * residues. The {@link #limit} is worked out from those prices in integers, so rounding cannot make
 * it false.
 */
final class GroupProgram {
  static final int LARGEST_MODULUS = 256;

  private static final int MOST_PIVOTS = 3000;
  private static final double SCALE = 0x1p36;
  private static final double TOLERANCE = 1e-9;

  private final int modulus;
  private final long[] values;
  private final int[] counts;

  /** The groups in use, as how many of each value they hold, and the inverse of their matrix. */
  private final int[][] basis;

  private final double[][] inverse;

  /** Starts from groups of one value each. */
  private GroupProgram(int modulus, long[] values, int[] counts) {
    this.modulus = modulus;
    this.values = values;
    this.counts = counts;
    this.basis = new int[values.length][values.length];
    this.inverse = new double[values.length][values.length];
    for (int row = 0; row < values.length; row++) {
      basis[row][row] = modulus / IntMath.gcd(modulus, (int) values[row]);
      inverse[row][row] = 1.0 / basis[row][row];
    }
  }

  static GroupProgram solve(int modulus, long[] values, int[] counts) {
    GroupProgram program = new GroupProgram(modulus, values, counts);
    for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
      double[] prices = program.prices();
      int[] group = program.cheapest(whole(prices));
      if (dot(prices, group) > 1 - TOLERANCE) {
        break;
      }
      program.enter(group);
    }
    return program;
  }

  /** No split has more groups than the price of all numbers over that of the cheapest group. */
  long limit() {
    long[] prices = whole(prices());
    return dot(prices, counts) / dot(prices, cheapest(prices));
  }

  /** The solution, rounded down. */
  List<ZeroSums.Group> wholeGroups() {
    List<ZeroSums.Group> groups = new ArrayList<>();
    for (int row = 0; row < basis.length; row++) {
      int[] group = basis[row];
      IntStream members =
          IntStream.range(0, group.length)
              .flatMap(index -> IntStream.range(0, group[index]).map(copy -> index));
      groups.add(
          new ZeroSums.Group(
              ImmutableIntArray.copyOf(members), (int) (dot(inverse[row], counts) + 1e-6)));
    }
    return groups;
  }

  /** The prices at which every group in use costs 1. */
  private double[] prices() {
    double[] prices = new double[values.length];
    for (double[] row : inverse) {
      Arrays.setAll(prices, index -> prices[index] + row[index]);
    }
    return prices;
  }

  private static long[] whole(double[] prices) {
    return Arrays.stream(prices)
        .mapToLong(price -> Math.max(1, Math.round(Math.min(1, price) * SCALE)))
        .toArray();
  }

  /** Dijkstra's algorithm from residue 0 back to it; place N stands for the return. */
  private int[] cheapest(long[] prices) {
    long[] costs = new long[modulus + 1];
    int[] lastValue = new int[modulus + 1];
    boolean[] done = new boolean[modulus + 1];
    Arrays.fill(costs, 1, costs.length, Long.MAX_VALUE);
    for (int at = 0; at != modulus; at = nearest(costs, done)) {
      done[at] = true;
      for (int index = 0; index < values.length; index++) {
        int next = (at + (int) values[index] - 1) % modulus + 1;
        if (costs[at] + prices[index] < costs[next]) {
          costs[next] = costs[at] + prices[index];
          lastValue[next] = index;
        }
      }
    }
    int[] group = new int[values.length];
    for (int at = modulus; at != 0; at = Math.floorMod(at - values[lastValue[at]], modulus)) {
      group[lastValue[at]]++;
    }
    return group;
  }

  private int nearest(long[] costs, boolean[] done) {
    int nearest = modulus;
    for (int at = 1; at < modulus; at++) {
      nearest = !done[at] && costs[at] < costs[nearest] ? at : nearest;
    }
    return nearest;
  }

  /** Takes a group into use, in place of the one that runs out first. */
  private void enter(int[] group) {
    double[] rates = Arrays.stream(inverse).mapToDouble(row -> dot(row, group)).toArray();
    int leaving =
        IntStream.range(0, rates.length)
            .filter(row -> rates[row] > TOLERANCE)
            .boxed()
            .min(Comparator.comparingDouble(row -> dot(inverse[row], counts) / rates[row]))
            .orElseThrow();
    double[] pivot = inverse[leaving];
    Arrays.setAll(pivot, index -> pivot[index] / rates[leaving]);
    for (int row = 0; row < inverse.length; row++) {
      for (int index = 0; row != leaving && index < pivot.length; index++) {
        inverse[row][index] -= rates[row] * pivot[index];
      }
    }
    basis[leaving] = group;
  }

  private static double dot(double[] weights, int[] amounts) {
    double sum = 0;
    for (int index = 0; index < amounts.length; index++) {
      sum += weights[index] * amounts[index];
    }
    return sum;
  }

  private static long dot(long[] weights, int[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToLong(index -> weights[index] * amounts[index])
        .sum();
  }
}
