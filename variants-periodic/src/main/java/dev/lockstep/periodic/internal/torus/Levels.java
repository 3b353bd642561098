package dev.lockstep.periodic.internal.torus;

import dev.lockstep.grid.internal.corners.Lifts;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways to complete the corners of a torus along one axis.
 *
 * <p>A line of the lift less the line before it is a ring. The corners give its jumps, and its last
 * value is its <em>level</em>. A rotation turns an arc in at most two of these rings, so their
 * costs sum to at most twice the plan's. The levels sum to 0.
 */
final class Levels {
  private final long[] residues;
  private final long modulus;
  private final int lineStride;
  private final int stride;
  private final Lifts work;

  /** For each ring: the sum of its rises, and its highest and lowest value at level 0. */
  private final long[] rises;

  private final long[] highest;
  private final long[] lowest;

  /** The least that the rings from each one on can cost. */
  private final long[] rest;

  private final long[] levels;

  /**
   * @param residues of each ring's level
   * @param lineStride from one ring's corners to the next ring's
   * @param stride from one corner of a ring to the next
   * @param work whose steps the search takes
   */
  Levels(long[] residues, long modulus, int lineStride, int stride, Lifts work) {
    this.residues = residues;
    this.modulus = modulus;
    this.lineStride = lineStride;
    this.stride = stride;
    this.work = work;
    this.rises = new long[residues.length];
    this.highest = new long[residues.length];
    this.lowest = new long[residues.length];
    this.rest = new long[residues.length + 1];
    this.levels = new long[residues.length];
  }

  /** All levels at which rings of this length cost no more than this together. */
  List<long[]> within(long cost, long[] matrix, int length) {
    work.spend(matrix.length);
    for (int ring = residues.length - 1; ring >= 0; ring--) {
      rises[ring] = 0;
      highest[ring] = 0;
      lowest[ring] = 0;
      long value = 0;
      for (int i = 0; i < length; i++) {
        long jump = matrix[ring * lineStride + i * stride];
        value += jump;
        rises[ring] += Math.max(0, jump);
        highest[ring] = Math.max(highest[ring], value);
        lowest[ring] = Math.min(lowest[ring], value);
      }
      long aboveMiddle = levelFrom(ring, Math.floorDiv(-highest[ring] - lowest[ring], 2));
      rest[ring] =
          rest[ring + 1] + Math.min(cost(ring, aboveMiddle), cost(ring, aboveMiddle - modulus));
    }
    List<long[]> found = new ArrayList<>();
    if (rest[0] <= cost) {
      choose(0, 0, cost, found);
    }
    return found;
  }

  private void choose(int ring, long sum, long allowed, List<long[]> found) {
    work.spend(1);
    if (ring == levels.length - 1) {
      levels[ring] = -sum;
      if (cost(ring, -sum) <= allowed) {
        found.add(levels.clone());
        work.spend(levels.length);
      }
      return;
    }
    long most = allowed - rest[ring + 1];
    for (long level = levelFrom(ring, -most - lowest[ring]);
        level + highest[ring] <= most && work.hasSteps();
        level += modulus) {
      levels[ring] = level;
      choose(ring + 1, sum + level, allowed - cost(ring, level), found);
    }
  }

  /** The first level with the ring's residue, from this one up. */
  private long levelFrom(int ring, long least) {
    return least + Math.floorMod(residues[ring] - least, modulus);
  }

  private long cost(int ring, long level) {
    return Math.max(rises[ring], Math.max(level + highest[ring], -level - lowest[ring]));
  }
}
