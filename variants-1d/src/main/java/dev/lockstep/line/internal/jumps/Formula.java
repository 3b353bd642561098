package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.TheoremOne;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.Optional;

/**
 * Fewest rotations on a row of dials, in O(n) time (Sonnleitner, Theorem 1).
 *
 * <p>A rotation raises one jump and lowers another, so the cost is what must rise once the largest
 * jumps are taken the other way round.
 */
public final class Formula implements DirectSolver {
  @Override
  public String name() {
    return "formula";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (problem.rules().narrows(problem.shape())) {
      return Optional.of("Theorem 1 knows no width limit");
    }
    if (problem.lock().wraps() && problem.rules().direction() != Direction.BOTH) {
      return Optional.of("Theorem 1 needs both directions");
    }
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Jumps jumps = Jumps.ofRow(problem);
    attempt.offer(Blocks.of(jumps.lift()));
    attempt.proveBound(jumps.leastRise(), () -> TheoremOne.of(problem).explain(), jumps::prices);
  }
}
