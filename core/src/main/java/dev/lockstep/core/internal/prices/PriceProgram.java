package dev.lockstep.core.internal.prices;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.steps.Step;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The linear program whose dual is the best prices, for any family and rule: the cheapest plan in
 * which turns may be fractions.
 *
 * <p>It works in rounds. Each runs the {@link PrimalDual} method, rounds its duals to prices, and
 * takes in the rotations that collect too much from them. Every round's prices are true, so it can
 * be stopped at any time and taken up again. The bound needs no OR-Tools.
 */
public final class PriceProgram {
  /** The features under which prices prove anything. */
  static final ImmutableSet<Feature> FEATURES = ImmutableSet.of(Feature.GEARS);

  private static final long MOST_ENTRIES = 6_500_000;
  private static final int MOST_ROWS = 150_000;

  /**
   * The check of prices scans the boxes and cannot be stopped, so it may take only so many steps.
   */
  private static final double MOST_SCAN_STEPS = 1e8;

  /** A check this short may run past the time limit. For a longer one, time is kept in hand. */
  private static final Duration SHORT_CHECK = Duration.ofMillis(400);

  /** Up to so many rows someone might read the prices, so they are made as short as they can be. */
  private static final int READABLE_ROWS = 500;

  /** The time of a check for each step of the scan, and the work to write a term. */
  private static final long CHECK_NANOS_A_STEP = 12;

  private static final long SETUP_A_TERM = 50;

  private static final int FIRST_ITERATIONS = 40;
  private static final int MOST_ITERATIONS = 4000;
  private static final int LAST_ROUND = 400;

  private final Demands demands;
  private final Columns columns;
  private final PrimalDual method;
  private final long scanSteps;
  private int round;
  private boolean solved;
  private long offered;
  private double bestValue;

  private PriceProgram(Problem problem, Demands demands, Columns columns) {
    this.demands = demands;
    this.columns = columns;
    this.method = new PrimalDual(demands);
    this.scanSteps = columns.areWhole() ? 0 : (long) scanSteps(problem, demands);
  }

  /** The program; empty if it would be too large, or the attempt ends first. */
  public static Optional<PriceProgram> of(Model model, Attempt attempt) {
    Problem problem = model.problem();
    if (!FEATURES.containsAll(problem.features())) {
      return Optional.empty();
    }
    List<TableView> views = TableChoice.of(model, attempt::isOver);
    if (attempt.isOver()
        || views.stream().mapToLong(TableView::size).sum()
            > (problem.lock().wraps() ? MOST_ENTRIES : MOST_ROWS)) {
      return Optional.empty();
    }
    Demands demands = new Demands(problem, views);
    if (demands.size() > MOST_ROWS
        || (Boxes.of(problem.family()).isPresent()
            && scanSteps(problem, demands) > MOST_SCAN_STEPS)) {
      return Optional.empty();
    }
    return Columns.of(model, demands, attempt::isOver)
        .map(columns -> new PriceProgram(problem, demands, columns));
  }

  /** Without wrap-around, the step that makes a whole plan of the solved program. */
  Optional<Step> dive(String name) {
    return Dive.step(name, demands, columns);
  }

  /** The work that it took to write the program down. */
  long setupWork() {
    return SETUP_A_TERM * terms();
  }

  /** The steps that the next round takes. Each is a nanosecond or two. */
  long stepsOfRound() {
    return (iterations() + 50) * terms() + 5 * scanSteps;
  }

  private long terms() {
    return columns.terms() + demands.size() + 1;
  }

  private int iterations() {
    return (int)
        Math.min(
            MOST_ITERATIONS, Math.max(FIRST_ITERATIONS + 10L * round, 2 * scanSteps / terms()));
  }

  /**
   * Works for about so many steps, or until the bound is {@code enough}, and offers the best
   * prices.
   *
   * @return the steps that it took
   */
  @CanIgnoreReturnValue
  public long advance(long steps, long enough, Attempt attempt) {
    try {
      return improve(steps, enough, attempt);
    } catch (ArithmeticException e) {
      // Numbers too large for 64 bits prove nothing, and they would only grow.
      solved = true;
      return steps;
    }
  }

  private long improve(long steps, long enough, Attempt attempt) {
    Solution held = attempt.best();
    long goal = held.hasPlan() ? Math.min(enough, held.cost()) : enough;
    RoundedPrices best = null;
    double[] bestDuals = {};
    Duration checkTime = Duration.ofNanos(CHECK_NANOS_A_STEP * scanSteps);
    boolean isCheckLong = checkTime.compareTo(SHORT_CHECK) > 0;
    BooleanSupplier stop = () -> attempt.isOver(isCheckLong ? checkTime : Duration.ZERO);
    long taken = 0;
    for (; taken < steps && !solved && !stop.getAsBoolean(); round++) {
      taken += stepsOfRound();
      double estimate = method.iterate(columns.all(), iterations(), stop);
      double[] duals = method.duals();
      long unit = RoundedPrices.finestUnit(duals);

      RoundedPrices prices = RoundedPrices.of(duals, unit, demands, columns, stop).orElse(null);
      if (prices == null) {
        break;
      }

      columns.dropIdle(
          unit - Math.min(unit / 2, Math.max(unit / 20, prices.scale - unit)),
          prices.up,
          prices.down);
      if (prices.value > bestValue) {
        best = prices;
        bestDuals = duals;
        bestValue = prices.value;
      }
      long bound = best == null ? offered : Math.max(offered, best.bound());
      solved = bound >= goal || bound >= estimate * (1 - 1e-11) - 0.002 || round == LAST_ROUND;
    }
    if (best != null && best.bound() > offered && !(isCheckLong && attempt.isOver())) {
      offered = attempt.offerPrices(shortest(best, bestDuals).asTables(demands));
    }
    return taken;
  }

  /** Whether more work would not raise the bound. */
  boolean isSolved() {
    return solved;
  }

  private RoundedPrices shortest(RoundedPrices finest, double[] duals) {
    if (demands.size() <= READABLE_ROWS && scanSteps <= 1_000_000) {
      for (long unit = 10; unit < finest.scale / 10; unit *= 10) {
        RoundedPrices prices =
            RoundedPrices.of(duals, unit, demands, columns, () -> false).orElseThrow();
        if (prices.bound() >= finest.bound()) {
          return prices;
        }
      }
    }
    return finest;
  }

  /** The runs along all axes but the longest, times the priced entries on a line along that one. */
  private static double scanSteps(Problem problem, Demands demands) {
    int[] lengths = problem.shape().lengths();
    Arrays.sort(lengths);
    double runs = 1;
    for (int axis = 0; axis < lengths.length - 1; axis++) {
      runs *= (double) problem.family().count(Shape.of(lengths[axis]), problem.rules().maxWidth());
    }
    double priced = demands.size() / (double) problem.shape().size();
    // Without rules, the search looks only at the priced entries of a sparse table.
    boolean sparse =
        priced < 0.2
            && problem.rules().direction() == Direction.BOTH
            && !problem.rules().narrows(problem.shape());
    return runs * lengths[lengths.length - 1] * (sparse ? 2 * priced : 1) + problem.shape().size();
  }
}
