package dev.lockstep.grid.internal.boxes;

import com.google.common.primitives.Doubles;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.guided.ResidualController;
import dev.lockstep.core.internal.guided.SearchParameters;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Guided local search from no boxes to a plan, on a {@link CornerResidual} that a {@link
 * ResidualController} drives to 0. It is the search for listed sets, but for its moves: a {@link
 * Placement} finds boxes without a list, and accepts them by the Metropolis rule. A {@link Repair}
 * makes the last small turns.
 */
final class GuidedBoxSearch {
  /**
   * Penalties that last, and so come to say which corners are dear, as at the edges of an upward
   * lock. It suits two axes.
   */
  static final SearchParameters LONG_MEMORY =
      new SearchParameters(0.036f, 0.006f, 0.0038f, 0.0053f, 0.0035f, 0.06, 0.76, 0.18);

  /**
   * Penalties that are soon forgotten, and only stir the search. It suits more axes, and scrambles.
   */
  static final SearchParameters SHORT_MEMORY =
      new SearchParameters(0.028f, 0.003f, 0.0018f, 0.016f, 0.035f, 0.18, 0.9, 0.09);

  /** The base penalty for a box's corners together, in a long run and in a short one. */
  private static final double CORNERS_PENALTY = 1.13;

  private static final double SHORT_CORNERS_PENALTY = 0.77;

  /** A run of this many sweeps counts as long, and one of that many as short. */
  private static final double AMPLE_SWEEPS = 300;

  private static final double FEW_SWEEPS = 15;

  /** How far the charge's logarithm can drift in a whole run: a long one, and a short one. */
  private static final double DRIFT = 8;

  private static final double SHORT_DRIFT = 2;

  private final CornerResidual residual;
  private final Placement placed;
  private final ResidualController controller;
  private final Pace pace;
  private final float temperature;
  private final float penaltyScale;
  private final double drift;

  /** A longer run updates its penalties less often, and so more gently. */
  private final int sweepsBetweenUpdates;

  private @Nullable List<Rotation> best;
  private double least = Double.POSITIVE_INFINITY;

  private GuidedBoxSearch(
      CornerGrid grid, SearchParameters parameters, Pace pace, SplittableRandom random) {
    int axes = grid.space.axes;
    double sweeps = pace.iterations() / grid.iterationsInASweep();
    double shortness =
        Doubles.constrainToRange(
            Math.log(AMPLE_SWEEPS / sweeps) / Math.log(AMPLE_SWEEPS / FEW_SWEEPS), 0, 1);
    double cornersPenalty = CORNERS_PENALTY + shortness * (SHORT_CORNERS_PENALTY - CORNERS_PENALTY);
    this.residual = new CornerResidual(grid, (float) (cornersPenalty / (1 << axes)));
    this.placed = new Placement(residual, random);
    this.controller = new ResidualController(residual, parameters, true);
    // The more corners a box has, the less each is worth. A short run must be cold and decisive.
    double worth = Math.min(1, 10.0 / (1 << axes));
    this.temperature = (float) (parameters.temperature() * worth * (1 - 0.55 * shortness));
    this.penaltyScale = (float) (worth * (1 + 1.7 * shortness));
    this.pace = pace;
    this.drift = DRIFT + shortness * (SHORT_DRIFT - DRIFT);
    this.sweepsBetweenUpdates = (int) Doubles.constrainToRange(Math.sqrt(sweeps / 100), 1, 32);
  }

  /** The best plan of one run; empty if the attempt ends before it has one. */
  static Optional<Plan> run(
      CornerGrid grid,
      SearchParameters parameters,
      Pace pace,
      Attempt attempt,
      SplittableRandom random) {
    GuidedBoxSearch run = new GuidedBoxSearch(grid, parameters, pace, random);
    run.anneal();
    if (run.best != null) {
      return Optional.of(Turns.joined(grid.space.problem, run.best));
    }
    return attempt.isOver()
        ? Optional.empty()
        : Repair.plan(grid.space, run.placed.moves(), run.residual.onDials(), attempt);
  }

  private void anneal() {
    double done = 0;
    while (done < 1 && least > (double) pace.bound()) {
      for (int sweep = 0; sweep < sweepsBetweenUpdates; sweep++) {
        pace.count(placed.sweep(temperature, (float) controller.charge(), pace::isOver));
        if (residual.isEmpty() && placed.totalTurns() < least) {
          least = placed.totalTurns();
          best = placed.moves();
        }
      }
      pace.count(residual.grid.size() / 4);
      double before = done;
      done = pace.progress();
      controller.steer(done, drift * (done - before));
      controller.updatePenalties(done, penaltyScale, best != null);
    }
  }
}
