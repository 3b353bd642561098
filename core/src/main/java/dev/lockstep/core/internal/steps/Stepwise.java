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
  /** Does near-linear work, such as a first plan or bound, and adds the steps that carry on. */
  void open(Problem problem, Agenda agenda);

  /** Whether it has steps only to shorten plans, so that more time would prove nothing more. */
  default boolean onlySearches() {
    return false;
  }

  @Override
  default Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  /** Chosen by name, it runs its own steps alone. */
  @Override
  default void solve(Problem problem, Attempt attempt) {
    attempt.delegate(Portfolio.of(name(), List.of(this)));
  }
}
