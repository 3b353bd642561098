package dev.lockstep.core.internal.branch;

import java.util.HashMap;
import java.util.Map;

/**
 * The plans that keep to some columns, to a range of laps at each entry, and to a range of turns in
 * a few columns. Nodes share their arrays, which never change.
 */
@SuppressWarnings("ArrayRecordComponent")
record Node(long[] least, long[] greatest, Map<Integer, Node.Range> turns, int[] columns) {
  /** Both ends are included. */
  record Range(long least, long greatest) {
    static final Range ANY = new Range(0, Long.MAX_VALUE);
  }

  /** The plans with more than so many laps at an entry, or else the others. */
  Node byLaps(int entry, long laps, boolean more) {
    long[] ends = (more ? least : greatest).clone();
    ends[entry] = more ? laps + 1 : laps;
    return new Node(more ? ends : least, more ? greatest : ends, turns, columns);
  }

  /** The plans with more than so many turns of a column, or else the others. */
  Node byTurns(int column, long count, boolean more) {
    Range old = turns.getOrDefault(column, Range.ANY);
    Map<Integer, Range> limited = new HashMap<>(turns);
    limited.put(column, more ? new Range(count + 1, old.greatest) : new Range(old.least, count));
    return new Node(least, greatest, limited, columns);
  }
}
