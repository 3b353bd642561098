package dev.lockstep.core;

/** Why a solve ended. */
public enum Ending {
  /** It has not: this is the answer so far, as a listener sees it. */
  RUNNING,
  /** The answer was proved, or the solver had nothing more to try. */
  FINISHED,
  /** The time limit came first. */
  OUT_OF_TIME,
  /** The thread was interrupted. Its interrupt flag stays set. */
  INTERRUPTED
}
