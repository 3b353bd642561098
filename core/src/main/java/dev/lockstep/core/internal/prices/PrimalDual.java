package dev.lockstep.core.internal.prices;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Moves a fractional plan and its dual prices towards the optimum over the columns at hand.
 *
 * <p>This is the primal-dual hybrid gradient method, with Pock and Chambolle's step sizes,
 * reflected and anchored as in Halpern's iteration. OR-Tools' PDLP is of the same kind, but from
 * Java it cannot carry on from where it was once columns are added, which is what makes this quick.
 */
final class PrimalDual {
  private final Demands demands;
  private final double[] amounts;
  private double[] duals;

  /** How much larger a step the duals take than the plan. */
  private double weight;

  private int[] starts = {};
  private int[] rows = {};
  private double[] shares = {};
  private double[] columnSteps = {};
  private final double[] rowSteps;

  PrimalDual(Demands demands) {
    this.demands = demands;
    this.amounts = IntStream.range(0, demands.size()).mapToDouble(demands::amount).toArray();
    this.duals = new double[amounts.length];
    this.rowSteps = new double[amounts.length];
    this.weight = 1 / Math.max(1, Arrays.stream(amounts).map(Math::abs).average().orElse(1));
  }

  /** For each row, what a unit of its amount is worth. */
  double[] duals() {
    return duals;
  }

  /**
   * Runs so many iterations, or until stopped, and leaves the plan in the columns.
   *
   * @return an estimate from above of the optimum
   */
  double iterate(Collection<Column> columns, int iterations, BooleanSupplier stop) {
    load(columns);
    // A column's variable is what it costs in all, so that every one has the cost 1.
    double[] spentBefore =
        columns.stream().mapToDouble(column -> column.turns * column.cost).toArray();
    double[] dualsBefore = duals;
    double[] spent = spentBefore.clone();
    duals = duals.clone();
    double[] supplied = new double[amounts.length];
    for (int i = 1; i < iterations && !(i % 16 == 0 && stop.getAsBoolean()); i++) {
      step(spent, spentBefore, dualsBefore, supplied, 2.0 * i / (i + 1), 1.0 / (i + 1));
    }
    step(spent, spentBefore, dualsBefore, supplied, 1, 0);
    double primalMove = distance(spent, spentBefore, columnSteps);
    double dualMove = distance(duals, dualsBefore, rowSteps);
    if (primalMove > 0 && dualMove > 0) {
      weight *= Math.sqrt(Doubles.constrainToRange(dualMove / primalMove / weight, 0.01, 100));
    }
    int at = 0;
    for (Column column : columns) {
      column.turns = spent[at++] / column.cost;
    }
    return estimate(spent);
  }

  private void load(Collection<Column> columns) {
    starts = new int[columns.size() + 1];
    rows = new int[columns.stream().mapToInt(column -> column.rows.length).sum()];
    shares = new double[rows.length];
    columnSteps = new double[columns.size()];
    Arrays.fill(rowSteps, 0);
    int at = 0;
    int term = 0;
    for (Column column : columns) {
      for (int i = 0; i < column.rows.length; i++, term++) {
        rows[term] = column.rows[i];
        shares[term] = demands.share(rows[term], column.steps(i)) / column.cost;
        columnSteps[at] += Math.abs(shares[term]);
        rowSteps[rows[term]] += Math.abs(shares[term]);
      }
      columnSteps[at] = 1 / columnSteps[at];
      starts[++at] = term;
    }
    Arrays.setAll(rowSteps, row -> rowSteps[row] == 0 ? 0 : 0.998 / rowSteps[row]);
  }

  /**
   * Goes {@code reach} times the way of one gradient step, with a share {@code pull} of the anchor.
   */
  private void step(
      double[] spent,
      double[] spentAnchor,
      double[] dualAnchor,
      double[] supplied,
      double reach,
      double pull) {
    double stay = 1 - reach - pull;
    double primalWeight = 1 / weight;
    for (int column = 0; column < spent.length; column++) {
      double gain = -1;
      for (int term = starts[column]; term < starts[column + 1]; term++) {
        gain += shares[term] * duals[rows[term]];
      }
      double next = spent[column] + gain * columnSteps[column] * primalWeight;
      next = next > 0 ? next : 0;
      supply(column, 2 * next - spent[column], supplied);
      spent[column] = reach * next + stay * spent[column] + pull * spentAnchor[column];
    }
    boolean free = demands.areExact();
    for (int row = 0; row < duals.length; row++) {
      double next = duals[row] + (amounts[row] - supplied[row]) * rowSteps[row] * weight;
      duals[row] =
          reach * (free || next > 0 ? next : 0) + stay * duals[row] + pull * dualAnchor[row];
      supplied[row] = 0;
    }
  }

  private void supply(int column, double spent, double[] supplied) {
    if (spent != 0) {
      for (int term = starts[column]; term < starts[column + 1]; term++) {
        supplied[rows[term]] += shares[term] * spent;
      }
    }
  }

  /** The plan's cost, and what it leaves undone at the dearest price. */
  private double estimate(double[] spent) {
    double[] supplied = new double[amounts.length];
    for (int column = 0; column < spent.length; column++) {
      supply(column, spent[column], supplied);
    }
    double undone = 0;
    for (int row = 0; row < amounts.length; row++) {
      double missing = amounts[row] - supplied[row];
      undone += demands.areExact() ? Math.abs(missing) : Math.max(0, missing);
    }
    return Arrays.stream(spent).sum()
        + undone * Math.max(1, Arrays.stream(duals).map(Math::abs).max().orElse(0));
  }

  private static double distance(double[] now, double[] before, double[] steps) {
    double sum = 0;
    for (int i = 0; i < now.length; i++) {
      sum += steps[i] == 0 ? 0 : (now[i] - before[i]) * (now[i] - before[i]) / steps[i];
    }
    return Math.sqrt(sum);
  }
}
