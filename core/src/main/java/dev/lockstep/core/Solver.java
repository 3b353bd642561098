package dev.lockstep.core;

import java.util.Optional;

/**
 * A way to find plans and prove bounds. Run one with {@link Problem#solve(Solver, Budget)}.
 *
 * <p>A solver keeps no state between calls, so threads may share it.
 */
public interface Solver {
  /** The name that selects the solver and appears in its answers. */
  String name();

  /** Why the solver cannot take a problem; empty if it can. Must be quick. */
  Optional<String> objection(Problem problem);

  /**
   * Works on a problem it has no objection to, reporting plans and bounds to the attempt. It
   * returns when it is done, or soon after {@link Attempt#isOver}.
   */
  void solve(Problem problem, Attempt attempt);
}
