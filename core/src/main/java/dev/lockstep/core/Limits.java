package dev.lockstep.core;

/** The largest inputs Lockstep takes. A later release may raise them. */
public enum Limits {
  /** Dials of a row or a ring. */
  ROW_DIALS(20_000_000),
  /** Dials of a lock that extends along two axes or more. */
  GRID_DIALS(6_250_000),
  /** Axes of a lock. */
  AXES(16),
  /** Symbols on a dial, and the magnitude of a value without wrap-around. */
  VALUE(1_000_000_000),
  /** The cost of turning one set once. */
  SET_COST(1_000_000_000),
  /** Sets that a family is ever asked to list. */
  SETS(1_000_000),
  /** Sets in an integer program. */
  MODEL_SETS(150_000),
  /** Non-zero coefficients in the equations of an integer program. */
  MODEL_TERMS(2_000_000),
  /** Combinations that exhaustive search visits. */
  SEARCH_COMBINATIONS(1 << 25),
  /** Combinations times sets in exhaustive search. */
  SEARCH_STEPS(8_000_000_000L);

  private final long max;

  Limits(long max) {
    this.max = max;
  }

  /** The largest value that is accepted. */
  public long max() {
    return max;
  }
}
