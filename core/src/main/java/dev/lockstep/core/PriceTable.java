package dev.lockstep.core;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import java.util.List;

/**
 * A view of a combination as a table of numbers, with a price for each step that an entry rises or
 * falls.
 *
 * @param axes how each axis of the lock is seen
 * @param up the price of raising each entry by one, in reading order
 * @param down the price of lowering it
 */
public record PriceTable(ImmutableList<View> axes, ImmutableLongArray up, ImmutableLongArray down) {
  /** How a table sees the n values along one axis. */
  public enum View {
    /** The values themselves. */
    DIALS,
    /** The n + 1 differences of each value and the one before, with 0 beyond both ends. */
    JUMPS,
    /**
     * The n differences of each value and the one before, where the last comes before the first.
     */
    CYCLIC;

    /** The number of entries along an axis of so many dials. */
    public int entries(int dials) {
      return this == JUMPS ? dials + 1 : dials;
    }
  }

  /** The table with copies of these prices. */
  public static PriceTable of(List<View> axes, long[] up, long[] down) {
    return new PriceTable(
        ImmutableList.copyOf(axes), ImmutableLongArray.copyOf(up), ImmutableLongArray.copyOf(down));
  }

  @Override
  public String toString() {
    return up.length() + " prices on " + axes;
  }
}
