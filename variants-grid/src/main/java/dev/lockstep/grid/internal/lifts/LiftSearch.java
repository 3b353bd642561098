package dev.lockstep.grid.internal.lifts;

import com.google.common.base.Suppliers;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.natives.NativeCall;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap on a small grid or torus by trying every lift that a shorter plan could have.
 *
 * <p>There are few such {@link LightLifts}. Each is a lock without wrap-around: {@link
 * FractionalPlans} rule out nearly all. For each of the rest they rule out most boxes, and an
 * integer program takes those that remain.
 */
public final class LiftSearch {
  /** A box keeps all but this many of its fractional turns, so the rest is a small lock. */
  private static final long LOOSE_TURNS = 100;

  /** A linear program takes about so many steps for each dial. */
  private static final long STEPS_A_DIAL = 100;

  /** The steps allow for so many integer programs that end without a proof. */
  private static final long OPEN_PROGRAMS = 3;

  private static final long WORK_A_STEP = 12;
  private static final long LEAST_WORK = 8 * Step.MILLI;

  /** Each integer program gets up to this many times the work of the search. */
  private static final long PROGRAM_SHARE = 4;

  private final Problem problem;
  private final Function<Attempt, Optional<LightLifts>> source;
  private final Supplier<BoxPrices> prices;
  private @Nullable LightLifts lifts;
  private boolean hasNoLifts;

  private LiftSearch(Problem problem, Function<Attempt, Optional<LightLifts>> source) {
    this.problem = problem;
    this.source = source;
    this.prices = Suppliers.memoize(() -> new BoxPrices(problem.shape(), problem.family()));
  }

  /**
   * The search as a step, which asks for the lifts at its first run. Each run starts from the first
   * lift, but keeps the prices of earlier runs.
   */
  public static Step step(Problem problem, Function<Attempt, Optional<LightLifts>> lifts) {
    LiftSearch search = new LiftSearch(problem, lifts);
    return new Restarts(
        "lift-search",
        Step.Kind.PROOF,
        best -> search.hasNoLifts ? Step.NEVER : LEAST_WORK,
        search::run);
  }

  private void run(Slice slice) {
    Attempt attempt = slice.attempt();
    if (lifts == null) {
      lifts = source.apply(attempt).orElse(null);
    }
    hasNoLifts = lifts == null;
    if (lifts == null || !NativeCall.load(attempt)) {
      return;
    }
    try (FractionalPlans fractions = new FractionalPlans(prices.get())) {
      boolean complete = true;
      while (complete && !attempt.isOver()) {
        complete = new Pass(lifts, fractions, slice).run();
      }
      slice.spend(slice.work());
    }
  }

  private Explanation explain(double[] latest, long bound) {
    if (!problem.lock().wraps()) {
      return prices
          .get()
          .explain(problem, latest, bound)
          .orElseGet(() -> searched("The solver ruled out every shorter plan", bound));
    }
    return searched(
        Terms.total(problem.lock())
            + (" A rotation makes neighbouring totals differ only along its edges, so a plan of"
                    + " fewer than %s rotations has few totals to choose from. The solver listed every choice, and ruled each out")
                .formatted(bound),
        bound);
  }

  private static Explanation searched(String how, long bound) {
    return Explanation.of(
            "This proof is a search, too long to show. %s by a linear or an integer program. %s"
                .formatted(how, Terms.share(bound, 1)))
        .then("The option --certificate gives a bound that anyone can check, which may be lower.");
  }

  /** One visit to the lifts. They multiply with the cost, so it takes the lower half of the gap. */
  private final class Pass {
    private final LightLifts lifts;
    private final FractionalPlans fractions;
    private final long steps;
    private final long programWork;
    private final Attempt attempt;

    /** The pass looks for plans that cost less than this. */
    private long goal;

    /** The least bound of any lift that is not ruled out. */
    private long open = Long.MAX_VALUE;

    Pass(LightLifts lifts, FractionalPlans fractions, Slice slice) {
      this.lifts = lifts;
      this.fractions = fractions;
      this.steps = slice.work() / WORK_A_STEP;
      this.programWork = PROGRAM_SHARE * slice.work();
      this.attempt = slice.attempt();
      Solution known = attempt.best();
      this.goal = known.cost() - (known.cost() - known.lowerBound()) / 2;
    }

    /** Whether every lift was settled. */
    boolean run() {
      if (!lifts.visit(() -> goal - 1, steps, attempt::isOver, this::settle)) {
        return false;
      }
      long bound = Math.min(goal, open);
      double[] latest = prices.get().latest();
      attempt.proveBound(bound, Simplest.or(problem, bound, () -> explain(latest, bound)));
      return bound == goal;
    }

    private void settle(long[] lift) {
      lifts.spend(lift.length);
      long bound = prices.get().bound(lift, goal);
      if (bound < goal) {
        lifts.spend(STEPS_A_DIAL * lift.length);
        boolean solved = fractions.solve(lift, goal, attempt);
        bound = prices.get().bound(lift, goal);
        if (solved && bound < goal) {
          bound = Math.max(bound, round(lift));
          lifts.spend(bound < goal ? steps / OPEN_PROGRAMS : 0);
        }
      }
      open = Math.min(open, bound);
    }

    /** Offers a plan near the fractional one, and returns a bound for the lift. */
    private long round(long[] lift) {
      List<Rotation> moves = new ArrayList<>();
      long[] rest = lift.clone();
      fractions
          .turns()
          .forEach(
              (box, fraction) -> {
                long turns = fraction.longValue();
                if (Math.abs(turns) > LOOSE_TURNS) {
                  long kept = turns - Long.signum(turns) * LOOSE_TURNS;
                  moves.add(new Rotation(box, kept));
                  box.listed(problem.shape()).dials().forEach(dial -> rest[dial] -= kept);
                }
              });
      boolean whole = moves.isEmpty();
      SomeBoxes boxes = SomeBoxes.of(problem, prices.get().usable(lift, goal - 1));
      Optional<Solution> solved = boxes.reach(problem.shape(), rest, programWork, attempt);
      if (solved.isEmpty()) {
        return 0;
      }
      moves.addAll(solved.get().plan().moves());
      attempt.offer(Turns.joined(problem, moves));
      goal = Math.min(goal, attempt.best().cost());
      // Only a plan that costs less than the goal is sure to keep to these boxes.
      return whole ? Math.min(goal, solved.get().lowerBound()) : 0;
    }
  }
}
