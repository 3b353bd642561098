package dev.lockstep.grid.internal.anchored;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Plan;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves anchored boxes in linear time: each box must make the mixed difference at its corner.
 *
 * <p>On dials of different sizes a whole round of one dial moves others, so there are many plans.
 * It gives the one that turns each box the shortest way, and proves no bound.
 */
public final class UniquePlan implements DirectSolver {
  private static final String WHY =
      "Every box begins at the first dial. Only one box reaches the last dial, so that dial fixes its turns."
          + " Going backwards, each dial leaves just one more box to set it right, so the turns of every box are forced";

  @Override
  public String name() {
    return "unique";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAX_STEPS, Feature.MIXED_SIZES);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Shape shape = problem.shape();
    int last = shape.size() - 1;
    // Reading the dials backwards mirrors every axis.
    boolean mixed = problem.lock().hasMixedSizes();
    long[] forced =
        mixed
            ? shortestTurns(problem)
            : Differences.mixed(shape, dial -> problem.difference(last - dial));
    Plan.Builder plan = Plan.builder();
    long cost = 0;
    for (int corner = last; corner >= 0; corner--) {
      long turns = mixed ? forced[last - corner] : Turns.shortest(problem, forced[last - corner]);
      DialSet box = DialSet.box(0, corner);
      boolean tooWide = turns != 0 && box.width(shape) > problem.rules().maxWidth();
      if (tooWide || !problem.rules().direction().allows(turns)) {
        String reason =
            mixed
                ? "Dial %s has to move, but every box that holds it is too wide."
                    .formatted(shape.label(corner))
                : "%s. The box up to dial %s must turn by %s, which the rules forbid."
                    .formatted(WHY, shape.label(corner), turns);
        attempt.proveInfeasible(() -> Explanation.of(reason));
        return;
      }
      plan.add(box, turns);
      cost = LongMath.saturatedAdd(cost, problem.rules().rotations(turns));
    }
    long least = cost;
    attempt.offer(plan.build());
    if (mixed) {
      return;
    }
    attempt.proveBound(
        least,
        () ->
            Explanation.of(
                WHY + ". Their rotations add up to " + least + ". " + Terms.share(least, 1)));
    attempt.proveByPrices(least, () -> prices(problem, forced));
  }

  /** From the last dial to the first, what each still needs after the boxes that reach past it. */
  private static long[] shortestTurns(Problem problem) {
    Shape shape = problem.shape();
    int[] axes = IntStream.range(0, shape.axes()).filter(axis -> shape.length(axis) > 1).toArray();
    long[] turns = new long[shape.size()];
    // The turns so far, summed along the first axis, the first two, and so on.
    long[][] sums = new long[axes.length][turns.length];
    long[] before = new long[axes.length];
    for (int at = 0; at < turns.length; at++) {
      int dial = turns.length - 1 - at;
      long needed = problem.difference(dial);
      for (int i = 0; i < axes.length; i++) {
        before[i] = shape.coordinate(at, axes[i]) == 0 ? 0 : sums[i][at - shape.stride(axes[i])];
        needed -= before[i];
      }
      turns[at] = Turns.shortest(problem.lock().modulus(dial), problem.rules().direction(), needed);
      for (int i = 0; i < axes.length; i++) {
        sums[i][at] = before[i] + (i == 0 ? turns[at] : sums[i - 1][at]);
      }
    }
    return turns;
  }

  /** Only its own box moves a far corner, so a step there has the price 1. */
  private static Prices prices(Problem problem, long[] forced) {
    TableView view = TableView.along(problem.shape(), View.JUMPS);
    long[] up = new long[(int) view.size()];
    long[] down = new long[up.length];
    int[] far = new int[2];
    for (int corner = 0; corner < forced.length; corner++) {
      // The far corner is reported last.
      view.show(
          Knob.of(DialSet.box(0, corner)),
          (entry, sign) -> {
            far[0] = entry;
            far[1] = (int) sign;
          });
      long turns = forced[forced.length - 1 - corner];
      up[far[0]] = Turns.stepPrice(problem, turns, far[1]);
      down[far[0]] = Turns.stepPrice(problem, turns, -far[1]);
    }
    return Prices.of(1, view.priced(up, down));
  }
}
