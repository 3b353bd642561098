package dev.lockstep.formats;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import org.jspecify.annotations.Nullable;

/**
 * One lock to open, and how. {@link Requests} reads one.
 *
 * @param symbols what the faces of its dials are called
 * @param id JSON text that the answer repeats, such as {@code 7} or {@code "shed"} with its quotes
 */
public record Request(
    Problem problem, Solver solver, Budget budget, Symbols symbols, @Nullable String id) {
  /** The same request with another time limit, seed or listener. */
  public Request withBudget(Budget other) {
    return new Request(problem, solver, other, symbols, id);
  }

  /** Solves the problem with the solver and the budget. */
  public Solution solve() {
    return problem.solve(solver, budget);
  }

  /** The combinations as they are typed, unless they are long; the lock, moves and solver. */
  @Override
  public String toString() {
    Lock lock = problem.lock();
    String dials =
        lock.shape().size() > 100
            ? ""
            : symbols.format(lock, problem.start())
                + " to "
                + symbols.format(lock, problem.target())
                + ": ";
    String rules = problem.rules().equals(Rules.none()) ? "" : ", " + problem.rules();
    return "%s%s, family %s%s, solver %s"
        .formatted(dials, lock, problem.family().name(), rules, solver.name());
  }
}
