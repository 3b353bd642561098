package dev.lockstep.core;

/** Which way dials may turn. */
public enum Direction {
  /** Either way. */
  BOTH,
  /** Only towards higher symbols. */
  UP,
  /** Only towards lower symbols. */
  DOWN;

  /** Whether a move may have this many turns. */
  public boolean allows(long turns) {
    return this == BOTH || (this == UP ? turns >= 0 : turns <= 0);
  }
}
