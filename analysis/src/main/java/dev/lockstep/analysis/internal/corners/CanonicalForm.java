package dev.lockstep.analysis.internal.corners;

import static dev.lockstep.analysis.internal.corners.CornerSpace.hash;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Picks one lock from each class of symmetric ones, by individualisation and refinement (McKay,
 * "Practical graph isomorphism", 1981). For one thread.
 *
 * <p>Each slice gets a colour, a hash of its corners and of the colours of the slices that cross
 * it. Sorting by colour then orders the slices. Where unequal slices keep one colour, each in turn
 * is singled out. Of the orders so reached the least wins, and it is reached once for each symmetry
 * of the lock itself, apart from swaps of equal slices.
 */
final class CanonicalForm {
  private final CornerSpace space;
  private final int axes;
  private final int slices;

  /** At [multiplier][value]: a hash of their product. */
  private final long[][] hashes;

  /** The colours at each depth of the search. */
  private final long[][] colours;

  private final long[] totals;
  private final long[] sums;
  private final long[] axisColours;

  /** The slices of each axis, sorted by colour. */
  private final int[] sorted;

  private final int[] places;
  private final int[] nonzero;
  private int nonzeros;
  private int[] values = {};
  private int multiplier;

  private long leastColour;
  private long leastKey;
  private long timesReached;

  CanonicalForm(CornerSpace space) {
    this.space = space;
    axes = space.axes;
    slices = space.cornersOf.length;
    hashes = space.hashes;
    colours = new long[slices + 1][slices];
    totals = new long[hashes.length];
    sums = new long[slices];
    axisColours = new long[axes];
    sorted = new int[slices];
    places = new int[space.dials.size()];
    nonzero = new int[space.corners.size()];
  }

  /** The key of the lock that stands for the class of these corners. */
  long key(int[] corners) {
    values = corners;
    nonzeros = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      nonzero[nonzeros] = corner;
      nonzeros += -corners[corner] >>> 31;
    }
    long least = Long.MAX_VALUE;
    for (int factor = 0; factor < totals.length; factor++) {
      long total = 0;
      for (int at = 0; at < nonzeros && totals.length > 1; at++) {
        total += hashes[factor][corners[nonzero[at]]];
      }
      totals[factor] = total;
      least = Math.min(least, total);
    }
    timesReached = 0;
    for (multiplier = 0; multiplier < totals.length; multiplier++) {
      if (totals[multiplier] == least) {
        for (int axis = 0; axis < axes; axis++) {
          int first = space.firstSlice[axis];
          int end = space.firstSlice[axis + 1];
          Arrays.fill(colours[0], first, end, end - first);
        }
        search(0);
      }
    }
    return leastKey;
  }

  /** How many symmetries leave these corners as they are. */
  BigInteger symmetries(int[] corners) {
    key(corners);
    BigInteger count = BigInteger.valueOf(timesReached);
    // The last order that was reached has equal slices side by side, as every order does.
    for (int axis = 0; axis < axes; axis++) {
      int first = space.firstSlice[axis];
      for (int at = first + 1; at <= space.firstSlice[axis + 1]; at++) {
        if (at == space.firstSlice[axis + 1]
            || !space.areEqual(values, sorted[first], sorted[at])) {
          count = count.multiply(BigIntegerMath.factorial(at - first));
          first = at;
        }
      }
    }
    return count;
  }

  private void search(int depth) {
    long[] colour = colours[depth];
    int tied;
    int distinct = 0;
    int before;
    do {
      before = distinct;
      refine(colour);
      distinct = sort(colour);
      tied = distinct == slices ? -1 : leastTie(colour);
    } while (tied >= 0 && distinct > before);
    if (tied < 0) {
      compareOrders(colour);
      return;
    }
    for (int axis = 0; axis < axes; axis++) {
      for (int slice = space.firstSlice[axis]; slice < space.firstSlice[axis + 1]; slice++) {
        if (colour[slice] == colour[tied] && singleOut(axis, slice, depth)) {
          search(depth + 1);
        }
      }
    }
  }

  private void refine(long[] colour) {
    long[] ofValue = hashes[multiplier];
    Arrays.fill(sums, 0);
    for (int at = 0; at < nonzeros; at++) {
      int corner = nonzero[at];
      space.add(sums, corner, hash(ofValue[values[corner]] + space.sum(colour, corner)));
    }
    for (int slice = 0; slice < slices; slice++) {
      colour[slice] = hash(colour[slice] + sums[slice]) >>> 1;
    }
  }

  /**
   * Sorts each axis, and returns how many colours they have, added up. Counting the lesser colours
   * has no branch to mispredict.
   */
  private int sort(long[] colour) {
    int distinct = 0;
    for (int axis = 0; axis < axes; axis++) {
      int first = space.firstSlice[axis];
      int end = space.firstSlice[axis + 1];
      long taken = 0;
      long ranks = 0;
      for (int slice = first; slice < end; slice++) {
        long rank = 0;
        for (int other = first; other < end; other++) {
          rank += (colour[other] - colour[slice]) >>> 63;
        }
        ranks |= 1L << rank;
        int free = Long.numberOfTrailingZeros(~taken & (-1L << rank));
        taken |= 1L << free;
        sorted[first + free] = slice;
      }
      distinct += Long.bitCount(ranks);
    }
    return distinct;
  }

  /** A slice of the least colour that unequal slices of one axis share; −1 if there is none. */
  private int leastTie(long[] colour) {
    int tied = -1;
    for (int axis = 0; axis < axes; axis++) {
      for (int at = space.firstSlice[axis] + 1; at < space.firstSlice[axis + 1]; at++) {
        int slice = sorted[at];
        if (colour[slice] == colour[sorted[at - 1]]
            && (tied < 0 || colour[slice] < colour[tied])
            && !space.areEqual(values, slice, sorted[at - 1])) {
          tied = slice;
        }
      }
    }
    return tied;
  }

  /** Gives a slice and its equals a colour of their own, unless one of them came before it. */
  private boolean singleOut(int axis, int slice, int depth) {
    long[] colour = colours[depth];
    System.arraycopy(colour, 0, colours[depth + 1], 0, slices);
    for (int other = space.firstSlice[axis]; other < space.firstSlice[axis + 1]; other++) {
      if (colour[other] == colour[slice] && space.areEqual(values, slice, other)) {
        if (other < slice) {
          return false;
        }
        colours[depth + 1][other] = hash(~colour[slice]);
      }
    }
    return true;
  }

  /** Holds the sorted slices against the least so far, in each order of the axes by colour. */
  private void compareOrders(long[] colour) {
    long whole = 0;
    for (int axis = 0; axis < axes; axis++) {
      long sum = 0;
      for (int slice = space.firstSlice[axis]; slice < space.firstSlice[axis + 1]; slice++) {
        sum += colour[slice];
      }
      axisColours[axis] = sum;
      whole += hash(sum);
    }
    if (timesReached > 0 && whole > leastColour) {
      return;
    }
    for (int[] order : space.transpositions) {
      if (ascends(order)) {
        long key = pack(order);
        if (timesReached == 0 || whole < leastColour || key < leastKey) {
          leastColour = whole;
          leastKey = key;
          timesReached = 0;
        }
        timesReached += key == leastKey ? 1 : 0;
      }
    }
  }

  private boolean ascends(int[] order) {
    for (int later = 1; later < axes; later++) {
      for (int axis = 0; axis < later; axis++) {
        if (space.dials.length(axis) == space.dials.length(later)
            && axisColours[order[axis]] > axisColours[order[later]]) {
          return false;
        }
      }
    }
    return true;
  }

  private long pack(int[] order) {
    places[0] = 0;
    int count = 1;
    for (int axis : order) {
      int first = space.firstSlice[axis];
      int length = space.dials.length(axis);
      int stride = space.corners.stride(axis);
      for (int from = count - 1; from >= 0; from--) {
        int place = places[from];
        for (int at = 0; at < length; at++) {
          places[from * length + at] = place + (sorted[first + at] - first) * stride;
        }
      }
      count *= length;
    }
    int[] product = space.products[multiplier];
    long key = 0;
    for (int place : places) {
      key = key * space.modulus + product[values[place]];
    }
    return key;
  }
}
