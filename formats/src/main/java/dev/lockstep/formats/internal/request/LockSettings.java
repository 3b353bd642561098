package dev.lockstep.formats.internal.request;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solver;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Symbols;

/** What a {@link RequestDraft} says about a kind of lock, apart from any combination. */
public record LockSettings(
    Lock lock, RotationFamily family, Rules rules, Solver solver, Budget budget, Symbols symbols) {
  /** The settings of a request. */
  public static LockSettings of(Request request) {
    Problem problem = request.problem();
    return new LockSettings(
        problem.lock(),
        problem.family(),
        problem.rules(),
        request.solver(),
        request.budget(),
        request.symbols());
  }

  /** The request to solve a problem with these settings. */
  public Request request(Problem problem) {
    return new Request(problem, solver, budget, symbols, null);
  }
}
