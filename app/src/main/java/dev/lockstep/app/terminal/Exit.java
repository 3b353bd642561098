package dev.lockstep.app.terminal;

import dev.lockstep.core.Solution;

/** The exit codes. */
public final class Exit {
  /** There is an answer; its status says whether it is proved. */
  public static final int ANSWERED = 0;

  /** No plan exists, a plan is wrong, or solvers disagree. */
  public static final int NO = 1;

  /** The input is bad, or too large for the limits or the heap. */
  public static final int BAD_INPUT = 2;

  /** The time limit came before any plan. */
  public static final int NO_PLAN_IN_TIME = 3;

  /** The native library cannot be loaded. */
  public static final int UNAVAILABLE = 69;

  public static final int BUG = 70;

  /** A result could not be written. */
  public static final int CANNOT_WRITE = 74;

  public static final int INTERRUPTED = 130;

  /** The reader of standard output has gone: what a shell reports of any filter then. */
  public static final int CLOSED_PIPE = 141;

  private Exit() {}

  public static int of(Solution solution) {
    return switch (solution.status()) {
      case OPTIMAL, FEASIBLE -> ANSWERED;
      case INFEASIBLE -> NO;
      case UNKNOWN -> NO_PLAN_IN_TIME;
    };
  }
}
