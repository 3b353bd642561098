package dev.lockstep.core.internal.algebra;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Invariant;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.matrix.Views;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides by linear algebra whether a plan exists, for any sets and any moduli. Where the plans are
 * few, as in Lights Out, a {@link Listing} of them all proves the optimum.
 */
public final class Elimination implements Stepwise {
  /** The most terms of the equations, and of the vectors that are made from them. */
  public static final long MOST_TERMS = Howell.MOST_TERMS;

  private static final String EQUATIONS =
      "Each dial gives an equation for how often the sets must turn. Solving them shows that";
  private static final String NAME = "elimination";
  private static final double MOST_WORK = 1e12;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Lineup.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    return sets > Limits.SETS.max()
        ? Optional.of("it has more than the " + Limits.SETS.max() + " sets that can be listed")
        : Optional.empty();
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    return SetList.of(problem, attempt)
        .map(sets -> decide(problem, sets, attempt))
        .orElse(List.of());
  }

  /** An invariant that shows that no plan exists, whichever way the sets may turn. */
  public static Optional<Invariant> invariant(Problem problem, Budget budget) {
    try {
      Problem bothWays =
          Problem.of(
              problem.lock(),
              problem.family(),
              problem.rules().withDirection(Direction.BOTH),
              problem.start(),
              problem.target());
      return bothWays
          .solve(new Lineup(NAME, List.of(new Elimination())).upTo(0), budget)
          .invariant();
    } catch (InvalidInputException e) {
      // The family knows only one direction, or both ways there is a plan that is too long to
      // count.
      return Optional.empty();
    }
  }

  /**
   * Offers some plan or proves that there is none; does neither if the system is too large.
   *
   * @return the step that lists the plans, if they are few
   */
  @CanIgnoreReturnValue
  public static List<Step> decide(Problem problem, SetList sets, Attempt attempt) {
    LinearSystem system =
        Equations.in(
                List.of(new Views(problem, sets).sparsest()),
                problem,
                sets,
                MOST_TERMS,
                attempt::isOver)
            .flatMap(equations -> LinearSystem.of(equations, attempt::isOver))
            .orElse(null);
    if (system == null) {
      return List.of();
    }
    BigInteger[] solution = system.solution().orElse(null);
    if (solution == null) {
      system
          .invariant()
          .ifPresentOrElse(
              attempt::offerInvariant,
              () ->
                  refute(attempt, "no sum of the sets, turned any way, equals target minus start"));
      return List.of();
    }
    long[] orders =
        IntStream.range(0, sets.size())
            .mapToLong(set -> Turns.order(problem.lock(), sets.knob(set)))
            .toArray();
    double logOfPlans = logOfPlans(problem, orders, system);
    boolean unique = logOfPlans < Math.log(1.5);
    long[] turns = legalTurns(problem, sets, solution, orders, unique, attempt).orElse(null);
    if (turns == null) {
      return List.of();
    }
    attempt.offer(sets.plan(problem, set -> turns[set]));
    if (unique) {
      prove(attempt, "there is only one plan");
      return List.of();
    }
    if (Double.isInfinite(logOfPlans) || !system.knowsAllZeros()) {
      return List.of();
    }
    return Listing.of(problem, sets, turns, orders, system, attempt)
        .filter(listing -> listing.work() <= MOST_WORK)
        .<List<Step>>map(
            listing ->
                List.of(
                    new Once(
                        NAME,
                        listing.work(),
                        shift ->
                            listing
                                .visitAll(shift)
                                .ifPresent(reason -> prove(shift.attempt(), reason)))))
        .orElse(List.of());
  }

  private static double logOfPlans(Problem problem, long[] orders, LinearSystem system) {
    if (!problem.lock().wraps()) {
      return system.zeros().findAny().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }
    return Arrays.stream(orders)
            .mapToDouble(
                order ->
                    order == Turns.ENDLESS ? Double.POSITIVE_INFINITY : Math.log((double) order))
            .sum()
        - system.logOfReach();
  }

  /** The solution as turns of a plan; empty if it goes the forbidden way, or too far to count. */
  private static Optional<long[]> legalTurns(
      Problem problem,
      SetList sets,
      BigInteger[] solution,
      long[] orders,
      boolean unique,
      Attempt attempt) {
    long[] turns = new long[solution.length];
    boolean countable = true;
    for (int set = 0; set < turns.length; set++) {
      if (orders[set] != Turns.ENDLESS) {
        turns[set] = solution[set].mod(BigInteger.valueOf(orders[set])).longValue();
      } else if (problem.rules().direction().allows(solution[set].signum())) {
        turns[set] = solution[set].longValue();
        countable &= solution[set].abs().bitLength() < Long.SIZE;
      } else {
        if (unique) {
          refute(attempt, "the only plan turns a set the forbidden way");
        }
        return Optional.empty();
      }
    }
    countable = countable && sets.cost(problem, turns) < Long.MAX_VALUE;
    require(countable || !unique, "the cost of the plan is too large to count (2^63)");
    return countable || problem.lock().wraps() ? Optional.of(turns) : Optional.empty();
  }

  private static void refute(Attempt attempt, String reason) {
    attempt.proveInfeasible(() -> Explanation.of(EQUATIONS + " " + reason + "."));
  }

  private static void prove(Attempt attempt, String reason) {
    if (!attempt.best().hasPlan()) {
      return;
    }
    long cost = attempt.best().cost();
    attempt.proveBound(
        cost,
        () ->
            Explanation.of(
                EQUATIONS
                    + ", apart from the order of moves and needless turns, %s. The least cost is %s."
                        .formatted(reason, cost)));
  }
}
