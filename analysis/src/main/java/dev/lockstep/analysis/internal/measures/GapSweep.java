package dev.lockstep.analysis.internal.measures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The largest gap between the volume of a box in the unit cube, open or closed, and the share of
 * some points that it holds.
 *
 * <p>A box holds too many points when it is closed and shrunk until each free face touches one, and
 * too few when it is open and grown until each free face is stopped by a point or by the cube. So
 * it is enough to try, along each axis, every run of the points that the earlier axes let in. A box
 * that parts equal coordinates only understates its gap, so ties need no care.
 */
public final class GapSweep {
  /** Which boxes count. */
  public enum Kind {
    /** Those at the origin: about n^d / d! steps for n points in d dimensions. */
    STAR,
    /** All boxes: about n^(2d − 1) / (2d − 1)! steps. */
    EXTREME,
    /** All boxes, which may wrap round any face: n^3 / 2 steps in the plane. */
    PERIODIC
  }

  private static final double MOST_STEPS = 2e9;
  private static final int MOST_POINTS = 20_000_000;

  private final Kind kind;
  private final int dimension;
  private final double[] coordinates;
  private final int size;
  private final BiConsumer<Long, Long> progress;

  /** In points, not shares, which keeps division out of the loops. */
  private double largest;

  private GapSweep(
      Kind kind, int dimension, double[] coordinates, BiConsumer<Long, Long> progress) {
    this.kind = kind;
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.size = coordinates.length / dimension;
    this.progress = progress;
  }

  /** The most points whose sweep stays within the limit on steps. */
  public static int limit(Kind kind, int dimension) {
    if (dimension == 1) {
      return MOST_POINTS;
    }
    double[] oneStart = new double[dimension];
    double[] everyStart = new double[dimension];
    for (int count = 0; ; count++) {
      double steps = count + 1;
      for (int axis = 1; axis < dimension; axis++) {
        oneStart[axis] += steps;
        everyStart[axis] += oneStart[axis];
        steps =
            switch (kind) {
              case STAR -> oneStart[axis];
              case EXTREME -> everyStart[axis];
              case PERIODIC -> Math.max(1, count) * oneStart[axis];
            };
      }
      if (steps > MOST_STEPS) {
        return count - 1;
      }
    }
  }

  /**
   * The largest gap, as a share.
   *
   * @param coordinates one point after another; they are only read
   * @param progress hears how much is done, and of how much
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static double largest(
      Kind kind, int dimension, double[] coordinates, BiConsumer<Long, Long> progress) {
    GapSweep search = new GapSweep(kind, dimension, coordinates, progress);
    if (dimension == 1) {
      double[] line = coordinates.clone();
      Arrays.sort(line);
      search.sweepLast(line, line.length, 1, 1);
    } else {
      int[] sorted =
          IntStream.range(0, search.size)
              .boxed()
              .sorted(Comparator.comparingDouble(point -> search.coordinate(point, 0)))
              .mapToInt(Integer::intValue)
              .toArray();
      search.sweep(0, sorted, sorted.length, 1, 1);
    }
    return search.largest / search.size;
  }

  /**
   * From each start, lets the points in one by one, in their order along the axis.
   *
   * @param closed the volume, over the earlier axes, of the smallest closed box round the points
   * @param open that of the largest open box that lets no other in
   */
  private void sweep(int axis, int[] sorted, int count, double closed, double open) {
    int[] inside = new int[count];
    double[] next = new double[count];
    int starts = kind == Kind.STAR ? 1 : kind == Kind.EXTREME ? count + 1 : Math.max(1, count);
    for (int first = 0; first < starts; first++) {
      int most = kind == Kind.PERIODIC ? count : count - first;
      double before = stop(first - 1, axis, sorted, count);
      double from = kind == Kind.STAR ? 0 : stop(first, axis, sorted, count);
      double reached = from;
      for (int taken = 0; taken <= most; taken++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        double stop = stop(first + taken, axis, sorted, count);
        double shrunk = closed * (reached - from);
        double grown = open * Math.min(1, stop - before);
        if (axis + 2 == dimension) {
          sweepLast(next, taken, shrunk, grown);
        } else {
          sweep(axis + 1, inside, taken, shrunk, grown);
        }
        if (taken < most) {
          insert(sorted[(first + taken) % count], axis + 1, inside, next, taken);
        }
        reached = stop;
        if (axis == 0 && (kind == Kind.STAR || taken == most)) {
          report(first + 1.0, taken + 1.0, starts);
        }
      }
    }
  }

  /** Where the point of this rank stops a face; past the ends, the cube or the next lap does. */
  private double stop(int rank, int axis, int[] sorted, int count) {
    if (rank >= 0 && rank < count) {
      return coordinate(sorted[rank], axis);
    }
    if (kind == Kind.PERIODIC && count > 0) {
      return coordinate(sorted[Math.floorMod(rank, count)], axis) + Math.floorDiv(rank, count);
    }
    return rank < 0 ? 0 : 1;
  }

  private void report(double started, double taken, int starts) {
    double done =
        switch (kind) {
          case STAR -> Math.pow(taken / (size + 1), dimension);
          case EXTREME -> 1 - Math.pow(1 - started / starts, 2.0 * dimension - 1);
          case PERIODIC -> started / starts;
        };
    progress.accept((long) (done * MOST_STEPS), (long) MOST_STEPS);
  }

  private void insert(int point, int axis, int[] inside, double[] along, int count) {
    double coordinate = coordinate(point, axis);
    int found = Arrays.binarySearch(along, 0, count, coordinate);
    int place = found < 0 ? -found - 1 : found;
    System.arraycopy(inside, place, inside, place + 1, count - place);
    System.arraycopy(along, place, along, place + 1, count - place);
    inside[place] = point;
    along[place] = coordinate;
  }

  private void sweepLast(double[] sorted, int count, double closed, double open) {
    double fairClosed = closed * size;
    double fairOpen = open * size;
    if (kind == Kind.STAR) {
      largest = Math.max(largest, gapFromOrigin(sorted, count, fairClosed, fairOpen));
      return;
    }
    largest = Math.max(largest, tooMany(sorted, count, fairClosed));
    largest = Math.max(largest, tooFew(sorted, count, fairOpen));
    if (kind == Kind.PERIODIC) {
      // An arc that wraps is the whole line less an interval, which errs the other way.
      largest = Math.max(largest, count - fairClosed + tooFew(sorted, count, fairClosed));
      largest = Math.max(largest, fairOpen - count + tooMany(sorted, count, fairOpen));
    }
  }

  private static double gapFromOrigin(
      double[] sorted, int count, double fairClosed, double fairOpen) {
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
    return gap;
  }

  /** The largest surplus of a closed interval, if the whole line should hold {@code fair}. */
  private static double tooMany(double[] sorted, int count, double fair) {
    double gap = 0;
    double lowest = 0;
    double below = 0;
    for (int i = 0; i < count; i++) {
      double surplusBefore = below++ - fair * sorted[i];
      if (surplusBefore < lowest) {
        lowest = surplusBefore;
      }
      if (surplusBefore + 1 - lowest > gap) {
        gap = surplusBefore + 1 - lowest;
      }
    }
    return gap;
  }

  /** The largest shortfall of an open interval. */
  private static double tooFew(double[] sorted, int count, double fair) {
    double gap = 0;
    double highest = 0;
    double below = 0;
    for (int i = 0; i < count; i++) {
      double surplusBefore = below++ - fair * sorted[i];
      if (highest - surplusBefore > gap) {
        gap = highest - surplusBefore;
      }
      if (surplusBefore + 1 > highest) {
        highest = surplusBefore + 1;
      }
    }
    return Math.max(gap, highest - (count - fair));
  }

  private double coordinate(int point, int axis) {
    return coordinates[point * dimension + axis];
  }
}
