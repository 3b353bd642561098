package dev.lockstep.analysis.internal.corners;

import com.google.common.collect.Collections2;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The corners of a lock, and the symmetries that keep their cost. Immutable.
 *
 * <p>A <em>slice</em> is the corners that share one coordinate: on a grid, a row or a column. A
 * rotation picks two slices on each axis, and adds its turns where they meet, with alternating
 * signs. So the cost stays if the slices of an axis change places, if equally long axes do, or if
 * all corners are multiplied by a number that keeps the set of turns, such as −1.
 *
 * <p>Each line of corners sums to 0, so the <em>inner</em> ones, in no last slice, determine the
 * rest. Read as the digits of a number, they are the lock's <em>key</em>.
 */
final class CornerSpace {
  final int modulus;

  /** The residues by which one rotation can turn a box; with t they hold −t. */
  final int[] turns;

  /** At [multiplier][value]: their product, and a hash of it. */
  final int[][] products;

  final long[][] hashes;

  /** The dials, without the axes of length 1. */
  final Shape dials;

  final Shape corners;
  final int axes;

  /** The slices of axis a are numbered from {@code firstSlice[a]} up to that of the next. */
  final int[] firstSlice;

  /** At {@code corner * axes + axis}. */
  private final int[] sliceOf;

  /** The corners of each slice, in reading order. */
  final int[][] cornersOf;

  /** The corners of each box: first those that it raises, then as many that it lowers. */
  final int[][] boxes;

  /** The slices that each box touches, as bits. A key fits a long, so there are at most 63. */
  final long[] slicesOf;

  /** The orders of the axes that keep the shape. */
  final int[][] transpositions;

  /** How many symmetries there are. */
  final BigInteger symmetries;

  private final Shape shape;
  private final int[] inner;

  CornerSpace(Shape shape, int modulus, int[] turns) {
    this.shape = shape;
    this.modulus = modulus;
    this.turns = turns;
    products =
        Arrays.stream(multipliers(modulus, turns.length))
            .mapToObj(
                by -> IntStream.range(0, modulus).map(value -> value * by % modulus).toArray())
            .toArray(int[][]::new);
    hashes =
        Arrays.stream(products)
            .map(row -> Arrays.stream(row).mapToLong(CornerSpace::hash).toArray())
            .toArray(long[][]::new);
    dials = Shape.of(Arrays.stream(shape.lengths()).filter(length -> length > 1).toArray());
    corners = Shape.of(Arrays.stream(dials.lengths()).map(length -> length + 1).toArray());
    axes = dials.axes();
    firstSlice = new int[axes + 1];
    for (int axis = 0; axis < axes; axis++) {
      firstSlice[axis + 1] = firstSlice[axis] + corners.length(axis);
    }
    sliceOf = new int[corners.size() * axes];
    Arrays.setAll(sliceOf, at -> firstSlice[at % axes] + corners.coordinate(at / axes, at % axes));
    cornersOf = new int[firstSlice[axes]][];
    Arrays.setAll(
        cornersOf,
        slice ->
            IntStream.range(0, sliceOf.length)
                .filter(at -> sliceOf[at] == slice)
                .map(at -> at / axes)
                .toArray());
    inner = IntStream.range(0, dials.size()).map(at -> corners.dial(dials.position(at))).toArray();
    boxes =
        Boxes.PLAIN
            .list(dials, Integer.MAX_VALUE)
            .map(box -> cornersOf((DialSet.Box) box))
            .toArray(int[][]::new);
    slicesOf = new long[boxes.length];
    for (int box = 0; box < boxes.length; box++) {
      for (int at = 0; at < boxes[box].length * axes; at++) {
        slicesOf[box] |= 1L << sliceOf[boxes[box][at / axes] * axes + at % axes];
      }
    }
    transpositions =
        Collections2.orderedPermutations(IntStream.range(0, axes).boxed().toList()).stream()
            .map(Ints::toArray)
            .filter(
                order ->
                    IntStream.range(0, axes)
                        .allMatch(a -> dials.length(order[a]) == dials.length(a)))
            .toArray(int[][]::new);
    symmetries =
        Arrays.stream(corners.lengths())
            .mapToObj(BigIntegerMath::factorial)
            .reduce(
                BigInteger.valueOf((long) products.length * transpositions.length),
                BigInteger::multiply);
  }

  /** All units if a rotation may turn by any amount, and otherwise 1 and −1. */
  static int[] multipliers(int modulus, int turns) {
    return (turns == modulus - 1 ? IntStream.range(1, modulus) : IntStream.of(1, modulus - 1))
        .filter(factor -> IntMath.gcd(factor, modulus) == 1)
        .toArray();
  }

  private int[] cornersOf(DialSet.Box box) {
    int[] found = new int[1 << axes];
    int[] next = {0, found.length / 2};
    for (int far = 0; far < found.length; far++) {
      int corner = 0;
      for (int axis = 0; axis < axes; axis++) {
        int past = (far >> axis & 1) * box.length(dials, axis);
        corner += (dials.coordinate(box.first(), axis) + past) * corners.stride(axis);
      }
      found[next[Integer.bitCount(far) % 2]++] = corner;
    }
    return found;
  }

  /** The sum of a number of each slice through a corner. A grid is quicker without the loop. */
  long sum(long[] ofSlices, int corner) {
    if (axes == 2) {
      return ofSlices[sliceOf[2 * corner]] + ofSlices[sliceOf[2 * corner + 1]];
    }
    long sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      sum += ofSlices[sliceOf[corner * axes + axis]];
    }
    return sum;
  }

  /** Adds to the number of each slice through a corner. */
  void add(long[] ofSlices, int corner, long amount) {
    if (axes == 2) {
      ofSlices[sliceOf[2 * corner]] += amount;
      ofSlices[sliceOf[2 * corner + 1]] += amount;
      return;
    }
    for (int axis = 0; axis < axes; axis++) {
      ofSlices[sliceOf[corner * axes + axis]] += amount;
    }
  }

  /** Whether two slices of one axis have the same values. */
  boolean areEqual(int[] values, int slice, int other) {
    int offset = cornersOf[other][0] - cornersOf[slice][0];
    for (int corner : cornersOf[slice]) {
      if (values[corner] != values[corner + offset]) {
        return false;
      }
    }
    return true;
  }

  /** Writes all the corners of the lock with this key. */
  void unpack(long key, int[] values) {
    Arrays.fill(values, 0);
    long rest = key;
    for (int at = inner.length - 1; at >= 0; at--, rest /= modulus) {
      values[inner[at]] = (int) (rest % modulus);
    }
    for (int axis = 0; axis < axes; axis++) {
      int stride = corners.stride(axis);
      for (int last : cornersOf[firstSlice[axis + 1] - 1]) {
        int sum = 0;
        for (int back = 1; back <= dials.length(axis); back++) {
          sum += values[last - back * stride];
        }
        values[last] = Math.floorMod(-sum, modulus);
      }
    }
  }

  /** The lock with this key under a random symmetry: any of its class, all equally likely. */
  Combination draw(long key, SplittableRandom random) {
    int[] values = new int[corners.size()];
    unpack(key, values);
    int[] product = products[random.nextInt(products.length)];
    int[] order = transpositions[random.nextInt(transpositions.length)];
    int[] from = new int[dials.size()];
    for (int axis = 0; axis < axes; axis++) {
      List<Integer> slices = Ints.asList(IntStream.range(0, corners.length(axis)).toArray());
      Collections.shuffle(slices, new Random(random.nextLong()));
      for (int dial = 0; dial < from.length; dial++) {
        from[dial] += slices.get(dials.coordinate(dial, axis)) * corners.stride(order[axis]);
      }
    }
    int[] sums = Arrays.stream(from).map(corner -> product[values[corner]]).toArray();
    for (int axis = 0; axis < axes; axis++) {
      for (int dial = 0; dial < sums.length; dial++) {
        if (dials.coordinate(dial, axis) > 0) {
          sums[dial] = (sums[dial] + sums[dial - dials.stride(axis)]) % modulus;
        }
      }
    }
    return Combination.of(shape, sums);
  }

  /** The finalizer of SplitMix64, which keeps 0. */
  static long hash(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
