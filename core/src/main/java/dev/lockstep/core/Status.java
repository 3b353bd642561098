package dev.lockstep.core;

/** What is known about a problem when a solve ends. */
public enum Status {
  /** The plan's cost equals a proved lower bound. */
  OPTIMAL,
  /** There is a plan, but a cheaper one is not ruled out. */
  FEASIBLE,
  /** It is proved that no plan exists. */
  INFEASIBLE,
  /** No plan was found, and none was ruled out. */
  UNKNOWN
}
