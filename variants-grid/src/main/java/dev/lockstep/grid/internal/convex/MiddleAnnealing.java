package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Outline;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.grid.internal.peeling.Patch;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;

/**
 * One round of large neighbourhood search on a peeled plan: it removes the innermost outlines, and
 * anneals their dials afresh. Those outlines have few corners and so do little, while on a few
 * hundred dials annealing is the better method.
 */
final class MiddleAnnealing {
  /** Beyond this, several runs do as well as a longer one. */
  static final long MOST_WORK = 8_000_000_000L;

  /** The middle has about this many dials for each sixth root of the steps. */
  private static final double DIALS_A_ROOT = 9;

  private MiddleAnnealing() {}

  /** A plan with the same effect, which may be longer. */
  static Plan anneal(Problem problem, Plan peeled, Pace pace, RandomDraws dice) {
    Shape shape = problem.shape();
    int columns = Hull.columns(shape);
    double mostDials =
        DIALS_A_ROOT
            * StrictMath.cbrt(Math.sqrt((double) pace.iterations()))
            * (75 + dice.below(50))
            / 100;
    BitSet inner = new BitSet();
    Map<Integer, Long> needs = new HashMap<>();
    for (int move = 0; move < peeled.size(); move++) {
      Outline outline = peeled.outline(move, shape);
      long turns = peeled.turns(move);
      if (outline.corners().length() <= mostDials / 4 && outline.size() <= mostDials) {
        inner.set(move);
        outline.listed().dials().forEach(dial -> needs.merge(dial, turns, Long::sum));
      }
    }
    if (needs.isEmpty()) {
      return peeled;
    }
    IntSummaryStatistics ys =
        needs.keySet().stream().mapToInt(d -> d / columns).summaryStatistics();
    IntSummaryStatistics xs =
        needs.keySet().stream().mapToInt(d -> d % columns).summaryStatistics();
    Patch middle =
        new Patch(
            shape,
            ys.getMin(),
            xs.getMin(),
            ys.getMax() - ys.getMin() + 1,
            xs.getMax() - xs.getMin() + 1);
    if (Math.max(middle.rows(), middle.columns()) > Lattice.SIDE) {
      return peeled;
    }
    Plan annealed =
        Tile.cover(
                problem,
                middle,
                cell -> Turns.shortest(problem, needs.getOrDefault(middle.dial(cell), 0L)))
            .get(0)
            .anneal(pace, ConvexAnnealing.Temperature.USUAL, dice);
    Plan.Builder plan = Plan.builder(peeled.size());
    for (int move = inner.nextClearBit(0);
        move < peeled.size();
        move = inner.nextClearBit(move + 1)) {
      plan.copy(peeled, move);
    }
    annealed.moves().forEach(move -> plan.add(move.set(), move.turns()));
    return plan.build();
  }
}
