package dev.lockstep.core.internal.boxsolvers;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * The rank of a matrix modulo a power of a prime, by Gaussian elimination, one row at a time. That
 * is the fewest rows whose multiples add up to each of its own: the length of its Smith normal
 * form.
 *
 * <p>A pivot must be no multiple of the prime. Once only multiples are left, they and the modulus
 * are divided by it.
 */
final class ModularRank {
  private static final long WORK_A_LOOK = 2;
  private static final long WORK_A_PRODUCT = 8;

  private final int prime;
  private final Deque<int[]> rows;
  private int modulus;
  private int pivots;

  /** So many of the last rows are known to be multiples of the prime. */
  private int multiples;

  /** Uses up the rows, whose entries are reduced. */
  ModularRank(int[][] rows, int prime, int modulus) {
    this.rows = new ArrayDeque<>(Arrays.asList(rows));
    this.prime = prime;
    this.modulus = modulus;
  }

  int atLeast() {
    return pivots;
  }

  /** Whether rows are left that could take the rank past a bound. */
  boolean mayExceed(long bound) {
    return !rows.isEmpty() && pivots + rows.size() > bound;
  }

  /** Deals with one more row, and returns the work. */
  long eliminate() {
    if (multiples == rows.size()) {
      rows.forEach(row -> Arrays.setAll(row, column -> row[column] / prime));
      modulus /= prime;
      multiples = 0;
      return WORK_A_PRODUCT * rows.size() * rows.getFirst().length;
    }
    int[] row = rows.removeFirst();
    int[] used = IntStream.range(0, row.length).filter(column -> row[column] != 0).toArray();
    int pivot =
        Arrays.stream(used).filter(column -> row[column] % prime != 0).findFirst().orElse(-1);
    long work = WORK_A_LOOK * row.length;
    if (pivot >= 0) {
      pivots++;
      work += clear(row, used, pivot);
    } else if (used.length > 0) {
      rows.addLast(row);
      multiples++;
    }
    return work;
  }

  /** Subtracts a row from the others, so that they have 0 in its pivot's column. */
  private long clear(int[] row, int[] used, int pivot) {
    long inverse =
        BigInteger.valueOf(row[pivot]).modInverse(BigInteger.valueOf(modulus)).longValue();
    long products = rows.size();
    for (int[] other : rows) {
      if (other[pivot] != 0) {
        long times = (modulus - other[pivot]) * inverse % modulus;
        for (int column : used) {
          other[column] = (int) ((other[column] + times * row[column]) % modulus);
        }
        products += used.length;
      }
    }
    return WORK_A_PRODUCT * products;
  }
}
