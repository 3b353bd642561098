package dev.lockstep.core;

import java.util.Optional;
import java.util.Set;

/**
 * A way to find plans and prove bounds. Run one with {@link Problem#solve(Solver, Budget)}.
 *
 * <p>A solver keeps no state between calls, so threads may share it.
 */
public interface Solver {
  /** The name that selects the solver and appears in its answers. */
  String name();

  /**
   * The features that the solver knows; none by default. It is neither asked about a problem with
   * any other feature, nor run on one.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /**
   * Why the solver cannot take a problem whose features it knows; empty if it can. Must be quick.
   * Callers ask {@link Problem#objectionOf}, which looks at the features first.
   */
  Optional<String> objection(Problem problem);

  /**
   * Works on a problem it has no objection to, reporting plans and bounds to the attempt. It
   * returns when it is done, or soon after {@link Attempt#isOver}.
   */
  void solve(Problem problem, Attempt attempt);
}
