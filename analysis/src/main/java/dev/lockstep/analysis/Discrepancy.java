package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.LongMath;
import dev.lockstep.core.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The exact star discrepancy of points: the largest gap between the volume of a box at the origin,
 * open or closed, and the share of the points that it holds.
 *
 * <p>A box holds too many points when it is closed and shrunk until each far face touches one, and
 * too few when it is open and grown until each far face is stopped by a point or by the cube. So a
 * sweep along each axis, over the points that the earlier axes let in, meets the largest gap. For n
 * points in d dimensions that takes about n^d / d! steps, after sorting.
 */
public final class Discrepancy {
  private static final long MOST_STEPS = 2_000_000_000;
  private static final int MOST_POINTS = 20_000_000;

  private final Points points;
  private final Progress progress;
  private double largest;

  private Discrepancy(Points points, Progress progress) {
    this.points = points;
    this.progress = progress;
  }

  /** The most points that {@link #star} takes in a dimension of 1 or more. */
  public static int limit(int dimension) {
    if (dimension == 1) {
      return MOST_POINTS;
    }
    int count = 0;
    while (LongMath.binomial(count + dimension + 2, dimension) <= MOST_STEPS) {
      count++;
    }
    return count;
  }

  /**
   * The star discrepancy, exact but for the rounding of doubles.
   *
   * @throws InvalidInputException if there are more points than the {@link #limit}
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static double star(Points points, Progress progress) {
    int limit = limit(points.dimension());
    require(
        points.size() <= limit,
        "there are %s points, but the exact star discrepancy in dimension %s stops at %s",
        points.size(),
        points.dimension(),
        limit);
    Discrepancy search = new Discrepancy(points, progress);
    IntStream all = IntStream.range(0, points.size());
    if (points.dimension() == 1) {
      double[] line = all.mapToDouble(point -> points.coordinate(point, 0)).toArray();
      Arrays.sort(line);
      search.sweepLast(line, line.length, 1, 1);
    } else {
      Comparator<Integer> byFirst = Comparator.comparingDouble(p -> points.coordinate(p, 0));
      int[] sorted = all.boxed().sorted(byFirst).mapToInt(Integer::intValue).toArray();
      search.sweep(0, sorted, sorted.length, 1, 1);
    }
    return search.largest;
  }

  /**
   * Lets the points in one by one, in their order along the axis. A box that parts equal
   * coordinates only understates its gap, so ties need no care.
   *
   * @param closed the volume, over the earlier axes, of the smallest closed box round the points
   * @param open that of the largest open box that lets no other in
   */
  private void sweep(int axis, int[] sorted, int count, double closed, double open) {
    int[] inside = new int[count];
    double[] next = new double[count];
    boolean beforeLast = axis + 2 == points.dimension();
    double reached = 0;
    for (int taken = 0; taken <= count; taken++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      double stop = taken < count ? points.coordinate(sorted[taken], axis) : 1;
      if (beforeLast) {
        sweepLast(next, taken, closed * reached, open * stop);
      } else {
        sweep(axis + 1, inside, taken, closed * reached, open * stop);
      }
      if (taken < count) {
        insert(sorted[taken], axis + 1, inside, next, taken);
      }
      reached = stop;
      if (axis == 0) {
        int dimension = points.dimension();
        progress.report(
            LongMath.binomial(taken + dimension, dimension),
            LongMath.binomial(count + dimension, dimension));
      }
    }
  }

  private void insert(int point, int axis, int[] inside, double[] coordinates, int count) {
    double coordinate = points.coordinate(point, axis);
    int found = Arrays.binarySearch(coordinates, 0, count, coordinate);
    int place = found < 0 ? -found - 1 : found;
    System.arraycopy(inside, place, inside, place + 1, count - place);
    System.arraycopy(coordinates, place, coordinates, place + 1, count - place);
    inside[place] = point;
    coordinates[place] = coordinate;
  }

  /** Works in points, not shares, to keep division out of the loop. */
  private void sweepLast(double[] sorted, int count, double closed, double open) {
    double fairClosed = closed * points.size();
    double fairOpen = open * points.size();
    double gap = fairOpen - count;
    double below = 0;
    for (int i = 0; i < count; i++) {
      double tooFew = fairOpen * sorted[i] - below;
      below++;
      double tooMany = below - fairClosed * sorted[i];
      if (tooFew > gap || tooMany > gap) {
        gap = Math.max(tooFew, tooMany);
      }
    }
    largest = Math.max(largest, gap / points.size());
  }
}
