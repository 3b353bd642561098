package dev.lockstep.core.internal.auto;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.search.DialByDial;
import java.util.Optional;

/** Runs the family's own solvers and then the general ones, until the answer is proved. */
public final class AutoSolver implements Solver {
  public static final Solver INSTANCE = new AutoSolver();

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
