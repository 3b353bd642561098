package dev.lockstep.grid.internal.packing;

import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing on a plan of rectangles, modulo N, so that it is tied to no one matrix.
 *
 * <p>Its energy is the turns placed plus a penalty for each unit left over. A rectangle cancels
 * four units at best, and two are always possible, so the penalty lies between 1/4 and 1/2: low at
 * first, which keeps only good rectangles, and 1/2 at the end, which leaves nothing over.
 */
final class RectangleAnnealing {
  private static final double HOT = 0.075;
  private static final double COLD = 0.065;
  private static final double LOW_PENALTY = 0.28;
  private static final double HIGH_PENALTY = 0.45;

  /** A corner of the residual is tried this many times as often as a placed rectangle. */
  private static final int RESIDUAL_TRIES = 5;

  private static final int STAGES = 64;
  private static final long LONGEST_STAGE = 200_000;

  private final Problem problem;
  private final Corners corners;
  private final Packing packing;
  private final MatrixResidual residual;
  private final SplittableRandom random;

  /** The chance of a change, by turns placed (+1, from −1) and growth of the residual (+8). */
  private final double[] chances = new double[3 * 17];

  private final Plan start;
  private Plan best;
  private long least;

  RectangleAnnealing(Problem problem, long[] nearest, Plan start, SplittableRandom random) {
    int modulus = problem.lock().wraps() ? problem.lock().modulus() : 0;
    this.problem = problem;
    this.corners = Corners.of(problem.shape());
    this.packing = new Packing(corners, modulus, nearest);
    this.residual = packing.residual;
    this.random = random;

    packing.place(start);
    this.start = start;
    this.best = start;
    this.least = packing.cost();
  }

  /** Heats and cools once, and returns the best plan seen; the last if none beat the start. */
  Plan run(Pace pace) {
    long stage = Math.min(pace.iterations() / STAGES, LONGEST_STAGE);
    for (double done = 0; done < 1 && least > pace.bound(); done = pace.progress()) {
      setChances(HOT + (COLD - HOT) * done, LOW_PENALTY + (HIGH_PENALTY - LOW_PENALTY) * done);
      runStage(stage, pace);
    }
    setChances(COLD / 5, 0.499);
    runStage(stage, pace);
    Plan last = packing.finish(problem, random, () -> false).orElseThrow();
    return best.equals(start) || packing.cost() < least ? last : best;
  }

  private void runStage(long iterations, Pace pace) {
    pace.count(iterations);
    for (long iteration = 0; iteration < iterations && least > pace.bound(); iteration++) {
      if (iteration % 4096 == 0 && pace.isOver()) {
        return;
      }
      if (random.nextDouble() * (packing.slots() + RESIDUAL_TRIES * residual.count())
          < packing.slots()) {
        tryRemoving();
      } else {
        tryPlacing();
      }
      if (residual.count() == 0) {
        keepIfBest();
      }
    }
  }

  private void keepIfBest() {
    if (packing.cost() < least) {
      least = packing.cost();
      best = packing.plan(problem, () -> false).orElseThrow();
    }
  }

  private void tryRemoving() {
    int rectangle = MatrixResidual.below(packing.slots(), random);
    if (packing.amount(rectangle) > 0 && accepts(-1, growthByRemoving(rectangle, -1))) {
      packing.remove(rectangle, 1);
    }
  }

  /** Three corners come from the residual; the fourth may be taken from a placed rectangle. */
  private void tryPlacing() {
    int a = residual.draw(random);
    int sign = Long.signum(residual.get(a));
    if (residual.wants(a, -sign) && random.nextBoolean()) {
      sign = -sign;
    }
    int b = residual.drawInRow(a, -sign, random);
    int d = residual.drawInColumn(a, -sign, random);
    int c = corners.across(d, b);
    long growth = residual.growth(a, -sign) + residual.growth(b, sign) + residual.growth(d, sign);
    int holder = residual.wants(c, sign) ? -1 : packing.drawAt(c, sign, 1, random);
    if (holder >= 0 && accepts(0, growth + growthByRemoving(holder, c))) {
      packing.remove(holder, 1);
      packing.place(a, b, c, d, sign);
    } else if (accepts(1, growth + residual.growth(c, -sign))) {
      packing.place(a, b, c, d, sign);
    }
  }

  private long growthByRemoving(int rectangle, int exceptAt) {
    long growth = 0;
    for (int pin = 4 * rectangle; pin < 4 * rectangle + 4; pin++) {
      int corner = packing.corner(pin);
      growth += corner == exceptAt ? 0 : residual.growth(corner, Packing.sign(pin));
    }
    return growth;
  }

  private boolean accepts(int turns, long growth) {
    double chance = chances[(turns + 1) * 17 + (int) growth + 8];
    return chance >= 1 || random.nextDouble() < chance;
  }

  private void setChances(double temperature, double penalty) {
    Arrays.setAll(
        chances,
        i -> {
          int turns = i / 17 - 1;
          return Math.exp(-(turns + penalty * (i % 17 - 8)) / temperature);
        });
  }
}
