package dev.lockstep.analysis.internal.corners;

import static dev.lockstep.analysis.internal.corners.CornerSpace.hash;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The classes one rotation away from a lock, as far as a breadth-first search needs them. For one
 * thread.
 *
 * <p>Every plan changes each corner that is not 0, and its rotations may come in any order. So a
 * lock need only be reached by the rotations that change one chosen corner, as in McKay's canonical
 * augmentation. The choice goes by a score that no symmetry changes, and it spares most neighbours
 * their canonical form.
 */
final class Neighbours {
  private final CornerSpace space;
  private final CanonicalForm form;
  private final int axes;
  private final int[] values;

  /** Of each value: 0 for 0, else positive, and the same under every multiplier. */
  private final long[] weights;

  /** Of each slice: the sum over its corners. */
  private final long[] sliceWeights;

  private final long[] refined;

  /** The corners outside the box that score as high as its best. */
  private final int[] rivals;

  /** The corner that last outscored a box, and is likely to do so again. */
  private int killer;

  Neighbours(CornerSpace space) {
    this.space = space;
    form = new CanonicalForm(space);
    axes = space.axes;
    values = new int[space.corners.size()];
    weights = new long[space.modulus];
    for (long[] hashes : space.hashes) {
      Arrays.setAll(weights, value -> weights[value] + (hashes[value] >>> 32));
    }
    sliceWeights = new long[space.cornersOf.length];
    refined = new long[sliceWeights.length];
    rivals = new int[values.length];
  }

  /** Passes on the keys of the neighbours, some more than once, and returns the class's size. */
  long visit(long key, LongConsumer neighbours) {
    space.unpack(key, values);
    Arrays.fill(sliceWeights, 0);
    for (int corner = 0; corner < values.length; corner++) {
      space.add(sliceWeights, corner, weights[values[corner]]);
    }
    long repeats = repeatedSlices();
    for (int number = 0; number < space.boxes.length; number++) {
      // Of equal slices the first will do.
      if (((space.slicesOf[number] & repeats) >> 1 & ~space.slicesOf[number]) != 0) {
        continue;
      }
      int[] box = space.boxes[number];
      int turned = 0;
      for (int turns : space.turns) {
        turn(box, turns - turned);
        turned = turns;
        if (hasChosenCorner(box)) {
          neighbours.accept(form.key(values));
        }
      }
      turn(box, space.modulus - turned);
    }
    return space.symmetries.divide(form.symmetries(values)).longValueExact();
  }

  /** The slices that equal the one before them, as bits. */
  private long repeatedSlices() {
    long repeats = 0;
    for (int axis = 0; axis < axes; axis++) {
      for (int slice = space.firstSlice[axis] + 1; slice < space.firstSlice[axis + 1]; slice++) {
        repeats |= space.areEqual(values, slice, slice - 1) ? 1L << slice : 0;
      }
    }
    return repeats;
  }

  private void turn(int[] box, int turns) {
    int modulus = space.modulus;
    for (int at = 0; at < box.length; at++) {
      int corner = box[at];
      int value = values[corner] + (at < box.length / 2 ? turns - modulus : -turns);
      value += (value >> 31) & modulus;
      space.add(sliceWeights, corner, weights[value] - weights[values[corner]]);
      values[corner] = value;
    }
  }

  private boolean hasChosenCorner(int[] box) {
    long best = 0;
    for (int corner : box) {
      best = Math.max(best, score(corner, sliceWeights));
    }
    if (score(killer, sliceWeights) > best) {
      return false;
    }
    int tied = 0;
    for (int corner = 0; corner < values.length; corner++) {
      long score = score(corner, sliceWeights);
      if (score > best) {
        killer = corner;
        return false;
      }
      rivals[tied] = corner;
      tied += score == best ? 1 : 0;
    }
    return best > 0 && (tied == 1 || winsTie(box, best, tied));
  }

  /** Scores the tied corners again, after one round of refinement. */
  private boolean winsTie(int[] box, long tiedScore, int tied) {
    Arrays.fill(refined, 0);
    for (int corner = 0; corner < values.length; corner++) {
      space.add(refined, corner, hash(score(corner, sliceWeights)) >>> 24);
    }
    long best = 0;
    for (int corner : box) {
      if (score(corner, sliceWeights) == tiedScore) {
        best = Math.max(best, score(corner, refined));
      }
    }
    for (int rival = 0; rival < tied; rival++) {
      if (score(rivals[rival], refined) > best) {
        return false;
      }
    }
    return true;
  }

  /** The weights of a corner and of its slices, or 0 if the corner is. */
  private long score(int corner, long[] ofSlices) {
    return (weights[values[corner]] + space.sum(ofSlices, corner)) & (-values[corner] >> 31);
  }
}
