package dev.lockstep.grid.internal.rectangles;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.auto.Rounds;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.prices.PriceProgram;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.threads.Chains;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.LightestMatrix;
import dev.lockstep.grid.internal.lifts.LiftSearch;
import dev.lockstep.grid.internal.lifts.RectangleLifts;
import dev.lockstep.grid.internal.packing.Crossover;
import dev.lockstep.grid.internal.packing.PackingWalk;
import dev.lockstep.grid.internal.packing.RectangleAnnealing;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Rectangles on a grid: a bound from the {@link LightestMatrix}, a plan from the {@link
 * PackingWalk}, and if they differ, rounds of {@link RectangleAnnealing}, the {@link LiftSearch}
 * and the integer program.
 *
 * <p>Rounds are measured in work, not time, so that a seed fixes the plan.
 */
public final class CornerSolver implements Solver {
  /** Up to this many rectangles the integer program takes the grid whole. */
  private static final long WHOLE_PROGRAM_SETS = 6_500;

  /** Past this many non-zero corners there is time for walks only. */
  private static final long HUGE = 1_100_000;

  /** For each corner, the time to finish a packing, write it as a plan and replay that. */
  private static final long FINISHING_NANOS = 600;

  private static final long FIRST_STEPS = 100_000;
  private static final long STEPS_A_PROGRAM_SECOND = 20_000_000;

  private static final long PRICE_STEPS_A_STEP = 40;
  private static final int QUICK_ROUNDS = 2;
  private static final int LAST_ROUND = 40;

  private final int rounds;

  /** The solver that runs until it has a proof, or the attempt ends. */
  public CornerSolver() {
    this(LAST_ROUND);
  }

  private CornerSolver(int rounds) {
    this.rounds = rounds;
  }

  /** The solver that gives up after a little annealing. */
  public static CornerSolver quick() {
    return new CornerSolver(QUICK_ROUNDS);
  }

  @Override
  public String name() {
    return "corners";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (SubProblems.longAxes(problem.shape()).length != 2) {
      return Optional.of("it needs a grid with two axes longer than 1");
    }
    Rules rules = problem.rules();
    return rules.direction() != Direction.BOTH || rules.narrows(problem.shape())
        ? Optional.of("it knows no house rules")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Corners corners = Corners.of(problem.shape());
    long[] nearest = corners.matrix(problem);
    SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
    boolean huge = Arrays.stream(nearest).filter(value -> value != 0).count() > HUGE;
    if (huge) {
      DialByDial.ensurePlan(problem, attempt);
    }
    Optional<long[]> lightest = CornerBound.prove(problem, nearest, attempt);
    if (lightest.isEmpty()) {
      if (!attempt.isOver()) {
        BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
      }
      DialByDial.ensurePlan(problem, attempt);
    } else if (huge) {
      packHuge(problem, lightest.get(), random, attempt);
    } else {
      attempt.offer(
          pack(problem, lightest.get(), random, attempt::isOver, () -> false).orElseThrow());
    }
    if (!huge) {
      improve(problem, nearest, lightest, random, attempt);
    }
  }

  private void improve(
      Problem problem,
      long[] nearest,
      Optional<long[]> lightest,
      SplittableRandom random,
      Attempt attempt) {
    Corners corners = Corners.of(problem.shape());
    boolean small =
        problem.family().count(problem.shape(), Integer.MAX_VALUE) <= WHOLE_PROGRAM_SETS;
    boolean hasFewLifts = small && lightest.isPresent() && !hasTwoSymbols(problem.lock());
    long size = corners.size();
    long firstSteps = Math.min(FIRST_STEPS, 30 * size * size) + 100 * size;
    IntToLongFunction steps = round -> firstSteps << round;
    IntToDoubleFunction work = round -> steps.applyAsLong(round) / (double) STEPS_A_PROGRAM_SECOND;

    Rounds schedule = new Rounds();
    schedule.always(round -> anneal(problem, nearest, steps.applyAsLong(round), random, attempt));
    LongConsumer prices = PriceProgram.inSteps(problem, attempt);
    schedule.from(1, round -> prices.accept(PRICE_STEPS_A_STEP * steps.applyAsLong(round)));
    // A search that is cut short starts again from nothing, so the searches take turns.
    if (hasFewLifts) {
      LiftSearch lifts =
          new LiftSearch(
              problem, () -> lightest.map(matrix -> new RectangleLifts(problem, matrix)), attempt);
      schedule.everyOther(
          QUICK_ROUNDS,
          round -> lifts.run(8 * steps.applyAsLong(round), 8 * work.applyAsDouble(round)));
    }
    if (small) {
      schedule.everyOther(
          QUICK_ROUNDS + 1,
          round ->
              new IntegerProgram((hasFewLifts ? 1 : 4) * work.applyAsDouble(round))
                  .solve(problem, attempt));
    } else {
      schedule.everyOther(
          QUICK_ROUNDS + 1,
          round ->
              Neighbourhoods.improve(problem, work.applyAsDouble(round) / 16, random, attempt));
    }
    schedule.run(rounds, attempt);
  }

  private static Optional<Plan> pack(
      Problem problem,
      long[] lightest,
      SplittableRandom random,
      BooleanSupplier stop,
      BooleanSupplier giveUp) {
    return new PackingWalk(
            Corners.of(problem.shape()), lightest, hasTwoSymbols(problem.lock()), random)
        .run(stop)
        .finish(problem, random, giveUp);
  }

  /** Even writing down the plan takes seconds, so a walk stops in time for that, or is dropped. */
  private void packHuge(
      Problem problem, long[] lightest, SplittableRandom random, Attempt attempt) {
    Duration reserve = Duration.ofNanos(FINISHING_NANOS * lightest.length);
    BooleanSupplier late = () -> attempt.isOver(reserve);
    for (int round = QUICK_ROUNDS; round <= rounds && !attempt.isOver(); round++) {
      pack(problem, lightest, random, late, attempt::isOver).ifPresent(attempt::offer);
    }
  }

  private static boolean hasTwoSymbols(Lock lock) {
    return lock.wraps() && lock.modulus() == 2;
  }

  private static void anneal(
      Problem problem, long[] nearest, long steps, SplittableRandom random, Attempt attempt) {
    Solution best = attempt.best();
    Function<SplittableRandom, Supplier<Plan>> chain =
        own ->
            () ->
                new RectangleAnnealing(problem, nearest, best.plan(), own)
                    .run(steps, best.lowerBound(), attempt::isOver);
    Chains.run(attempt, chain.apply(random.split()), chain.apply(random.split()))
        .forEach(
            plan -> {
              attempt.offer(plan);
              if (!attempt.isOver()) {
                attempt.offer(Crossover.of(problem, attempt.best().plan(), plan));
              }
            });
  }
}
