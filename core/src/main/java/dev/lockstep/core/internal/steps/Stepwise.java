package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.List;
import java.util.Optional;

/**
 * A solver that leaves its long work to the loop, which shares the time among all {@link Step}s.
 */
public interface Stepwise extends Solver {
  /** Whether the problem's family has a stepwise solver that takes it. */
  static boolean searches(Problem problem) {
    return problem.family().solvers().stream()
        .anyMatch(solver -> solver instanceof Stepwise && problem.objectionOf(solver).isEmpty());
  }

  /** Does what is quick, such as a first plan or bound, and returns the steps that carry on. */
  List<Step> open(Problem problem, Attempt attempt);

  @Override
  default Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  /** Chosen by name, it runs its own steps alone. */
  @Override
  default void solve(Problem problem, Attempt attempt) {
    new Lineup(name(), List.of(this)).solve(problem, attempt);
  }
}
