package dev.lockstep.core.internal.prices;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.natives.NativeLinearSolver;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a fractional plan without wrap-around into a whole one, which usually meets the bound.
 *
 * <p>OR-Tools' simplex solver takes over the columns. The count that is most nearly whole is raised
 * to the next whole number, and the program solved again, until none is a fraction. A raise that
 * costs too much is taken back. If the bound is out of reach even so, many counts are raised at a
 * time.
 */
final class Dive implements Step {
  /** Past this, a single simplex solve takes many seconds. */
  private static final int MOST_ROWS = 3000;

  /**
   * The unit of the work that is counted here, and so many of them for a solve and an iteration.
   */
  private static final long UNIT = 400;

  private static final long WORK_A_SOLVE = 100;
  private static final long WORK_AN_ITERATION = 100;

  /** The first solve takes about so many iterations for each row. */
  private static final long FIRST_ITERATIONS_A_ROW = 4;

  private static final long MOST_WORK = 10_000_000;
  private static final long CAREFUL_WORK = MOST_WORK * 2 / 3;

  /**
   * With more fractions than this, and than half the rows, a whole plan hardly ever meets the
   * bound.
   */
  private static final int FEW_FRACTIONS = 300;

  private static final int BULK_SHARE = 12;
  private static final double WHOLE = 1e-6;

  private final String name;
  private final Demands demands;
  private final Columns columns;
  private final NativeLinearSolver glop = new NativeLinearSolver();
  private final Map<Column, MPVariable> counts = new LinkedHashMap<>();
  private @Nullable MPSolver opened;
  private long work;

  /** The cost to keep to while counts are raised one by one; NaN once that is given up. */
  private double goal;

  private boolean ended;

  private Dive(String name, Demands demands, Columns columns) {
    this.name = name;
    this.demands = demands;
    this.columns = columns;
  }

  /** The step, if the program is of a kind and size to dive in. */
  static Optional<Step> step(String name, Demands demands, Columns columns) {
    return demands.areExact() && demands.size() <= MOST_ROWS && OrTools.isPresent()
        ? Optional.of(new Dive(name, demands, columns))
        : Optional.empty();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return Kind.RELAXATION;
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public long asks(Solution best) {
    long first = UNIT * WORK_AN_ITERATION * FIRST_ITERATIONS_A_ROW * demands.size();
    return ended ? NEVER : opened == null ? first : 0;
  }

  @Override
  public void run(Slice slice) {
    Attempt attempt = slice.attempt();
    long bound = attempt.best().lowerBound();
    long before = work;
    long until = work + slice.work() / UNIT;
    ended = true;
    try {
      glop.call(attempt, () -> advance(bound, until))
          .flatMap(plan -> plan)
          .ifPresent(attempt::offer);
    } catch (ArithmeticException e) {
      // Numbers too large for 64 bits make no plan.
      ended = true;
    }
    slice.spend(UNIT * (work - before));
  }

  @Override
  public void close() {
    glop.close();
  }

  /** Dives on until so much work is done in all, and gives the plan if it reaches one. */
  private Optional<Plan> advance(long bound, long until) {
    boolean feasible = opened != null || begin(bound);
    MPSolver program = Objects.requireNonNull(opened);
    while (feasible && work < until) {
      List<MPVariable> open = fractions();
      if (open.isEmpty()) {
        return exactPlan();
      }
      feasible =
          (Double.isNaN(goal) || work >= CAREFUL_WORK)
              ? raiseInBulk(program, open)
              : raiseOne(program, open.get(0));
    }
    ended = !feasible;
    return Optional.empty();
  }

  /** Solves the program as it is; false if it has no solution. */
  private boolean begin(long bound) {
    opened = glop.openGlop(demands.size(), true);
    IntStream.range(0, demands.size()).forEach(row -> glop.want(row, demands.amount(row)));
    double cost = solve(opened, (double) bound);
    boolean few =
        Double.isFinite(cost) && fractions().size() < Math.max(FEW_FRACTIONS, demands.size() / 2);
    goal = few ? Math.max((double) bound, Math.ceil(cost - WHOLE)) : Double.NaN;
    return Double.isFinite(cost);
  }

  /** Keeps to the goal, or gives it up; false if no plan is left. */
  private boolean raiseOne(MPSolver program, MPVariable count) {
    double least = count.lb();
    double whole = Math.ceil(count.solutionValue());
    count.setLb(whole);
    double cost = solve(program, goal);
    if (cost > goal + WHOLE) {
      count.setBounds(least, whole - 1);
      cost = solve(program, goal);
    }
    goal = cost <= goal + WHOLE ? goal : Double.NaN;
    return Double.isFinite(cost);
  }

  /** Raises many counts, to end quickly; false if that leaves no plan. */
  private boolean raiseInBulk(MPSolver program, List<MPVariable> open) {
    List<MPVariable> raised = open.subList(0, 1 + open.size() / BULK_SHARE);
    double[] values = raised.stream().mapToDouble(MPVariable::solutionValue).toArray();
    for (int i = 0; i < values.length; i++) {
      raised.get(i).setLb(Math.ceil(values[i]));
    }
    if (Double.isFinite(solve(program, Double.MAX_VALUE))) {
      return true;
    }
    // In one direction, a raise can overshoot a dial.
    for (int i = 0; i < values.length; i++) {
      raised
          .get(i)
          .setBounds(Math.floor(values[i]), i == 0 ? Math.floor(values[i]) : raised.get(i).ub());
    }
    return Double.isFinite(solve(program, Double.MAX_VALUE));
  }

  /**
   * The least cost, with more columns as long as that is above the goal; infinite if there is none,
   * or the work is spent.
   */
  private double solve(MPSolver program, double goal) {
    while (!glop.isCancelled() && work < MOST_WORK) {
      columns.all().forEach(column -> counts.computeIfAbsent(column, this::add));
      boolean solved = program.solve() == MPSolver.ResultStatus.OPTIMAL;
      work += WORK_A_SOLVE + counts.size() + WORK_AN_ITERATION * program.iterations();
      if (!solved) {
        break;
      }
      double cost = program.objective().value();
      if (cost <= goal + WHOLE) {
        return cost;
      }
      double[] duals = glop.duals();
      long unit = RoundedPrices.finestUnit(duals);
      columns.richest(
          unit + unit / 100_000,
          demands.rounded(duals, 1, unit),
          demands.rounded(duals, -1, unit),
          () -> false);
      if (columns.all().size() == counts.size()) {
        return cost;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private MPVariable add(Column column) {
    return glop.add((double) column.cost, column.rows, term -> (double) column.steps(term));
  }

  /** The counts that are not whole, the most nearly whole first. */
  private List<MPVariable> fractions() {
    ToDoubleFunction<MPVariable> fraction =
        count -> count.solutionValue() - Math.floor(count.solutionValue() + WHOLE);
    return counts.values().stream()
        .filter(count -> fraction.applyAsDouble(count) > WHOLE)
        .sorted(Comparator.comparingDouble(fraction).reversed())
        .toList();
  }

  /** The rounded counts, unless the solver's tolerances hid a fault in them. */
  private Optional<Plan> exactPlan() {
    long[] made = new long[demands.size()];
    Plan.Builder plan = Plan.builder();
    counts.forEach(
        (column, count) -> {
          long turns = Math.round(count.solutionValue());
          if (turns > 0) {
            plan.turn(column.knob, column.sign * turns);
            for (int term = 0; term < column.rows.length; term++) {
              made[column.rows[term]] =
                  Math.addExact(
                      made[column.rows[term]], Math.multiplyExact(turns, column.steps(term)));
            }
          }
        });
    return IntStream.range(0, made.length).allMatch(row -> made[row] == (long) demands.amount(row))
        ? Optional.of(plan.build())
        : Optional.empty();
  }
}
