package dev.lockstep.core;

import dev.lockstep.core.internal.DialByDial;
import dev.lockstep.core.internal.GeneralSolvers;
import java.util.Optional;

/** Runs the family's own solvers and then the general ones, until the answer is proved. */
final class AutoSolver implements Solver {
  static final Solver INSTANCE = new AutoSolver();

  private AutoSolver() {}

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (DialByDial.blocked(problem).isEmpty()) {
      runOwnSolvers(problem, attempt);
    }
    attempt.delegate(DialByDial.SOLVER);
    if (!attempt.isOver()) {
      GeneralSolvers.solve(problem, attempt);
    }
  }

  private static void runOwnSolvers(Problem problem, Attempt attempt) {
    for (Solver solver : problem.family().solvers()) {
      if (solver.objection(problem).isEmpty()) {
        attempt.delegate(solver);
        if (attempt.isOver()) {
          return;
        }
      }
    }
  }
}
