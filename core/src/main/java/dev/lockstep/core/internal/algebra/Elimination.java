package dev.lockstep.core.internal.algebra;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Invariant;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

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
  private static final long WORK_A_SET = 1000;

  /** Up to so many plans for each set, visiting them beats an integer program. */
  private static final double FEW_PLANS_A_SET = 100_000;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    return sets > Limits.SETS.max()
        ? Optional.of("it has more than the " + Limits.SETS.max() + " sets that can be listed")
        : Optional.empty();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    agenda.add(
        new Once(
            NAME,
            listingWork(agenda.model()),
            slice -> decide(slice.model(), slice.attempt()).ifPresent(slice::add)));
  }

  /** About the work to list the sets and write them into a table. */
  public static long listingWork(Model model) {
    return WORK_A_SET * model.count();
  }

  /** Stops at the first plan. */
  private static final class Deciding implements Solver {
    private final Elimination whole = new Elimination();

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Set<Feature> features() {
      return whole.features();
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return whole.objection(problem);
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      decide(new Model(problem), attempt);
    }
  }

  /** Some plan, or the proof that there is none, in a solve of its own. */
  public static Solution decision(Problem problem, Budget budget) {
    return problem.solve(new Deciding(), budget);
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
      return decision(bothWays, budget).invariant();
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
  public static Optional<Step> decide(Model model, Attempt attempt) {
    Problem problem = model.problem();
    Equations equations = model.equations(MOST_TERMS, attempt::isOver).orElse(null);
    LinearSystem system =
        equations == null ? null : LinearSystem.of(equations, attempt::isOver).orElse(null);
    if (equations == null || system == null) {
      return Optional.empty();
    }
    SetList sets = equations.sets;
    BigInteger[] solution = system.solution().orElse(null);
    if (solution == null) {
      system
          .invariant()
          .ifPresentOrElse(
              attempt::offerInvariant,
              () ->
                  refute(attempt, "no sum of the sets, turned any way, equals target minus start"));
      return Optional.empty();
    }
    BigInteger[] exactOrders = new BigInteger[sets.size()];
    for (int set = 0; set < exactOrders.length; set++) {
      if (set % 256 == 255 && problem.lock().hasMixedSizes() && attempt.isOver()) {
        return Optional.empty();
      }
      exactOrders[set] = Turns.exactOrder(problem.lock(), sets.knob(set));
    }
    boolean unique = isUnique(problem, exactOrders, system);
    long[] turns = legalTurns(problem, sets, solution, exactOrders, unique, attempt).orElse(null);
    if (turns == null) {
      return Optional.empty();
    }
    attempt.offer(sets.plan(problem, set -> turns[set]));
    if (unique) {
      prove(attempt, "there is only one plan");
      return Optional.empty();
    }
    return listing(problem, sets, turns, system, attempt)
        .filter(listing -> listing.work() <= MOST_WORK)
        .map(
            listing ->
                new Once(
                    NAME,
                    listing.work(),
                    slice ->
                        listing
                            .visitAll(slice)
                            .ifPresent(reason -> prove(slice.attempt(), reason))));
  }

  /**
   * Shows a visitor the turns of each set in every other plan that costs as much as this one, if
   * the plans of any cost are few.
   *
   * @return whether the visitor saw them all, and never returned false
   */
  public static boolean visitAsCheap(
      Problem problem, Equations equations, Plan plan, Predicate<long[]> visitor, Attempt attempt) {
    SetList sets = equations.sets;
    LinearSystem system =
        sets.size() > equations.wanted.length + Listing.MOST_VECTORS
            ? null
            : LinearSystem.of(equations, attempt::isOver).orElse(null);
    if (system == null) {
      return false;
    }
    BigInteger[] exactOrders = new BigInteger[sets.size()];
    Arrays.setAll(exactOrders, set -> Turns.exactOrder(problem.lock(), sets.knob(set)));
    return isUnique(problem, exactOrders, system)
        || listing(problem, sets, sets.turnsOf(problem, plan), system, attempt)
            .filter(listing -> listing.plans() <= FEW_PLANS_A_SET * sets.size())
            .map(listing -> listing.visitAsCheap(visitor, attempt))
            .orElse(false);
  }

  private static Optional<Listing> listing(
      Problem problem, SetList sets, long[] turns, LinearSystem system, Attempt attempt) {
    long[] orders = new long[turns.length];
    Arrays.setAll(orders, set -> Turns.order(problem.lock(), sets.knob(set)));
    if (Longs.contains(orders, Turns.ENDLESS) || !system.knowsAllZeros()) {
      return Optional.empty();
    }
    Arrays.setAll(turns, set -> Math.floorMod(turns[set], orders[set]));
    return Listing.of(problem, sets, turns, orders, system, attempt);
  }

  /** The number of plans is whole, so rough logarithms tell one from two. */
  private static boolean isUnique(Problem problem, BigInteger[] orders, LinearSystem system) {
    if (!problem.lock().wraps()) {
      return system.zeros().findAny().isEmpty();
    }
    double logOfTurns = Arrays.stream(orders).mapToDouble(Elimination::log).sum();
    return logOfTurns - system.logOfReach() < Math.log(1.5);
  }

  private static double log(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - Long.SIZE);
    return Math.log(number.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }

  /** The solution as turns of a plan; empty if it goes the forbidden way, or too far to count. */
  private static Optional<long[]> legalTurns(
      Problem problem,
      SetList sets,
      BigInteger[] solution,
      BigInteger[] orders,
      boolean unique,
      Attempt attempt) {
    Direction direction = problem.rules().direction();
    BigInteger[] exact = new BigInteger[solution.length];
    Arrays.setAll(exact, set -> Turns.shortest(orders[set], direction, solution[set]));
    if (!Arrays.stream(exact).allMatch(turns -> direction.allows(turns.signum()))) {
      if (unique) {
        refute(attempt, "the only plan turns a set the forbidden way");
      }
      return Optional.empty();
    }
    if (Arrays.stream(exact).anyMatch(turns -> turns.abs().bitLength() >= Long.SIZE)) {
      require(!unique, "the number of steps in the plan is too large to count (2^63)");
      return Optional.empty();
    }
    long[] turns = Arrays.stream(exact).mapToLong(BigInteger::longValueExact).toArray();
    boolean countable = sets.cost(problem, turns) < Long.MAX_VALUE;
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
