package dev.lockstep.grid.internal.convex;

import static dev.lockstep.grid.internal.convex.Lattice.x;
import static dev.lockstep.grid.internal.convex.Lattice.y;

/**
 * Looks for new convex sets that gain much.
 *
 * <p>Any run of points on a lattice line, with any run on the next line, is convex. So it takes a
 * promising line through a point, the best run on it, and the best run beside it, and then adds
 * points while they gain. The search is given up as soon as it falls far short.
 */
final class SetGenerator {
  private static final int DIRECTIONS_TRIED = 24;

  /**
   * The longest stride tried would fit a run of the needed gain, divided by this, into the tile: in
   * a short run, which has no time for the rare long strides that pay, and in a long one.
   */
  private static final double SHORT_REACH = 1;

  private static final double REACH = 4;

  /** The share of the needed gain that the run through the point must bring, and the two runs. */
  private static final float RUN_SHARE = 0.28f;

  private static final float PAIR_SHARE = 0.5f;

  private record Run(int first, int last, float gain) {}

  private final Window tile;
  private final int width;
  private final RandomDraws dice;
  private final int[] candidates = new int[Polygon.MOST_CANDIDATES];
  private long work;
  private float reach = (float) REACH;

  SetGenerator(Window tile, int width, RandomDraws dice) {
    this.tile = tile;
    this.width = width;
    this.dice = dice;
  }

  /** Fits the search to a run, from 0 for one that is all but greedy to 1 for an endless one. */
  void setRunLength(double runLength) {
    reach = (float) (SHORT_REACH + (REACH - SHORT_REACH) * runLength);
  }

  /** The iterations spent so far. */
  long work() {
    return work;
  }

  /** Makes one try from a random point; true if it made {@code set} one that gains the need. */
  boolean find(float[] gains, float need, Polygon set) {
    work++;
    int point = tile.randomPoint(dice);
    if (gains[point] <= 0) {
      return false;
    }
    int stride = promisingStride(point, gains, need);
    if (stride == 0) {
      set.clear();
      set.add(point);
      return gains[point] > need;
    }
    Window window = around(point);
    Run middle = bestRun(window, point, 0, stride, gains);
    Run right = bestRun(window, point, Lattice.across(stride), stride, gains);
    Run left = bestRun(window, point, -Lattice.across(stride), stride, gains);
    Run beside = left.gain() > right.gain() ? left : right;
    if (middle.gain() + beside.gain() < PAIR_SHARE * need) {
      return false;
    }
    set.clear();
    add(middle, stride, set);
    if (beside.gain() > 0) {
      add(beside, stride, set);
    }
    grow(set, gains);
    return set.sum(gains) > need;
  }

  /**
   * Of some random strides, that with the best unbroken run through the point; 0 if all are poor.
   */
  private int promisingStride(int point, float[] gains, float need) {
    work += DIRECTIONS_TRIED / 2;
    int reachX = reach(tile.columns(), need);
    int reachY = reach(tile.rows(), need);
    float best = RUN_SHARE * need;
    int bestStride = 0;
    for (int i = 0; i < DIRECTIONS_TRIED; i++) {
      int stride =
          Lattice.at(dice.below(2 * reachX + 1) - reachX, dice.below(2 * reachY + 1) - reachY);
      if (stride != 0
          && gains[(point + stride) & (gains.length - 1)] > 0
          && Lattice.step(stride) == stride) {
        float gain = unbroken(point, stride, gains) + unbroken(point - stride, -stride, gains);
        if (gain > best) {
          best = gain;
          bestStride = stride;
        }
      }
    }
    return bestStride;
  }

  private int reach(int length, float need) {
    int span = Math.min(width, length);
    return Math.min(
        span - 1, 1 + (int) (span * Math.min(1, reach / need) * (1 + dice.below(8)) / 8));
  }

  private static float unbroken(int from, int stride, float[] gains) {
    float gain = 0;
    for (int at = from; at >= 0 && at < gains.length && gains[at] > 0; at += stride) {
      gain += gains[at];
    }
    return gain;
  }

  /** A random part of the tile that holds the point and is within the width limit. */
  private Window around(int point) {
    if (width >= tile.columns() && width >= tile.rows()) {
      return tile;
    }
    int left = Math.max(0, Math.min(x(point) - dice.below(width), tile.columns() - width));
    int top = Math.max(0, Math.min(y(point) - dice.below(width), tile.rows() - width));
    return new Window(
        left,
        top,
        Math.min(tile.right(), left + width - 1),
        Math.min(tile.bottom(), top + width - 1));
  }

  /** Kadane's algorithm, on the line through {@code point + offset}. */
  private Run bestRun(Window window, int point, int offset, int stride, float[] gains) {
    int count = window.line(point, offset, stride, candidates, 0);
    work += 3 + count / 2;
    float best = 0;
    float sum = 0;
    int first = 0;
    int last = 0;
    for (int i = 0, start = 0; i < count; i++) {
      if (sum <= 0) {
        sum = 0;
        start = i;
      }
      sum += gains[candidates[i]];
      if (sum > best) {
        best = sum;
        first = start;
        last = i;
      }
    }
    return new Run(candidates[first], candidates[last], best);
  }

  private void add(Run run, int stride, Polygon set) {
    for (int point = run.first(); point != run.last() + stride; point += stride) {
      set.add(point);
      work += 2;
    }
  }

  private void grow(Polygon set, float[] gains) {
    for (int before = 0; before < set.size(); ) {
      before = set.size();
      int count = set.fringe(tile, candidates);
      work += 4 + count / 2;
      for (int i = 0; i < count; i++) {
        int point = candidates[i] & (gains.length - 1);
        if (gains[point] > 0 && set.admits(point, width)) {
          set.add(point);
          work += set.corners();
        }
      }
    }
  }
}
