package dev.lockstep.core.internal.auto;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.prices.PriceProgram;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.Odometer;
import dev.lockstep.core.internal.search.SwapSolver;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/**
 * What {@code auto} does once a family's own solvers are spent: exhaustive search, elimination,
 * prices, swap search and the integer program take turns, with four times the work each round.
 *
 * <p>Rounds are measured in work, not time, so that a seed fixes the plan.
 */
public final class GeneralSolvers {
  /** Exhaustive search of this many steps is done before OR-Tools would have loaded. */
  private static final long SEARCH_STEPS = 50_000_000;

  /** With more sets than this beyond the number of dials, there are too many plans to list. */
  private static final int MOST_SPARE_SETS = 40;

  /** Enough for 2^30 plans modulo 2. */
  private static final double LISTING_STEPS = 5e9;

  private static final long SWAP_TERMS = 200_000_000;
  private static final long PRICE_STEPS = 100_000_000;
  private static final double PROGRAM_WORK = 0.5;
  private static final int LAST_GROWTH = 1 << 20;

  private final Problem problem;
  private final Attempt attempt;
  private final SplittableRandom random;

  private GeneralSolvers(Problem problem, Attempt attempt) {
    this.problem = problem;
    this.attempt = attempt;
    this.random = new SplittableRandom(attempt.remaining().seed());
  }

  /** Carries on from the attempt's best plan and bound until it is over, or nothing applies. */
  public static void solve(Problem problem, Attempt attempt) {
    new GeneralSolvers(problem, attempt).solve();
  }

  /** Runs exhaustive search if that is done in a moment. */
  static void searchIfQuick(Problem problem, Attempt attempt) {
    new GeneralSolvers(problem, attempt).search(SEARCH_STEPS / 2);
  }

  /** Runs exhaustive search if it takes at most so many steps. */
  public static void searchWithin(long steps, Problem problem, Attempt attempt) {
    new GeneralSolvers(problem, attempt).search(steps);
  }

  private void solve() {
    search(SEARCH_STEPS);
    if (attempt.isOver()) {
      return;
    }
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    boolean mayBeFewPlans = sets <= problem.shape().size() + MOST_SPARE_SETS;
    boolean mayListMore = mayBeFewPlans && Turns.period(problem.lock()) == 2;
    if (!attempt.best().hasPlan() || mayBeFewPlans) {
      run(new Elimination());
    }
    LongConsumer prices = PriceProgram.inSteps(problem, attempt);
    run(new PriceSolver(prices, PRICE_STEPS));
    Optional<Equations> equations = attempt.isOver() ? Optional.empty() : equations();
    if (equations.isEmpty()) {
      if (mayListMore) {
        run(new Elimination(16 * LISTING_STEPS));
      }
      run(new PriceSolver(prices, Long.MAX_VALUE));
      search(Long.MAX_VALUE);
      return;
    }
    for (long growth = 1; growth <= LAST_GROWTH && !attempt.isOver(); growth *= 4) {
      run(new SwapSolver(equations.get(), growth * SWAP_TERMS, random));
      run(new PriceSolver(prices, growth * PRICE_STEPS));
      run(new IntegerProgram(growth * PROGRAM_WORK, equations.get()));
      if (mayListMore) {
        run(new Elimination(growth * LISTING_STEPS));
      }
      search(growth * 8 * SEARCH_STEPS);
    }
  }

  private Optional<Equations> equations() {
    if (Equations.objection(problem).isPresent()) {
      return Optional.empty();
    }
    return SetList.of(problem, attempt)
        .flatMap(sets -> Equations.of(problem, sets, attempt::isOver));
  }

  private void search(long mostSteps) {
    if (problem.lock().wraps()) {
      long combinations = Odometer.combinations(problem.lock());
      long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
      if (LongMath.saturatedMultiply(combinations, sets) <= mostSteps) {
        run(Solvers.search());
      }
    }
  }

  private void run(Solver solver) {
    if (!attempt.isOver() && problem.objectionOf(solver).isEmpty()) {
      attempt.delegate(solver);
    }
  }
}
