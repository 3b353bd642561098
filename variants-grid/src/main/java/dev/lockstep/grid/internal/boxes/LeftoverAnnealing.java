package dev.lockstep.grid.internal.boxes;

import com.google.common.primitives.Doubles;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.leftover.Climate;
import dev.lockstep.core.internal.leftover.Course;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Annealing from no boxes to a plan, against a {@link CornerLeftover} that keeps to a {@link
 * Course}. A {@link Finish} makes the last small turns.
 */
final class LeftoverAnnealing {
  /**
   * Penalties that last, and so come to say which corners are dear, as at the edges of an upward
   * lock. It suits two axes.
   */
  static final Climate STEADY =
      new Climate(0.036f, 0.006f, 0.0038f, 0.0053f, 0.0035f, 0.06, 0.76, 0.18);

  /**
   * Penalties that are soon forgotten, and only stir the search. It suits more axes, and scrambles.
   */
  static final Climate RESTLESS =
      new Climate(0.028f, 0.003f, 0.0018f, 0.016f, 0.035f, 0.18, 0.9, 0.09);

  /** The base penalty for a box's corners together, in a long run and in a hasty one. */
  private static final double CORNERS_PENALTY = 1.13;

  private static final double HASTY_CORNERS_PENALTY = 0.77;

  /** A run of this many sweeps has no haste, and one of that many has the most. */
  private static final double AMPLE_SWEEPS = 300;

  private static final double FEW_SWEEPS = 15;

  /** How far the charge's logarithm can drift in a whole run: a long one, and a hasty one. */
  private static final double DRIFT = 8;

  private static final double HASTY_DRIFT = 2;

  private final CornerLeftover leftover;
  private final Placement placed;
  private final Course course;
  private final Pace pace;
  private final float temperature;
  private final float urgency;
  private final double drift;

  /** A longer run updates its penalties less often, and so more gently. */
  private final int sweepsBetweenUpdates;

  private @Nullable List<Rotation> best;
  private double least = Double.POSITIVE_INFINITY;

  private LeftoverAnnealing(CornerGrid grid, Climate climate, Pace pace, SplittableRandom random) {
    int axes = grid.space.axes;
    double sweeps = pace.steps() / grid.stepsInASweep();
    double haste =
        Doubles.constrainToRange(
            Math.log(AMPLE_SWEEPS / sweeps) / Math.log(AMPLE_SWEEPS / FEW_SWEEPS), 0, 1);
    double cornersPenalty = CORNERS_PENALTY + haste * (HASTY_CORNERS_PENALTY - CORNERS_PENALTY);
    this.leftover = new CornerLeftover(grid, (float) (cornersPenalty / (1 << axes)));
    this.placed = new Placement(leftover, random);
    this.course = new Course(leftover, climate, true);
    // The more corners a box has, the less each is worth. A hasty run must be cold and decisive.
    double worth = Math.min(1, 10.0 / (1 << axes));
    this.temperature = (float) (climate.heat() * worth * (1 - 0.55 * haste));
    this.urgency = (float) (worth * (1 + 1.7 * haste));
    this.pace = pace;
    this.drift = DRIFT + haste * (HASTY_DRIFT - DRIFT);
    this.sweepsBetweenUpdates = (int) Doubles.constrainToRange(Math.sqrt(sweeps / 100), 1, 32);
  }

  /** The best plan of one run; empty if the attempt ends before it has one. */
  static Optional<Plan> run(
      CornerGrid grid, Climate climate, Pace pace, Attempt attempt, SplittableRandom random) {
    LeftoverAnnealing run = new LeftoverAnnealing(grid, climate, pace, random);
    run.anneal();
    if (run.best != null) {
      return Optional.of(Turns.joined(grid.space.problem, run.best));
    }
    return attempt.isOver()
        ? Optional.empty()
        : Finish.plan(grid.space, run.placed.moves(), run.leftover.onDials(), attempt);
  }

  private void anneal() {
    double done = 0;
    while (done < 1 && least > (double) pace.bound()) {
      for (int sweep = 0; sweep < sweepsBetweenUpdates; sweep++) {
        pace.count(placed.sweep(temperature, (float) course.charge(), pace::isOver));
        if (leftover.isEmpty() && placed.totalTurns() < least) {
          least = placed.totalTurns();
          best = placed.moves();
        }
      }
      pace.count(leftover.grid.size() / 4);
      double before = done;
      done = pace.progress();
      course.steer(done, drift * (done - before));
      course.urge(done, urgency, best != null);
    }
  }
}
