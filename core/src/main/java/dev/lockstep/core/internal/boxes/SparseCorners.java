package dev.lockstep.core.internal.boxes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of corners of which few have a price, as a scramble leaves them.
 *
 * <p>If boxes may be of any width and turn both ways, the richest between two slices takes the
 * dearest place to rise and the dearest to fall, in whichever order they lie. Only priced corners
 * need be looked at for that.
 */
final class SparseCorners {
  private final FoldedTable table;
  private final int sliceStride;
  private final int placeStride;

  /** For each slice, the places along it that have a price. */
  private final int[][] priced;

  private final TopTwo rises = new TopTwo();
  private final TopTwo falls = new TopTwo();
  private int risesAt;
  private int fallsAt;

  /**
   * The two dearest places. A place without a price is as good as any other, so 0 and 1 stand in.
   */
  private static final class TopTwo {
    long best;
    long second;
    int bestAt;
    int secondAt;

    void clear() {
      best = 0;
      second = 0;
      bestAt = 0;
      secondAt = 1;
    }

    void add(long price, int place) {
      if (place == bestAt) {
        best = price;
      } else if (price > best) {
        second = best;
        secondAt = bestAt;
        best = price;
        bestAt = place;
      } else if (price > second) {
        second = price;
        secondAt = place;
      }
    }
  }

  private SparseCorners(FoldedTable table, int sliceStride, int placeStride, int[][] priced) {
    this.table = table;
    this.sliceStride = sliceStride;
    this.placeStride = placeStride;
    this.priced = priced;
  }

  /** Null if a quarter of the corners have a price, or one is negative. */
  static @Nullable SparseCorners of(FoldedTable table, int across, int along) {
    int count = 0;
    for (int entry = 0; entry < table.up.length; entry++) {
      long either = table.up[entry] | table.down[entry];
      if (either < 0 || (either > 0 && ++count >= table.up.length / 4)) {
        return null;
      }
    }
    int sliceStride = table.stride(across);
    int placeStride = table.stride(along);
    int[][] priced = new int[table.length(across)][];
    Arrays.setAll(
        priced,
        slice ->
            IntStream.range(0, table.length(along))
                .filter(
                    place -> {
                      int entry = slice * sliceStride + place * placeStride;
                      return (table.up[entry] | table.down[entry]) != 0;
                    })
                .toArray());
    return new SparseCorners(table, sliceStride, placeStride, priced);
  }

  int slices() {
    return priced.length;
  }

  /**
   * The most that a box between two slices collects; it runs from {@link #from} to {@link #past}.
   */
  long richest(int one, int other) {
    rises.clear();
    falls.clear();
    look(priced[one], one, other);
    look(priced[other], one, other);
    boolean clash = rises.bestAt == falls.bestAt;
    boolean secondRise = clash && rises.second + falls.best > rises.best + falls.second;
    boolean secondFall = clash && !secondRise;
    risesAt = secondRise ? rises.secondAt : rises.bestAt;
    fallsAt = secondFall ? falls.secondAt : falls.bestAt;
    return (secondRise ? rises.second : rises.best) + (secondFall ? falls.second : falls.best);
  }

  private void look(int[] places, int one, int other) {
    for (int place : places) {
      int a = one * sliceStride + place * placeStride;
      int b = other * sliceStride + place * placeStride;
      rises.add(table.up[a] + table.down[b], place);
      falls.add(table.down[a] + table.up[b], place);
    }
  }

  int from() {
    return Math.min(risesAt, fallsAt);
  }

  int past() {
    return Math.max(risesAt, fallsAt);
  }
}
