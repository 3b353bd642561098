package dev.lockstep.core.internal.algebra;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Vectors brought to echelon form modulo any N (Howell form), or over the integers (Hermite form).
 *
 * <p>Vectors are stored from their first to their last non-zero entry, and the steps are logged
 * rather than applied to a transform, so a banded system takes time linear in its length.
 */
final class Echelon {
  private static final long MOST_ENTRIES = 20_000_000;
  private static final int MOST_STEPS = 4_000_000;

  /** Vector {@code to} lost {@code times} vector {@code from}. */
  private record Step(int to, int from, BigInteger times) {}

  /** The entries from {@code lead} on; the first is not zero, and a zero vector has none. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Vector(int lead, BigInteger[] entries) {
    boolean isZero() {
      return entries.length == 0;
    }

    BigInteger head() {
      return entries[0];
    }

    BigInteger at(int row) {
      return row >= lead && row - lead < entries.length ? entries[row - lead] : BigInteger.ZERO;
    }
  }

  private static final Vector ZERO = new Vector(0, new BigInteger[0]);

  /** Zero stands for the integers. */
  private final BigInteger modulus;

  private final List<Vector> vectors = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final NavigableMap<Integer, List<Integer>> waiting = new TreeMap<>();
  private final NavigableMap<Integer, Integer> pivots = new TreeMap<>();
  private int given;
  private long stored;

  /** An empty system modulo this number, or over the integers if it is 0. */
  Echelon(long modulus) {
    this.modulus = BigInteger.valueOf(modulus);
  }

  /**
   * Adds a vector that is zero before row {@code lead}; false if the system has grown too large.
   */
  @CanIgnoreReturnValue
  boolean add(int lead, long[] entries) {
    vectors.add(ZERO);
    replace(given++, vector(lead, entries.length, row -> BigInteger.valueOf(entries[row - lead])));
    queue(given - 1);
    return stored <= MOST_ENTRIES;
  }

  /** Eliminates; false if stopped, or if the system grows too large. */
  boolean reduce(BooleanSupplier stop) {
    while (!waiting.isEmpty()) {
      int row = waiting.firstKey();
      List<Integer> here = waiting.pollFirstEntry().getValue();
      int pivot =
          Collections.min(
              here,
              Comparator.comparing((Integer id) -> vectors.get(id).head().abs())
                  .thenComparingInt(id -> vectors.get(id).entries().length));
      if (here.size() == 1) {
        settle(row, pivot);
        continue;
      }
      // One round of Euclid's algorithm on the leading entries.
      for (int id : here) {
        if (id != pivot) {
          subtract(id, pivot, vectors.get(id).head().divide(vectors.get(pivot).head()));
        }
        queue(id);
        if (stored > MOST_ENTRIES || steps.size() > MOST_STEPS || stop.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many times each given vector goes into the target; empty if no combination makes it. */
  Optional<BigInteger[]> solve(long[] target) {
    BigInteger[] left =
        Arrays.stream(target).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    BigInteger[] times = zeros();
    for (int row = 0; row < left.length; row++) {
      if (left[row].signum() == 0) {
        continue;
      }
      Integer id = pivots.get(row);
      if (id == null) {
        return Optional.empty();
      }
      Vector pivot = vectors.get(id);
      BigInteger divisor = pivot.head().gcd(modulus);
      if (left[row].mod(divisor).signum() != 0) {
        return Optional.empty();
      }
      BigInteger unit = pivot.head().divide(divisor);
      BigInteger inverse = modulus.signum() == 0 ? unit : unit.modInverse(modulus.divide(divisor));
      times[id] = reduced(left[row].divide(divisor).multiply(inverse));
      for (int at = row; at < row + pivot.entries().length; at++) {
        left[at] = reduced(left[at].subtract(times[id].multiply(pivot.at(at))));
      }
    }
    return Optional.of(inGivenVectors(times));
  }

  /** Whether no combination of the given vectors, other than the empty one, is zero. */
  boolean isIndependent() {
    return pivots.size() == given && (modulus.signum() == 0 || vectors.size() == given);
  }

  /** Combinations of the given vectors that are zero, and that generate all such. */
  Stream<BigInteger[]> kernel() {
    return IntStream.range(0, vectors.size())
        .filter(id -> vectors.get(id).isZero())
        .mapToObj(
            id -> {
              BigInteger[] times = zeros();
              times[id] = BigInteger.ONE;
              return inGivenVectors(times);
            });
  }

  /** Modulo N: how many multiples of each pivot are needed to reach the whole span once. */
  long[] orders() {
    return pivots.values().stream().mapToLong(id -> order(id).longValueExact()).toArray();
  }

  /** Modulo N: the pivots, each with this many entries. */
  long[][] basis(int length) {
    return pivots.values().stream()
        .map(vectors::get)
        .map(
            pivot ->
                IntStream.range(0, length).mapToLong(row -> pivot.at(row).longValue()).toArray())
        .toArray(long[][]::new);
  }

  /** The row of each pivot, ascending. */
  int[] pivotRows() {
    return pivots.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Modulo N: the entries of the pivot in this row, from there to its last that is not zero. */
  long[] pivot(int row) {
    Vector pivot = vectors.get(Objects.requireNonNull(pivots.get(row)));
    return Stream.of(pivot.entries()).mapToLong(BigInteger::longValueExact).toArray();
  }

  /** A pivot that is no unit has a multiple that vanishes in its row but perhaps not below. */
  private void settle(int row, int pivot) {
    pivots.put(row, pivot);
    if (!order(pivot).equals(modulus)) {
      vectors.add(ZERO);
      subtract(vectors.size() - 1, pivot, order(pivot));
      queue(vectors.size() - 1);
    }
  }

  private BigInteger order(int pivot) {
    return modulus.divide(vectors.get(pivot).head().gcd(modulus));
  }

  private void subtract(int to, int from, BigInteger times) {
    Vector a = vectors.get(to);
    Vector b = vectors.get(from);
    int end = Math.max(a.lead() + a.entries().length, b.lead() + b.entries().length);
    replace(
        to,
        vector(
            b.lead(),
            end - b.lead(),
            row ->
                b.at(row).signum() == 0
                    ? a.at(row)
                    : a.at(row).subtract(times.multiply(b.at(row)))));
    steps.add(new Step(to, from, times));
  }

  private Vector vector(int lead, int length, IntFunction<BigInteger> entry) {
    BigInteger[] entries = new BigInteger[length];
    int first = length;
    int end = length;
    for (int i = 0; i < length; i++) {
      entries[i] = reduced(entry.apply(lead + i));
      if (entries[i].signum() != 0) {
        first = Math.min(first, i);
        end = i + 1;
      }
    }
    return first == length
        ? ZERO
        : new Vector(lead + first, Arrays.copyOfRange(entries, first, end));
  }

  private void replace(int id, Vector vector) {
    stored += vector.entries().length - vectors.set(id, vector).entries().length;
  }

  private void queue(int id) {
    if (!vectors.get(id).isZero()) {
      waiting.computeIfAbsent(vectors.get(id).lead(), row -> new ArrayList<>()).add(id);
    }
  }

  private BigInteger[] inGivenVectors(BigInteger[] times) {
    for (Step step : Lists.reverse(steps)) {
      if (times[step.to()].signum() != 0) {
        BigInteger carried = step.times().multiply(times[step.to()]);
        times[step.from()] = reduced(times[step.from()].subtract(carried));
      }
    }
    return Arrays.copyOf(times, given);
  }

  private BigInteger[] zeros() {
    BigInteger[] zeros = new BigInteger[vectors.size()];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  private BigInteger reduced(BigInteger value) {
    if (modulus.signum() == 0) {
      return value;
    }
    return value.bitLength() < Long.SIZE
        ? BigInteger.valueOf(Math.floorMod(value.longValue(), modulus.longValue()))
        : value.mod(modulus);
  }
}
