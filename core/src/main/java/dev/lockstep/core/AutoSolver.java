package dev.lockstep.core;

import java.util.Optional;

/** Runs the family's own solvers and then the general ones, until the answer is proved. */
final class AutoSolver implements Solver {
  static final Solver INSTANCE = new AutoSolver();

  /** Exhaustive search of this many steps is done before OR-Tools would have loaded. */
  private static final long QUICK_SEARCH_STEPS = 50_000_000;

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
    for (Solver solver : problem.family().solvers()) {
      if (solver.objection(problem).isEmpty()) {
        attempt.delegate(solver);
        if (attempt.isOver()) {
          return;
        }
      }
    }
    Solver search = Solvers.search();
    if (search.objection(problem).isEmpty() && searchSteps(problem) <= QUICK_SEARCH_STEPS) {
      attempt.delegate(search);
    }
  }

  private static long searchSteps(Problem problem) {
    return CostTable.combinations(problem.lock())
        * problem.family().count(problem.shape(), problem.rules().maxWidth());
  }
}
