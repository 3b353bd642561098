package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Solver;

/** A solver that also proves the bound of another, which a cross-check must not count twice. */
public interface Borrowing extends Solver {
  /** This solver with its own method only. */
  Solver alone();

  /** A solver without what it borrows, if anything. */
  static Solver without(Solver solver) {
    return solver instanceof Borrowing borrowing ? borrowing.alone() : solver;
  }
}
