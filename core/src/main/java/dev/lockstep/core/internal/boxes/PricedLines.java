package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Shape;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the lines of a lock that have any price. */
public final class PricedLines {
  private PricedLines() {}

  /**
   * The coordinates along an axis at which some entry has a price; all of them, unless every table
   * sees the dials themselves along it.
   */
  public static BitSet across(Shape shape, Prices prices, int axis) {
    BitSet priced = new BitSet();
    int dials = shape.length(axis);
    for (PriceTable table : prices.tables()) {
      if (table.axes().get(axis) != View.DIALS) {
        priced.set(0, dials);
        return priced;
      }
      int stride = 1;
      for (int later = axis + 1; later < shape.axes(); later++) {
        stride *= table.axes().get(later).entries(shape.length(later));
      }
      for (int entry = 0; entry < table.up().length(); entry++) {
        if ((table.up().get(entry) | table.down().get(entry)) != 0) {
          priced.set(entry / stride % dials);
        }
      }
    }
    return priced;
  }

  /**
   * Whether, along some axis, the prices lie on lines of which no set within the width meets two.
   */
  public static boolean areApart(Shape shape, Prices prices, int maxWidth) {
    return IntStream.range(0, shape.axes())
        .anyMatch(
            axis -> {
              int[] lines = across(shape, prices, axis).stream().toArray();
              return prices.tables().stream()
                      .allMatch(
                          table -> table.axes().get(axis) == View.DIALS || shape.length(axis) == 1)
                  && IntStream.range(1, lines.length)
                      .allMatch(i -> lines[i] - lines[i - 1] >= maxWidth);
            });
  }
}
