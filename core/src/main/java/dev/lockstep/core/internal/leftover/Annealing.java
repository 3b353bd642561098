package dev.lockstep.core.internal.leftover;

import com.google.common.primitives.Doubles;
import dev.lockstep.core.internal.steps.Pace;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One run of the search among listed sets, on a {@link Course}. A {@link Sweep} makes the last
 * small turns.
 */
final class Annealing {
  /** A climate, and the most sets that a step looks at. */
  record Manner(Climate climate, int breadth) {
    /** It comes near a plan early, which suits large locks and small sets. */
    static final Manner EAGER = of(0.08, 0.79, 140);

    /** It takes the best sets first and misses none, which suits scrambles and large sets. */
    static final Manner PATIENT = of(0.25, 0.88, 1000);

    private static Manner of(double firstShare, double cleared, int breadth) {
      return new Manner(
          new Climate(0.057f, 0.05f, 0.02f, 0.004f, 0.012f, firstShare, cleared, 0.12), breadth);
    }
  }

  /** The share of the heat that is lost by the end. */
  private static final double COOLING = 0.5;

  /** A run of fewer sweeps than this urges harder, and a longer one less often. */
  private static final double AMPLE_SWEEPS = 350;

  /** How far the charge's logarithm can drift in a whole run. */
  private static final double DRIFT = 6;

  /** The first charge, as a share of the best gain in so many rows. */
  private static final double FIRST_CHARGE = 0.8;

  private static final int SAMPLED_ROWS = 20;

  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final Leftover leftover;
  private final Placing placing;
  private final Course course;
  private final double heat;
  private final Pace pace;
  private final SplittableRandom random;
  private long @Nullable [] best;
  private double least = Double.POSITIVE_INFINITY;

  Annealing(Pins pins, Manner manner, Pace pace, SplittableRandom random) {
    this.leftover = new Leftover(pins);
    this.placing = new Placing(leftover, manner.breadth(), random);
    this.course = new Course(leftover, manner.climate(), pins.rules.maxSteps() == 1);
    this.heat = manner.climate().heat();
    this.pace = pace;
    this.random = random;
    double gain = 1;
    for (int row = 0; row < SAMPLED_ROWS && leftover.open.size() > 0; row++) {
      gain = Math.max(gain, placing.gainAt(openRow()));
    }
    course.startAt(FIRST_CHARGE * gain);
  }

  /** The turns of each set in the best plan of the run; empty if it could not be finished. */
  Optional<long[]> run(Sweep sweep) {
    steer(0, 0);
    double done = 0;
    long sweeps = 0;
    while (done < 1 && least > (double) pace.bound()) {
      double expected = done == 0 ? 0 : sweeps / done;
      for (int left = (int) Doubles.constrainToRange(Math.sqrt(expected / AMPLE_SWEEPS), 1, 32);
          left > 0;
          left--, sweeps++) {
        sweep();
      }
      pace.count(8L * leftover.pins.rows);
      double before = done;
      done = pace.progress();
      steer(done, done - before);
      float haste =
          (float) Doubles.constrainToRange(StrictMath.cbrt(AMPLE_SWEEPS * (done - before)), 1, 4);
      course.urge(done, haste, best != null);
    }
    if (sweep.clear(leftover, pace::isOver)) {
      keepIfBest();
    }
    return Optional.ofNullable(best);
  }

  /** Tries to replace every placed set, and to fill most open rows. */
  private void sweep() {
    int steps = 0;
    for (int place = leftover.placed.size() - 1; place >= 0; place--) {
      if (place < leftover.placed.size()) {
        placing.replace(leftover.placed.get(place));
        keepIfBest();
      }
      if (++steps % STEPS_BETWEEN_CHECKS == 0 && isSpent()) {
        return;
      }
    }
    for (int left = leftover.open.size() * 3 / 4 + 1;
        left > 0 && leftover.open.size() > 0;
        left--) {
      placing.fill(openRow());
      keepIfBest();
      if (++steps % STEPS_BETWEEN_CHECKS == 0 && isSpent()) {
        return;
      }
    }
    pace.count(placing.takeWork());
  }

  private boolean isSpent() {
    pace.count(placing.takeWork());
    return pace.progress() >= 1;
  }

  private int openRow() {
    return leftover.open.get(random.nextInt(leftover.open.size()));
  }

  private void keepIfBest() {
    if (leftover.isEmpty() && leftover.cost() < least) {
      least = leftover.cost();
      best = leftover.turns.clone();
    }
  }

  private void steer(double done, double advance) {
    course.steer(done, DRIFT * advance);
    placing.setClimate(course.charge(), course.settledCharge() * heat * (1 - COOLING * done));
  }
}
