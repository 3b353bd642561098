package dev.lockstep.grid.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.BoxSweep;
import dev.lockstep.core.internal.Chains;
import dev.lockstep.core.internal.DialByDial;
import dev.lockstep.core.internal.IntegerProgram;
import dev.lockstep.core.internal.Tables;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Rectangles on a grid: a bound from the {@link LightestMatrix}, a plan from the {@link
 * PackingWalk}, and if they differ, rounds of {@link Annealing}, the {@link LiftSearch} and the
 * integer program.
 *
 * <p>Rounds are measured in work, not time, so that a seed fixes the plan.
 */
public final class CornerSolver implements Solver {
  /** Up to this many rectangles the integer program takes the grid whole. */
  private static final long WHOLE_PROGRAM_SETS = 6_500;

  private static final long FIRST_STEPS = 100_000;
  private static final long STEPS_A_PROGRAM_SECOND = 20_000_000;

  private static final int QUICK_ROUNDS = 2;
  private static final int LAST_ROUND = 40;

  private final int rounds;

  /** The work of an integer program after the last round. */
  private final double lastWork;

  /** The solver that runs until it has a proof, or the attempt ends. */
  public CornerSolver() {
    this(LAST_ROUND, 0);
  }

  private CornerSolver(int rounds, double lastWork) {
    this.rounds = rounds;
    this.lastWork = lastWork;
  }

  /** The solver that gives up after a little annealing. */
  static CornerSolver quick() {
    return new CornerSolver(QUICK_ROUNDS, 0);
  }

  /** The solver that gives its first plan to the integer program, for so much work. */
  static CornerSolver withProgram(double work) {
    return new CornerSolver(0, work);
  }

  @Override
  public String name() {
    return "corners";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (Part.longAxes(problem.shape()).length != 2) {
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
    Optional<long[]> lightest = proveBound(problem.lock(), corners, nearest, attempt);
    pack(problem, lightest, random, attempt);
    boolean small =
        problem.family().count(problem.shape(), Integer.MAX_VALUE) <= WHOLE_PROGRAM_SETS;
    boolean hasFewLifts =
        small && lightest.isPresent() && !(problem.lock().wraps() && problem.lock().modulus() == 2);
    long size = corners.size();
    long steps = Math.min(FIRST_STEPS, 30 * size * size) + 100 * size;
    for (int round = 0; round < rounds && !attempt.isOver(); round++, steps *= 2) {
      anneal(problem, nearest, steps, random, attempt);
      if (round == 1 && !attempt.isOver()) {
        CornerPrices.prove(problem.lock(), corners, nearest, attempt);
      }
      if (round >= QUICK_ROUNDS && !attempt.isOver()) {
        // A search that is cut short starts again from nothing, so each runs in every other round.
        double work = steps / (double) STEPS_A_PROGRAM_SECOND;
        if (round % 2 == 0 && hasFewLifts) {
          new LiftSearch(problem, lightest.get(), 8 * steps, 8 * work, attempt).run();
        } else if (round % 2 == 1 && small) {
          new IntegerProgram((hasFewLifts ? 1 : 4) * work).solve(problem, attempt);
        } else if (round % 2 == 1) {
          Neighbourhoods.improve(problem, work / 16, random, attempt);
        }
      }
    }
    if (lastWork > 0 && !attempt.isOver()) {
      new IntegerProgram(lastWork).solve(problem, attempt);
    }
  }

  /** Proves the corner bound, which holds under any house rules, and returns its matrix. */
  @CanIgnoreReturnValue
  public static Optional<long[]> proveBound(Problem problem, Attempt attempt) {
    Corners corners = Corners.of(problem.shape());
    return proveBound(problem.lock(), corners, corners.matrix(problem), attempt);
  }

  private static Optional<long[]> proveBound(
      Lock lock, Corners corners, long[] nearest, Attempt attempt) {
    prove(corners, nearest, "taken as near to 0 as they go", attempt);
    if (!lock.wraps() || lock.modulus() <= 2) {
      return Optional.of(nearest);
    }
    Optional<long[]> lightest = LightestMatrix.of(corners, lock.modulus(), nearest, attempt);
    lightest.ifPresent(
        matrix ->
            prove(
                corners,
                matrix,
                "made as light as they can be while every row and column sums to 0",
                attempt));
    return lightest;
  }

  private static void pack(
      Problem problem, Optional<long[]> lightest, SplittableRandom random, Attempt attempt) {
    Corners corners = Corners.of(problem.shape());
    Lock lock = problem.lock();
    if (lightest.isPresent()) {
      boolean twoSymbols = lock.wraps() && lock.modulus() == 2;
      PackingWalk walk = new PackingWalk(corners, lightest.get(), twoSymbols, random);
      attempt.offer(walk.run(attempt::isOver).plan(problem));
    } else {
      BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
      DialByDial.ensurePlan(problem, attempt);
    }
  }

  private static void anneal(
      Problem problem, long[] nearest, long steps, SplittableRandom random, Attempt attempt) {
    Solution best = attempt.best();
    Function<SplittableRandom, Supplier<Plan>> chain =
        own ->
            () ->
                new Annealing(problem, nearest, best.plan(), own)
                    .run(steps, best.lowerBound(), attempt::isOver);
    Chains.run(attempt, chain.apply(random.split()), chain.apply(random.split()))
        .forEach(attempt::offer);
  }

  private static void prove(Corners corners, long[] matrix, String how, Attempt attempt) {
    long weight = Corners.weight(matrix);
    long bound = (weight + 3) / 4;
    Explanation.Line[] table = table(corners, matrix);
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                    "Mixed differences of target minus start put a number on each corner between"
                        + " the dials. This corner matrix has them %s.".formatted(how),
                    table)
                .then(
                    ("Their sizes add up to %s. A rotation changes four corners by one step each,"
                            + " so no plan is shorter than %s / 4, rounded up: %s.")
                        .formatted(weight, weight, bound)));
  }

  static Explanation.Line[] table(Corners corners, long[] matrix) {
    return IntStream.range(0, matrix.length <= Tables.MOST_NUMBERS ? corners.rows() : 0)
        .mapToObj(row -> Arrays.copyOfRange(matrix, corners.at(row, 0), corners.at(row + 1, 0)))
        .map(row -> Explanation.Line.of("", row))
        .toArray(Explanation.Line[]::new);
  }
}
