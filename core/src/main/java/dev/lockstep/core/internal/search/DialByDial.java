package dev.lockstep.core.internal.search;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Plan;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.DirectSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** What follows from looking at each dial alone, in any family. */
public final class DialByDial implements DirectSolver {
  /** Gives a plan and a bound in linear time, even when the attempt is over. */
  public static final Solver SOLVER = new DialByDial();

  private DialByDial() {}

  @Override
  public String name() {
    return "dial-by-dial";
  }

  @Override
  public Set<Feature> features() {
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (!attempt.isSettled() && !refute(problem, attempt)) {
      ensurePlan(problem, attempt);
      bound(problem, attempt);
    }
  }

  /** The first dial that would have to turn the forbidden way. */
  public static OptionalInt blocked(Problem problem) {
    Direction direction = problem.rules().direction();
    if (problem.lock().wraps() || direction == Direction.BOTH || isGeared(problem)) {
      return OptionalInt.empty();
    }
    return IntStream.range(0, problem.shape().size())
        .filter(dial -> !direction.allows(problem.difference(dial)))
        .findFirst();
  }

  /** Proves the problem infeasible if some dial is {@link #blocked}. */
  public static boolean refute(Problem problem, Attempt attempt) {
    OptionalInt dial = blocked(problem);
    if (dial.isPresent()) {
      String way = problem.rules().direction() == Direction.UP ? "down" : "up";
      String reason =
          "Dial %s must go %s, but moves go the other way and nothing wraps round."
              .formatted(problem.shape().label(dial.getAsInt()), way);
      attempt.proveInfeasible(() -> Explanation.of(reason));
    }
    return dial.isPresent();
  }

  /** If no plan is held, offers the one that turns each dial alone, where the family allows it. */
  public static void ensurePlan(Problem problem, Attempt attempt) {
    if (attempt.isSettled() || attempt.best().hasPlan()) {
      return;
    }
    Shape shape = problem.shape();
    boolean boxes =
        !isGeared(problem)
            && problem.family().sets(shape, 1).findFirst().orElse(null) instanceof DialSet.Box;
    Plan.Builder plan = Plan.builder();
    for (int dial = 0; dial < shape.size(); dial++) {
      long turns = Turns.ofDial(problem, dial);
      if (turns == 0) {
        continue;
      }
      DialSet alone = boxes ? DialSet.box(dial, dial) : DialSet.of(dial);
      if (!problem.rules().direction().allows(turns)
          || problem.family().cost(shape, alone).isEmpty()) {
        return;
      }
      plan.add(alone, turns);
    }
    attempt.offer(plan.build());
  }

  /** Proves the bound that the dial with the longest way gives. */
  public static void bound(Problem problem, Attempt attempt) {
    long most = 0;
    int farthest = 0;
    for (int dial = 0; dial < problem.shape().size(); dial++) {
      long turns = Math.abs(Turns.ofDial(problem, dial));
      if (turns > most) {
        most = turns;
        farthest = dial;
      }
    }
    int dial = farthest;
    if (isGeared(problem)) {
      // A gear may move a dial any distance in one turn.
      String reason = "Dial %s has to move. So no plan costs less than 1.";
      attempt.proveBound(
          Math.min(most, 1), () -> Explanation.of(reason.formatted(problem.shape().label(dial))));
    } else {
      attempt.proveByPrices(problem.rules().rotations(most), () -> prices(problem, dial));
    }
  }

  /** A step of this one dial has the price 1. */
  private static Prices prices(Problem problem, int dial) {
    long[] up = new long[problem.shape().size()];
    long[] down = new long[up.length];
    up[dial] = Turns.stepPrice(problem, problem.difference(dial), 1);
    down[dial] = Turns.stepPrice(problem, problem.difference(dial), -1);
    return Prices.of(1, TableView.along(problem.shape(), View.DIALS).priced(up, down));
  }

  private static boolean isGeared(Problem problem) {
    return problem.features().contains(Feature.GEARS);
  }
}
