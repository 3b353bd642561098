package dev.lockstep.core.internal.auto;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.Turns;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;

/**
 * Borrows a plan from the family's classic solvers, which are shown a classic lock whose plans all
 * open the real one too.
 *
 * <p>For rotations of K steps that is the same lock at one step each. A bound there is none here,
 * but a K-th of it is, since each rotation here is at most K there. For dials of different sizes it
 * is the lock without wrap-around that turns each dial its shortest way, which proves nothing.
 */
final class StandIn implements Solver {
  static final Solver SOLVER = new StandIn();

  private StandIn() {}

  @Override
  public String name() {
    return "stand-in";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Problem classic = classic(problem).orElse(null);
    if (classic == null) {
      return;
    }
    Budget budget = attempt.remaining();
    if (Equations.objection(problem).isEmpty()) {
      // The general solvers know the features, and get most of the time.
      budget = budget.withTimeLimit(budget.timeLimit().dividedBy(3));
    }
    Solution solution = classic.solve(new OwnSolvers(), budget);
    if (solution.hasPlan()) {
      attempt.offer(solution.plan());
    }
    if (!problem.lock().hasMixedSizes()) {
      proveShare(problem, solution, attempt);
    }
  }

  private static void proveShare(Problem problem, Solution classic, Attempt attempt) {
    Lock lock = problem.lock();
    long useful =
        !lock.wraps()
            ? Long.MAX_VALUE
            : problem.rules().direction() == Direction.BOTH
                ? lock.modulus() / 2
                : lock.modulus() - 1;
    long steps = Math.max(1, Math.min(useful, problem.rules().maxSteps()));
    long bound = LongMath.divide(classic.lowerBound(), steps, RoundingMode.CEILING);
    if (bound > 1) {
      attempt.proveBound(
          bound,
          () ->
              classic
                  .explanation()
                  .then(
                      "That counts every step. One rotation makes at most %s of them, so no plan costs less than %s."
                          .formatted(steps, bound)));
    }
  }

  /** Empty if the family refuses the stand-in. */
  private static Optional<Problem> classic(Problem problem) {
    Shape shape = problem.shape();
    Rules rules = problem.rules().withMaxSteps(1);
    try {
      return Optional.of(
          problem.lock().hasMixedSizes()
              ? Problem.of(
                  Lock.withoutWrap(shape),
                  problem.family(),
                  rules,
                  Combination.zeros(shape),
                  Combination.generate(shape, dial -> (int) Turns.ofDial(problem, dial)))
              : Problem.of(
                  problem.lock(), problem.family(), rules, problem.start(), problem.target()));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** The first part of {@code auto}. */
  private static final class OwnSolvers implements Solver {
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
      AutoSolver.runOwnSolvers(problem, attempt);
    }
  }
}
