package dev.lockstep.core.internal.guided;

import com.google.common.primitives.Doubles;
import dev.lockstep.core.internal.steps.Pace;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One run of guided local search among listed sets (Voudouris and Tsang). Its features are the rows
 * of the {@link Residual}, whose penalties rise while they stay open. Unlike that method it does
 * not descend to a local minimum between updates, but samples by {@link HeatBath}, and a {@link
 * ResidualController} sets the weight of the cost. {@link ForwardSubstitution} makes the last small
 * turns.
 */
final class GuidedLocalSearch {
  /** The parameters, and the most sets that an iteration looks at. */
  record Strategy(SearchParameters parameters, int breadth) {
    /** It comes near a plan early, which suits large locks and small sets. */
    static final Strategy EAGER = of(0.08, 0.79, 140);

    /** It takes the best sets first and misses none, which suits scrambles and large sets. */
    static final Strategy PATIENT = of(0.25, 0.88, 1000);

    private static Strategy of(double firstShare, double cleared, int breadth) {
      return new Strategy(
          new SearchParameters(0.057f, 0.05f, 0.02f, 0.004f, 0.012f, firstShare, cleared, 0.12),
          breadth);
    }
  }

  /** The share of the temperature that is lost by the end. */
  private static final double COOLING = 0.5;

  /** A run of fewer sweeps than this updates its penalties harder, and a longer one less often. */
  private static final double AMPLE_SWEEPS = 350;

  /** How far the charge's logarithm can drift in a whole run. */
  private static final double DRIFT = 6;

  /** The first charge, as a share of the best gain in so many rows. */
  private static final double FIRST_CHARGE = 0.8;

  private static final int SAMPLED_ROWS = 20;

  private static final int ITERATIONS_BETWEEN_CHECKS = 256;

  private final Residual residual;
  private final HeatBath heatBath;
  private final ResidualController controller;
  private final double temperature;
  private final Pace pace;
  private final SplittableRandom random;
  private long @Nullable [] best;
  private double least = Double.POSITIVE_INFINITY;

  GuidedLocalSearch(Pins pins, Strategy strategy, Pace pace, SplittableRandom random) {
    this.residual = new Residual(pins);
    this.heatBath = new HeatBath(residual, strategy.breadth(), random);
    this.controller =
        new ResidualController(residual, strategy.parameters(), pins.rules.maxSteps() == 1);
    this.temperature = strategy.parameters().temperature();
    this.pace = pace;
    this.random = random;
    double gain = 1;
    for (int row = 0; row < SAMPLED_ROWS && residual.open.size() > 0; row++) {
      gain = Math.max(gain, heatBath.gainAt(openRow()));
    }
    controller.startAt(FIRST_CHARGE * gain);
  }

  /** The turns of each set in the best plan of the run; empty if it could not be finished. */
  Optional<long[]> run(ForwardSubstitution substitution) {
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
      pace.count(8L * residual.pins.rows);
      double before = done;
      done = pace.progress();
      steer(done, done - before);
      float scale =
          (float) Doubles.constrainToRange(StrictMath.cbrt(AMPLE_SWEEPS * (done - before)), 1, 4);
      controller.updatePenalties(done, scale, best != null);
    }
    if (substitution.clear(residual, pace::isOver)) {
      keepIfBest();
    }
    return Optional.ofNullable(best);
  }

  /** Tries to replace every placed set, and to fill most open rows. */
  private void sweep() {
    int iterations = 0;
    for (int place = residual.placed.size() - 1; place >= 0; place--) {
      if (place < residual.placed.size()) {
        heatBath.replace(residual.placed.get(place));
        keepIfBest();
      }
      if (++iterations % ITERATIONS_BETWEEN_CHECKS == 0 && isSpent()) {
        return;
      }
    }
    for (int left = residual.open.size() * 3 / 4 + 1;
        left > 0 && residual.open.size() > 0;
        left--) {
      heatBath.fill(openRow());
      keepIfBest();
      if (++iterations % ITERATIONS_BETWEEN_CHECKS == 0 && isSpent()) {
        return;
      }
    }
    pace.count(heatBath.takeWork());
  }

  private boolean isSpent() {
    pace.count(heatBath.takeWork());
    return pace.progress() >= 1;
  }

  private int openRow() {
    return residual.open.get(random.nextInt(residual.open.size()));
  }

  private void keepIfBest() {
    if (residual.isEmpty() && residual.cost() < least) {
      least = residual.cost();
      best = residual.turns.clone();
    }
  }

  private void steer(double done, double advance) {
    controller.steer(done, DRIFT * advance);
    heatBath.setEnergy(
        controller.charge(), controller.settledCharge() * temperature * (1 - COOLING * done));
  }
}
