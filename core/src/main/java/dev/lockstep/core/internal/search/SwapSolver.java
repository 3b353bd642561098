package dev.lockstep.core.internal.search;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.threads.Chains;
import java.util.Optional;
import java.util.SplittableRandom;

/** Two chains of {@link SwapSearch} from the best plan so far, for so much work each. */
public record SwapSolver(Equations equations, long work, SplittableRandom random)
    implements Solver {
  @Override
  public String name() {
    return "swap";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Solution best = attempt.best();
    if (!SwapSearch.suits(equations, best)) {
      return;
    }
    SwapSearch first = new SwapSearch(problem, equations, best.plan(), random.split());
    SwapSearch second = new SwapSearch(problem, equations, best.plan(), random.split());
    Chains.run(
            attempt,
            () -> first.run(work, best.lowerBound(), attempt::isOver),
            () -> second.run(work, best.lowerBound(), attempt::isOver))
        .forEach(plan -> plan.ifPresent(attempt::offer));
  }
}
