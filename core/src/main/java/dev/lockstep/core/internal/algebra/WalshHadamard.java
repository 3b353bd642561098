package dev.lockstep.core.internal.algebra;

import dev.lockstep.core.internal.steps.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The cheapest of 2^k plans modulo 2, in a few steps for each plan however many sets there are.
 *
 * <p>A plan is one given plan plus a choice among k combinations that change nothing. A set's
 * <em>column</em> has a bit for each of these that turns it, so the choice flips the set if it
 * shares an odd number of bits with the column. Enter each set's cost at the index of its column,
 * negated if the given plan turns it. The Walsh–Hadamard transform of that table holds, for every
 * choice, the cost of the sets left alone less that of the sets turned. It is made in blocks that
 * fit the processor's cache, one for each value of the high bits of the choice.
 */
final class WalshHadamard {
  private static final int BLOCK_BITS = 12;
  private static final int MOST_TASKS = 64;

  /**
   * The best choice among those tried.
   *
   * @param saving the cost of the sets that it leaves alone, less that of those it turns
   * @param whole whether none was left out
   */
  record Best(long choice, long saving, boolean whole) {}

  private final long[] columns;
  private final long[] signedCosts;
  private final int lowBits;
  private final long blocks;

  /** Takes each of the vectors as the turns, 0 or 1, of every set. */
  WalshHadamard(long[] plan, long[][] basis, long[] costs) {
    this.columns = new long[plan.length];
    this.signedCosts = new long[plan.length];
    this.lowBits = Math.min(basis.length, BLOCK_BITS);
    this.blocks = 1L << (basis.length - lowBits);
    for (int set = 0; set < plan.length; set++) {
      signedCosts[set] = plan[set] == 0 ? costs[set] : -costs[set];
      for (int bit = 0; bit < basis.length; bit++) {
        columns[set] |= basis[bit][set] << bit;
      }
    }
  }

  /** The work for each plan, in steps of about a nanosecond. */
  static double stepsEachPlan(int sets) {
    return 3 + (double) sets / (1 << BLOCK_BITS);
  }

  /** Tries every choice, unless the attempt ends first. */
  Best search(Slice slice) {
    long tasks = Math.min(blocks, MOST_TASKS);
    List<Supplier<Best>> parts = new ArrayList<>();
    for (long first = 0; first < blocks; first += blocks / tasks) {
      long from = first;
      parts.add(() -> search(from, from + blocks / tasks, slice.attempt()::isOver));
    }
    List<Best> bests = slice.all(parts);
    Best best = Collections.max(bests, Comparator.comparingLong(Best::saving));
    return new Best(best.choice(), best.saving(), bests.stream().allMatch(Best::whole));
  }

  /** The turns of a set, 0 or 1, in the plan of a choice. */
  int turns(long choice, int set) {
    return (Long.bitCount(choice & columns[set]) + (signedCosts[set] < 0 ? 1 : 0)) & 1;
  }

  private Best search(long from, long to, BooleanSupplier stop) {
    long[] table = new long[1 << lowBits];
    long choice = 0;
    long saving = Long.MIN_VALUE;
    for (long block = from; block < to; block++) {
      if (stop.getAsBoolean()) {
        return new Best(choice, saving, false);
      }
      fill(table, block << lowBits);
      transform(table);
      for (int low = 0; low < table.length; low++) {
        if (table[low] > saving) {
          saving = table[low];
          choice = block << lowBits | low;
        }
      }
    }
    return new Best(choice, saving, true);
  }

  private void fill(long[] table, long high) {
    Arrays.fill(table, 0);
    for (int set = 0; set < columns.length; set++) {
      int sign = 1 - 2 * (Long.bitCount(high & columns[set]) & 1);
      table[(int) columns[set] & (table.length - 1)] += sign * signedCosts[set];
    }
  }

  /** Two bits of the index at a time, which halves the passes over the table. */
  private static void transform(long[] table) {
    int span = 1;
    for (; 4 * span <= table.length; span *= 4) {
      for (int base = 0; base < table.length; base += 4 * span) {
        for (int i = base; i < base + span; i++) {
          long lowSum = table[i] + table[i + span];
          long lowDifference = table[i] - table[i + span];
          long highSum = table[i + 2 * span] + table[i + 3 * span];
          long highDifference = table[i + 2 * span] - table[i + 3 * span];
          table[i] = lowSum + highSum;
          table[i + span] = lowDifference + highDifference;
          table[i + 2 * span] = lowSum - highSum;
          table[i + 3 * span] = lowDifference - highDifference;
        }
      }
    }
    for (int i = 0; i + span < table.length; i++) {
      long difference = table[i] - table[i + span];
      table[i] += table[i + span];
      table[i + span] = difference;
    }
  }
}
