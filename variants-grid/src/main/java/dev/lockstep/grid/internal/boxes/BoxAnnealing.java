package dev.lockstep.grid.internal.boxes;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.guided.SearchParameters;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The annealer for boxes, as two chains that go about it in different ways.
 *
 * <p>Wide boxes have many places to go, so a {@link GuidedBoxSearch} finds ones that fit. Narrow
 * boxes have few, and a residual gets stuck; but their plans are dense, so {@link
 * SplitMergeAnnealing} has much to work with. In between, the one follows the other.
 */
final class BoxAnnealing {
  private static final long WORK_AN_ITERATION = 100;

  /** The iterations of the shortest run: at least, and for each dial. */
  private static final long LEAST_ITERATIONS = 10_000;

  private static final long ITERATIONS_A_DIAL = 40;

  /** Past so many iterations for each pair of dials, several runs find more than a longer one. */
  private static final long LONGEST_RUN_A_PAIR = 100;

  private static final int MOST_TASKS = 16;

  /** Up to this width there is only splitting, and up to the next one chain of it. */
  private static final int NARROW = 3;

  private static final int FAIRLY_NARROW = 4;

  /** Up to this width splitting follows a residual, and it never takes wider boxes. */
  private static final int MOST_REACH = 8;

  private static final double MOST_CORNERS = 4_300_000;
  private static final double MOST_TABLE_ENTRIES = 1 << 25;

  /** Above so many dials only one chain runs, to save memory. */
  private static final int MOST_DIALS_FOR_TWO = 1_100_000;

  /** The first temperature of splitting from scratch, times the axes, and after a residual. */
  private static final double HOT = 0.6;

  private static final double WARM = 0.15;

  private final BoxSpace space;

  private final Supplier<CornerGrid> grid;
  private final int widest;

  /** The widest boxes that splitting takes; below 2 there is nothing to cut. */
  private final int reach;

  /** The annealer for a lock of rectangles or a torus, with two axes or more longer than 1. */
  BoxAnnealing(Problem problem) {
    this.space = new BoxSpace(problem);

    this.grid = Suppliers.memoize(() -> new CornerGrid(space));
    this.widest = IntStream.range(0, space.axes).map(space::width).max().orElseThrow();
    int fits = Math.min(widest, MOST_REACH);
    while (fits > 1 && BoxTable.size(space, fits) > MOST_TABLE_ENTRIES) {
      fits--;
    }
    this.reach = fits;
  }

  /** The chains; none if the lock is too large, or its boxes too narrow. */
  List<Step> chains(String name) {
    if (!usesResidual() && reach < 2) {
      return List.of();
    }
    long least = WORK_AN_ITERATION * (LEAST_ITERATIONS + ITERATIONS_A_DIAL * space.shape.size());
    Step leading = new Restarts(name, Step.Kind.SEARCH, best -> least, slice -> run(true, slice));
    return space.shape.size() > MOST_DIALS_FOR_TWO
        ? List.of(leading)
        : List.of(
            leading,
            new Restarts(name, Step.Kind.SEARCH, best -> least, slice -> run(false, slice)));
  }

  private void run(boolean leading, Slice slice) {
    long dials = space.shape.size();
    long iterations = slice.work() / WORK_AN_ITERATION;
    long runs =
        LongMath.divide(
            iterations,
            LEAST_ITERATIONS + LONGEST_RUN_A_PAIR * dials * dials,
            RoundingMode.CEILING);
    for (long done = 0; done < runs && !slice.isLate(); done += MOST_TASKS) {
      List<Supplier<Optional<Plan>>> tasks = new ArrayList<>();
      for (long run = done; run < Math.min(runs, done + MOST_TASKS); run++) {
        SplittableRandom own = slice.random().split();
        tasks.add(() -> chain(leading, slice.work() / runs, slice, own));
      }
      slice.all(tasks).forEach(plan -> plan.ifPresent(slice.attempt()::offer));
    }
  }

  private boolean usesResidual() {
    return widest > NARROW && CornerGrid.size(space) <= MOST_CORNERS;
  }

  /** The leading chain does what suits most locks of the kind, and the other something else. */
  private Optional<Plan> chain(boolean leading, long work, Slice slice, SplittableRandom own) {
    Attempt attempt = slice.attempt();
    if (slice.isLate()) {
      return Optional.empty();
    }
    // Upward without wrap-around, low dials keep the boxes narrow.
    boolean hemmedIn = space.oneWay && space.modulus == 0;
    boolean maySplit = slice.portfolio().allows("split-merge");
    boolean splits = maySplit && reach > 1 && (widest <= MOST_REACH || hemmedIn);
    if ((maySplit && !usesResidual())
        || (splits && leading && (widest <= FAIRLY_NARROW || hemmedIn))) {
      double hot = Math.max(WARM, HOT / space.axes * (leading ? 1 : 0.8));
      return Optional.of(
          SplitMergeAnnealing.run(
              space,
              reach,
              attempt.best().plan(),
              hot,
              new Pace(slice, work, WORK_AN_ITERATION),
              own));
    }
    SearchParameters parameters =
        leading == (space.axes == 2) ? GuidedBoxSearch.LONG_MEMORY : GuidedBoxSearch.SHORT_MEMORY;
    if (!splits) {
      return GuidedBoxSearch.run(
          grid.get(), parameters, new Pace(slice, work, WORK_AN_ITERATION), attempt, own);
    }
    return GuidedBoxSearch.run(
            grid.get(), parameters, new Pace(slice, work / 2, WORK_AN_ITERATION, 0.5), attempt, own)
        .map(
            plan ->
                SplitMergeAnnealing.run(
                    space, reach, plan, WARM, new Pace(slice, work / 2, WORK_AN_ITERATION), own));
  }
}
