package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import java.util.Arrays;

/** Cuts a lift into the paper's blocks, the intervals of its level sets. */
public final class Blocks {
  private Blocks() {}

  /**
   * The plan of at most n moves that turns each dial by its lift, in O(n) time. Moves run from left
   * to right, each before those that it contains.
   */
  public static Plan of(long[] lift) {
    Plan.Builder plan = Plan.builder(lift.length);
    // From the right: the blocks still open, all of one sign, the innermost on top.
    int[] ends = new int[8];
    long[] heights = new long[8];
    int open = 0;
    long level = 0;
    for (int dial = lift.length - 1; dial >= -1; dial--) {
      long step = (dial < 0 ? 0 : lift[dial]) - level;
      level += step;
      while (step != 0 && open > 0 && (heights[open - 1] ^ step) < 0) {
        long height = heights[open - 1];
        long closed = Math.abs(height) <= Math.abs(step) ? height : -step;
        plan.add(DialSet.box(dial + 1, ends[open - 1]), closed);
        step += closed;
        heights[open - 1] = height - closed;
        open -= closed == height ? 1 : 0;
      }
      if (step != 0) {
        if (open == ends.length) {
          ends = Arrays.copyOf(ends, 2 * open);
          heights = Arrays.copyOf(heights, 2 * open);
        }
        ends[open] = dial;
        heights[open++] = step;
      }
    }
    return plan.build().reversed();
  }
}
