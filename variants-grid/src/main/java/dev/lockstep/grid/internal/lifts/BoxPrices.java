package dev.lockstep.grid.internal.lifts;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Knob;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.PriceExplanation;
import dev.lockstep.core.internal.matrix.SparseSum;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Prices on mixed differences, from which no box of a family collects more than 1. Each list of
 * prices bounds every lift, so those found for one lift often rule out the next.
 */
final class BoxPrices {
  private static final int MOST_KEPT = 1000;

  /** A box, as the few differences that it changes. */
  static final class Box {
    final DialSet set;
    final int[] rows;
    final long[] steps;

    private Box(DialSet set, SparseSum.Column terms) {
      this.set = set;
      this.rows = terms.rows();
      this.steps = terms.values();
    }

    /** What a turn collects in the better direction. */
    double collects(double[] prices) {
      double sum = 0;
      for (int i = 0; i < rows.length; i++) {
        sum += steps[i] * prices[rows[i]];
      }
      return Math.abs(sum);
    }
  }

  final Shape shape;
  final List<Box> boxes;
  private final Deque<double[]> kept = new ArrayDeque<>();

  BoxPrices(Shape shape, RotationFamily family) {
    this.shape = shape;
    TableView table = TableView.along(shape, View.JUMPS);
    SparseSum sum = new SparseSum(shape.size());
    this.boxes =
        family
            .sets(shape, Integer.MAX_VALUE)
            .map(
                set -> {
                  table.showOnDials(Knob.of(set), sum);
                  return new Box(set, sum.take());
                })
            .toList();
  }

  long[] differences(long[] lift) {
    return Differences.mixed(shape, dial -> lift[dial]);
  }

  /** Scales any prices down until no box collects too much. */
  double[] checked(double[] prices) {
    double most = boxes.stream().mapToDouble(box -> box.collects(prices)).reduce(1, Math::max);
    return Arrays.stream(prices).map(price -> price / most).toArray();
  }

  /** Keeps prices that are {@link #checked}. */
  void keep(double[] prices) {
    kept.addFirst(prices);
    if (kept.size() > MOST_KEPT) {
      kept.removeLast();
    }
  }

  /** The prices that were kept last; all 0 if there are none. */
  double[] latest() {
    return kept.isEmpty() ? new double[shape.size()] : kept.getFirst();
  }

  /**
   * Prices as small whole weights on the dials of a lock without wrap-around, if such reach the
   * bound.
   */
  Optional<Explanation> explain(Problem problem, double[] prices, long bound) {
    TableView table = TableView.along(shape, View.JUMPS);
    return LongStream.rangeClosed(1, PriceExplanation.HEAVIEST)
        .mapToObj(unit -> Arrays.stream(prices).map(price -> Math.rint(unit * price)).toArray())
        .flatMap(
            whole -> {
              long[] weights = new long[shape.size()];
              IntStream.range(0, weights.length)
                  .forEach(
                      dial ->
                          table.showOnDials(
                              Knob.of(DialSet.box(dial, dial)),
                              (row, step) -> weights[dial] += step * (long) whole[row]));
              double most =
                  boxes.stream().mapToDouble(box -> box.collects(whole)).reduce(1, Math::max);
              return PriceExplanation.ofWeights(problem, weights, (long) most, bound).stream();
            })
        .findFirst();
  }

  /** A bound for a lift by the prices kept. It stops at the first that is enough. */
  long bound(long[] lift, long enough) {
    long[] wanted = differences(lift);
    double most = 0;
    for (double[] prices : kept) {
      most = Math.max(most, worth(wanted, prices));
      if (most > enough - 1) {
        break;
      }
    }
    return (long) Math.ceil(most);
  }

  /** What a plan must collect, less a margin that is far above any rounding error. */
  static double worth(long[] wanted, double[] prices) {
    double sum = 0;
    double size = 1;
    for (int row = 0; row < wanted.length; row++) {
      sum += prices[row] * wanted[row];
      size += Math.abs(prices[row] * wanted[row]);
    }
    return sum - 1e-12 * size;
  }

  /**
   * The boxes that a plan of at most this cost can use for a lift, by the latest prices. A turn
   * wastes what it collects less than 1, and a plan can waste only its cost less the lift's worth.
   */
  Stream<DialSet> usable(long[] lift, long cost) {
    double[] prices = kept.getFirst();
    double spare = cost - worth(differences(lift), prices) + 1e-9;
    return boxes.stream().filter(box -> 1 - box.collects(prices) <= spare).map(box -> box.set);
  }
}
