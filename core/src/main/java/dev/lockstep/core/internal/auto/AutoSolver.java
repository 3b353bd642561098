package dev.lockstep.core.internal.auto;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.search.DialByDial;
import java.util.Optional;
import java.util.Set;

/** Runs the family's own solvers and then the general ones, until the answer is proved. */
public final class AutoSolver implements Solver {
  public static final Solver INSTANCE = new AutoSolver();

  private AutoSolver() {}

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.GEARS, Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (problem.rules().maxSteps() > 1) {
      // Of the cheapest plans, the search finds one with the fewest steps.
      GeneralSolvers.searchIfQuick(problem, attempt);
    }
    if (!attempt.isSettled() && DialByDial.blocked(problem).isEmpty()) {
      runOwnSolvers(problem, attempt);
      if (!problem.features().isEmpty() && !attempt.isOver()) {
        attempt.delegate(StandIn.SOLVER);
      }
    }
    if (attempt.isSettled()) {
      return;
    }
    attempt.delegate(DialByDial.SOLVER);
    if (!attempt.isOver()) {
      GeneralSolvers.solve(problem, attempt);
    }
  }

  static void runOwnSolvers(Problem problem, Attempt attempt) {
    for (Solver solver : problem.family().solvers()) {
      if (problem.objectionOf(solver).isEmpty()) {
        attempt.delegate(solver);
        if (attempt.isOver()) {
          return;
        }
      }
    }
  }
}
