package dev.lockstep.core.internal.branch;

import org.jspecify.annotations.Nullable;

/**
 * A node that is still to be searched, and where its linear program starts.
 *
 * @param bound none of its plans within the target costs less
 * @param core the columns that the program begins with, in ascending order
 * @param branch null unless it was split off by the laps of an entry
 */
@SuppressWarnings("ArrayRecordComponent")
record Subtree(Node node, long bound, int[] core, int[] basis, @Nullable Branch branch) {
  /**
   * The plans with more than so many laps at an entry, or else the others.
   *
   * @param distance how far those are from the fractional plan, in laps
   * @param from the cost of that plan
   */
  record Branch(int entry, long laps, boolean more, double distance, double from) {
    Branch other() {
      return new Branch(entry, laps, !more, 1 - distance, from);
    }

    int side() {
      return 2 * entry + (more ? 0 : 1);
    }
  }

  Subtree child(Branch way) {
    return new Subtree(node.byLaps(way.entry, way.laps, way.more), bound, core, basis, way);
  }

  Subtree with(Node other) {
    return new Subtree(other, bound, core, basis, null);
  }
}
