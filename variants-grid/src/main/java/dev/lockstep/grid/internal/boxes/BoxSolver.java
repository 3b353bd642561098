package dev.lockstep.grid.internal.boxes;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.auto.GeneralSolvers;
import dev.lockstep.core.internal.auto.Rounds;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.prices.PriceProgram;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.grid.internal.lifts.LiftSearch;
import dev.lockstep.grid.internal.lifts.LightLifts;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;

/**
 * Boxes under house rules, with three axes or more, or on a torus: rounds of {@link BoxAnnealing}
 * take turns with the solvers that can prove a bound, with four times the work each round.
 *
 * <p>Rounds are measured in work, not time, so that a seed fixes the plan.
 */
public final class BoxSolver implements Solver {
  private static final long LEAST_STEPS = 10_000;
  private static final long STEPS_A_DIAL = 60;

  /** Past so many steps for each pair of dials, several runs find more than a longer one. */
  private static final long LONGEST_RUN_A_PAIR = 100;

  /** The work of the other solvers that matches a step of annealing. */
  private static final long SEARCH_STEPS_A_STEP = 100;

  private static final long PRICE_STEPS_A_STEP = 20;
  private static final double STEPS_A_PROGRAM_SECOND = 10_000_000;

  /** The integer program closes a gap only up to so many dials, or without wrap-around boxes. */
  private static final int PROGRAM_DIALS = 150;

  private static final long PROGRAM_SETS = 25_000;

  /** Exhaustive search of this many steps is done before OR-Tools would have loaded. */
  private static final long FIRST_SEARCH_STEPS = 50_000_000;

  private static final int FIRST_PROGRAM_ROUND = 2;
  private static final int LAST_GROWTH = 12;

  private static final long LIFT_STEPS_A_STEP = 16;
  private static final double LIFT_STEPS_A_PROGRAM_SECOND = 1_000_000;

  private final BiFunction<Problem, Attempt, Optional<LightLifts>> lightLifts;

  /** The solver for a family whose lifts cannot be listed. */
  public BoxSolver() {
    this((problem, attempt) -> Optional.empty());
  }

  /** The solver that also runs a {@link LiftSearch}, on the locks whose lifts it is given. */
  public BoxSolver(BiFunction<Problem, Attempt, Optional<LightLifts>> lightLifts) {
    this.lightLifts = lightLifts;
  }

  @Override
  public String name() {
    return "anneal";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    int axes = SubProblems.longAxes(problem.shape()).length;
    if (axes < 2) {
      return Optional.of("it needs two axes longer than 1");
    }
    Rules rules = problem.rules();
    if (rules.maxWidth() == 1) {
      return Optional.of("single dials leave nothing to choose");
    }
    boolean ruled = rules.direction() != Direction.BOTH || rules.narrows(problem.shape());
    return axes == 2 && !ruled && !problem.family().isPeriodic()
        ? Optional.of("it is for grids under house rules, with three axes or more, or on a torus")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.delegate(DialByDial.SOLVER);
    GeneralSolvers.searchWithin(FIRST_SEARCH_STEPS, problem, attempt);
    BoxAnnealing annealing =
        new BoxAnnealing(problem, attempt, new SplittableRandom(attempt.remaining().seed()));
    if (!annealing.applies()) {
      return;
    }
    int dials = problem.shape().size();
    IntToLongFunction steps =
        round -> (LEAST_STEPS + STEPS_A_DIAL * dials) << (2 * Math.min(round, LAST_GROWTH));

    LongConsumer prices = PriceProgram.inSteps(problem, attempt);
    // Without wrap-around, the prices nearly always meet a plan that their program leads to.
    long priceSteps = PRICE_STEPS_A_STEP * (problem.lock().wraps() ? 1 : 8);

    Rounds schedule = new Rounds();
    schedule.from(
        1,
        round -> attempt.delegate(new PriceSolver(prices, priceSteps * steps.applyAsLong(round))));
    schedule.always(
        round -> {
          long all = steps.applyAsLong(round);
          long runs =
              LongMath.divide(
                  all, LEAST_STEPS + LONGEST_RUN_A_PAIR * dials * dials, RoundingMode.CEILING);
          for (long run = 0; run < runs && !attempt.isOver(); run++) {
            annealing.run(all / runs);
          }
        });
    LiftSearch lifts = new LiftSearch(problem, () -> lightLifts.apply(problem, attempt), attempt);
    schedule.from(
        1,
        round -> {
          long liftSteps = LIFT_STEPS_A_STEP * steps.applyAsLong(round);
          lifts.run(liftSteps, liftSteps / LIFT_STEPS_A_PROGRAM_SECOND);
        });
    if (suitsProgram(problem)) {
      schedule.from(
          FIRST_PROGRAM_ROUND,
          round ->
              attempt.delegate(
                  new IntegerProgram(steps.applyAsLong(round) / STEPS_A_PROGRAM_SECOND)));
    }
    schedule.always(
        round ->
            GeneralSolvers.searchWithin(
                SEARCH_STEPS_A_STEP * steps.applyAsLong(round), problem, attempt));
    schedule.run(Integer.MAX_VALUE, attempt);
  }

  private static boolean suitsProgram(Problem problem) {
    return (!problem.lock().wraps() || problem.shape().size() <= PROGRAM_DIALS)
        && problem.family().count(problem.shape(), problem.rules().maxWidth()) <= PROGRAM_SETS
        && new IntegerProgram().objection(problem).isEmpty();
  }
}
