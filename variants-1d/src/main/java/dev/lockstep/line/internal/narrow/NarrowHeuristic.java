package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.steps.DirectSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.Optional;

/**
 * A plan and a bound for a row or ring under any width limit, in near-linear time.
 *
 * <p>The bound is the cost without the limit. The plan is the better of that lock's plan, with its
 * long moves cut up, and a {@link BoxSweep}.
 */
public final class NarrowHeuristic implements DirectSolver {
  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.rules().narrows(problem.shape())
        ? Optional.empty()
        : Optional.of("it is for a width limit");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Rules anyWidth = Rules.none().withDirection(problem.rules().direction());
    Problem wide =
        Problem.of(problem.lock(), problem.family(), anyWidth, problem.start(), problem.target());
    Solver direct =
        problem.family().solvers().stream()
            .filter(solver -> !Portfolio.isPlugIn(solver) && solver.objection(wide).isEmpty())
            .findFirst()
            .orElseThrow();
    Solution solution = wide.solve(direct, attempt.remaining());
    attempt.proveBound(
        solution.lowerBound(),
        Simplest.or(
            problem,
            solution.lowerBound(),
            () ->
                Terms.before(
                    "Leave out the width limit, which can only add to the cost.",
                    solution.explanation())),
        solution::prices);
    cutUp(problem, solution.plan()).ifPresent(attempt::offer);
    if (!attempt.isSettled()) {
      BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
    }
  }

  /** The plan in pieces within the width; empty if that takes more than two moves a dial. */
  private static Optional<Plan> cutUp(Problem problem, Plan wide) {
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth();
    long room = 2L * shape.size();
    Plan.Builder plan = Plan.builder();
    for (Rotation move : wide.moves()) {
      DialSet.Box box = (DialSet.Box) move.set();
      int end = box.first() + box.length(shape, 0);
      for (int from = box.first(); from < end; from += width) {
        if (room-- == 0) {
          return Optional.empty();
        }
        int last = Math.min(end, from + width) - 1;
        plan.add(DialSet.box(from % shape.size(), last % shape.size()), move.turns());
      }
    }
    return Optional.of(plan.build());
  }
}
