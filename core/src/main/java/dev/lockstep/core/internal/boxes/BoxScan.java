package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the boxes that collect more than the scale of some prices, without listing boxes.
 *
 * <p>It tries every run along all axes but the longest. Along that one, what a box collects is a
 * sum of one number for where it begins and one for where it ends, so a sliding maximum finds the
 * best. On an n×n grid that takes O(n³) time.
 */
final class BoxScan {
  private static final int MOST_BUCKETS = 1 << 15;

  /** About a tenth of a second. A scan of fewer steps always runs to its end. */
  private static final long STEPS_BETWEEN_STOPS = 2_000_000;

  /** Folding the tables down to a line takes longer than scanning a short one. */
  private static final int STEPS_TO_A_LINE = 50;

  private final Shape shape;
  private final Rules rules;
  private final boolean wrapping;
  private final long scale;
  private final BooleanSupplier stop;
  private long stepsToStop = STEPS_BETWEEN_STOPS;

  /** Where a run along each axis may begin and end. Dials without a price add nothing to it. */
  private final BitSet[] ends;

  /** The axes, from that with the fewest {@link #ends} to that with the most. */
  private final int[] order;

  /** The tables, with one more axis summed away at each depth. */
  private final FoldedTable[][] tables;

  private final long[] opening;
  private final long[] closing;
  private final int[] window;

  /** Dials fall into buckets. Each keeps the richest box that begins there, and that ends there. */
  private final long[] richest;

  private final DialSet[] boxes;

  private BoxScan(Shape shape, Rules rules, boolean wrapping, Prices prices, BooleanSupplier stop) {
    this.shape = shape;
    this.rules = rules;
    this.wrapping = wrapping;
    this.scale = prices.scale();
    this.stop = stop;
    this.ends = new BitSet[shape.axes()];
    Arrays.setAll(ends, axis -> PricedLines.across(shape, prices, axis));
    this.order =
        IntStream.range(0, shape.axes())
            .boxed()
            .sorted(Comparator.comparingInt(axis -> ends[axis].cardinality()))
            .mapToInt(axis -> axis)
            .toArray();
    this.tables = new FoldedTable[order.length][];
    tables[0] =
        prices.tables().stream()
            .map(table -> FoldedTable.of(shape, table))
            .toArray(FoldedTable[]::new);
    for (int depth = 1; depth < order.length; depth++) {
      int axis = order[depth - 1];
      tables[depth] =
          Arrays.stream(tables[depth - 1])
              .map(table -> table.without(axis))
              .toArray(FoldedTable[]::new);
    }
    int longest = shape.length(order[order.length - 1]);
    this.opening = new long[longest];
    this.closing = new long[wrapping ? 2 * longest : longest + 1];
    this.window = new int[longest];
    this.richest = new long[2 * Math.min(shape.size(), MOST_BUCKETS)];
    this.boxes = new DialSet[richest.length];
  }

  /**
   * The box that collects most, if that is more than the scale, and many others that do.
   *
   * @throws ArithmeticException if a sum of prices could overflow
   * @throws CancellationException if told to stop, since part of a scan shows nothing
   */
  static Stream<DialSet> richest(
      Shape shape, Rules rules, boolean wrapping, Prices prices, BooleanSupplier stop) {
    if (prices.tables().stream().mapToDouble(table -> mostCollected(shape, table)).sum() > 0x1p61) {
      throw new ArithmeticException("prices too large");
    }
    if (prices.tables().size() == 1
        && LevelPrices.areLevel(shape, wrapping, prices.tables().get(0))) {
      return Stream.of(DialSet.box(0, 0));
    }
    BoxScan scan = new BoxScan(shape, rules, wrapping, prices, stop);
    scan.scan(0, 0, 0);
    return Arrays.stream(scan.boxes).filter(Objects::nonNull).distinct();
  }

  private static double mostCollected(Shape shape, PriceTable table) {
    double sum = 0;
    double dearest = 0;
    for (int entry = 0; entry < table.up().length(); entry++) {
      double price =
          Math.max(
              Math.abs((double) table.up().get(entry)), Math.abs((double) table.down().get(entry)));
      sum += price;
      dearest = price > dearest ? price : dearest;
    }
    for (int axis = 0; axis < shape.axes(); axis++) {
      dearest *= table.axes().get(axis) == View.DIALS ? shape.length(axis) : 4;
    }
    return Math.min(sum, dearest);
  }

  private void scan(int depth, int first, int last) {
    int axis = order[depth];
    if (depth == order.length - 1) {
      spend(STEPS_TO_A_LINE + opening.length);
      for (int sign = 1; sign >= -1; sign -= 2) {
        if (rules.direction().allows(sign)) {
          scanLine(axis, sign, first, last);
        }
      }
      return;
    }
    int dials = shape.length(axis);
    SparseCorners sparse = sparseCorners(depth);
    if (sparse != null) {
      scanSparse(sparse, axis, first, last);
      return;
    }
    for (int from = ends[axis].nextSetBit(0); from >= 0; from = ends[axis].nextSetBit(from + 1)) {
      int room = Math.min(rules.maxWidth(), wrapping ? dials : dials - from);
      for (int length = 1; length <= room; length++) {
        int past = from + length;

        for (int table = 0; table < tables[depth].length; table++) {
          tables[depth + 1][table].fold(tables[depth][table], axis, dials, from, length);
        }
        int end = (past - 1) % dials;
        if (ends[axis].get(end) && (length < dials || from == ends[axis].nextSetBit(0))) {
          int stride = shape.stride(axis);
          scan(
              depth + 1,
              first + (length < dials ? from : 0) * stride,
              last + (length < dials ? end : dials - 1) * stride);
        }
      }
    }
  }

  private void spend(long steps) {
    stepsToStop -= steps;
    if (stepsToStop <= 0) {
      stepsToStop = STEPS_BETWEEN_STOPS;
      if (stop.getAsBoolean()) {
        throw new CancellationException();
      }
    }
  }

  /**
   * The short cut for the last two axes, if there are no rules and a box is four corners on them.
   */
  private @Nullable SparseCorners sparseCorners(int depth) {
    if (depth != order.length - 2
        || tables[depth].length != 1
        || rules.direction() != Direction.BOTH
        || rules.narrows(shape)) {
      return null;
    }
    FoldedTable table = tables[depth][0];
    return IntStream.of(order[depth], order[depth + 1])
            .allMatch(
                axis ->
                    shape.length(axis) > 1
                        && LevelPrices.showsTwoEnds(table.views.get(axis), wrapping))
        ? SparseCorners.of(table, order[depth], order[depth + 1])
        : null;
  }

  /** A box that wraps shows the same corners as one that does not, so those are enough. */
  private void scanSparse(SparseCorners sparse, int axis, int first, int last) {
    int stride = shape.stride(axis);
    int along = shape.stride(order[order.length - 1]);
    for (int from = 0; from < sparse.slices(); from++) {
      for (int past = from + 1; past < sparse.slices(); past++) {
        long collected = sparse.richest(from, past);
        if (collected > scale) {
          keep(
              collected,
              first + from * stride + sparse.from() * along,
              last + (past - 1) * stride + (sparse.past() - 1) * along);
        }
      }
    }
  }

  private void scanLine(int axis, int sign, int first, int last) {
    int dials = shape.length(axis);
    int stride = shape.stride(axis);
    Arrays.fill(opening, 0);
    Arrays.fill(closing, 0);
    long whole = 0;
    for (FoldedTable table : tables[order.length - 1]) {
      whole +=
          addEnds(
              table.views.get(axis),
              sign > 0 ? table.up : table.down,
              sign > 0 ? table.down : table.up);
    }
    if (dials <= rules.maxWidth() && whole > scale) {
      keep(whole, first, last + (dials - 1) * stride);
    }
    int width = Math.min(rules.maxWidth(), dials - 1);
    for (int past = 1, head = 0, tail = 0; past < closing.length; past++) {
      if (past <= dials) {
        while (tail > head && opening[window[tail - 1]] <= opening[past - 1]) {
          tail--;
        }
        window[tail++] = past - 1;
      }
      if (window[head] < past - width && ++head == tail) {
        break;
      }
      long collected = opening[window[head]] + closing[past];
      if (collected > scale) {
        keep(collected, first + window[head] * stride, last + (past - 1) % dials * stride);
      }
    }
  }

  /**
   * Adds what a run that is not the whole line collects at its two ends; returns what the whole
   * line does.
   */
  private long addEnds(View view, long[] up, long[] down) {
    int dials = opening.length;
    if (view == View.DIALS) {
      long sum = 0;
      long whole = 0;
      for (int at = 0; at < closing.length; at++) {
        closing[at] += sum;
        if (at < dials) {
          opening[at] -= sum;
          whole += up[at];
        }
        sum += up[at < dials ? at : at - dials];
      }
      return whole;
    }
    long edges = view == View.JUMPS ? up[0] + down[dials] : 0;
    for (int at = 0; at < dials; at++) {
      opening[at] += up[at];
    }
    for (int at = 0; at < closing.length; at++) {
      closing[at] += at < down.length ? down[at] : down[at - dials] + edges;
    }
    return edges;
  }

  private void keep(long collected, int first, int last) {
    int buckets = richest.length / 2;
    for (int bucket : new int[] {first % buckets, buckets + last % buckets}) {
      if (collected > richest[bucket]) {
        richest[bucket] = collected;
        boxes[bucket] = DialSet.box(first, last);
      }
    }
  }
}
