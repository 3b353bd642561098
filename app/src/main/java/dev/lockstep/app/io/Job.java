package dev.lockstep.app.io;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;

/** A {@link Request} that has been read and checked: one lock to open, and how. */
public record Job(Problem problem, Solver solver, Budget budget, Symbols symbols) {
  /** Solves the problem with the solver and the budget. */
  public Solution solve() {
    return problem.solve(solver, budget);
  }
}
