package dev.lockstep.grid.internal.boxes;

import com.google.common.base.Suppliers;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.threads.Chains;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The annealer for boxes: each call runs two chains and offers their plans.
 *
 * <p>Wide boxes have many places to go, so a {@link LeftoverAnnealing} finds ones that fit. Narrow
 * boxes have few, and a leftover gets stuck; but their plans are dense, so {@link Recutting} has
 * much to work with. In between, the one follows the other.
 */
public final class BoxAnnealing {
  /** Up to this width there is only recutting, and up to the next one chain of it. */
  private static final int NARROW = 3;

  private static final int FAIRLY_NARROW = 4;

  /** Up to this width recutting follows a leftover, and it never takes wider boxes. */
  private static final int MOST_REACH = 8;

  private static final double MOST_CORNERS = 4_300_000;
  private static final double MOST_TABLE_ENTRIES = 1 << 25;

  /** Above so many dials only one chain runs, to save memory. */
  private static final int MOST_DIALS_FOR_TWO = 1_100_000;

  /** The first temperature of recutting from scratch, times the axes, and after a leftover. */
  private static final double HOT = 0.6;

  private static final double WARM = 0.15;

  /** The time to finish a plan, write it down and replay it: at least, and for each dial. */
  private static final double FINISHING_NANOS = 20e6;

  private static final double FINISHING_NANOS_A_DIAL = 2500;

  private final BoxSpace space;
  private final Attempt attempt;
  private final SplittableRandom random;
  private final Supplier<CornerGrid> grid;
  private final int widest;

  /** The widest boxes that recutting takes; below 2 there is nothing to cut. */
  private final int reach;

  /** The annealer for a lock of rectangles or a torus, with two axes or more longer than 1. */
  public BoxAnnealing(Problem problem, Attempt attempt, SplittableRandom random) {
    this.space = new BoxSpace(problem);
    this.attempt = attempt;
    this.random = random;
    this.grid = Suppliers.memoize(() -> new CornerGrid(space));
    this.widest = IntStream.range(0, space.axes).map(space::width).max().orElseThrow();
    int fits = Math.min(widest, MOST_REACH);
    while (fits > 1 && BoxTable.size(space, fits) > MOST_TABLE_ENTRIES) {
      fits--;
    }
    this.reach = fits;
  }

  /**
   * Whether the lock is small enough, and its boxes wide enough, for {@link #run} to do anything.
   */
  public boolean applies() {
    return usesLeftover() || reach > 1;
  }

  /** Runs both chains for so many steps each, or until shortly before the time limit. */
  public void run(long steps) {
    DialByDial.ensurePlan(space.problem, attempt);
    if (attempt.isOver() || !applies()) {
      return;
    }
    SplittableRandom first = random.split();
    SplittableRandom second = random.split();
    if (space.shape.size() > MOST_DIALS_FOR_TWO) {
      chain(true, steps, 1, first).ifPresent(attempt::offer);
      return;
    }
    // On one thread the first chain must leave the second its half of the time.
    double share = attempt.remaining().threads() < 2 ? 0.5 : 1;
    Chains.run(
            attempt, () -> chain(true, steps, share, first), () -> chain(false, steps, 1, second))
        .forEach(plan -> plan.ifPresent(attempt::offer));
  }

  private boolean usesLeftover() {
    return widest > NARROW && CornerGrid.size(space) <= MOST_CORNERS;
  }

  /** The leading chain does what suits most locks of the kind, and the other something else. */
  private Optional<Plan> chain(boolean leading, long steps, double share, SplittableRandom own) {
    if (attempt.isOver()) {
      return Optional.empty();
    }
    // Upward without wrap-around, low dials keep the boxes narrow.
    boolean hemmedIn = space.oneWay && space.modulus == 0;
    boolean recuts = reach > 1 && (widest <= MOST_REACH || hemmedIn);
    if (!usesLeftover() || (recuts && leading && (widest <= FAIRLY_NARROW || hemmedIn))) {
      double hot = Math.max(WARM, HOT / space.axes * (leading ? 1 : 0.8));
      return Optional.of(
          Recutting.run(space, reach, attempt.best().plan(), hot, pace(steps, share), own));
    }
    Temperament temperament =
        leading == (space.axes == 2) ? Temperament.STEADY : Temperament.RESTLESS;
    if (!recuts) {
      return LeftoverAnnealing.run(grid.get(), temperament, pace(steps, share), attempt, own);
    }
    return LeftoverAnnealing.run(grid.get(), temperament, pace(steps / 2, share / 2), attempt, own)
        .map(plan -> Recutting.run(space, reach, plan, WARM, pace(steps / 2, share), own));
  }

  private Pace pace(long steps, double shareOfTime) {
    double nanos = shareOfTime * attempt.remaining().timeLimit().toNanos();
    double finishing = FINISHING_NANOS + FINISHING_NANOS_A_DIAL * space.shape.size();
    return new Pace(attempt, steps, Math.max(nanos / 2, nanos - finishing));
  }
}
