package dev.lockstep.core.internal.branch;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex method with bounded variables, steepest edges and Harris's ratio test, for the
 * linear program of one node after another. Its results only guide the tree; see {@link
 * NodePrices}.
 *
 * <p>A node takes about ten pivots on a small dense matrix. That is less than OR-Tools needs to
 * take in a changed program, and here a solve can return to any basis, and stop at a cutoff.
 */
final class Simplex {
  /** How a solve ended: with a fractional plan, above the cutoff, or with its pivots used up. */
  enum Outcome {
    SOLVED,
    CUT,
    PAUSED
  }

  private static final double LEAST_PIVOT = 1e-7;

  /** A cost must pass the target by this much, so that the exact check confirms it. */
  private static final double MARGIN = 1e-4;

  private final Matrix matrix;
  private final Inverse inverse;
  private final int rows;

  /** Costs are lowered at random by up to this share, which breaks the many ties. */
  private final double perturbation;

  /** A value may miss its bounds by so much. */
  final double tolerance;

  // Of each variable:
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final double[] reduced;
  private final double[] rates;

  /** 1 if it can rise from its lower bound, −1 if it can fall from its upper, and else 0. */
  private final byte[] ways;

  private final int[] candidates;

  // Of each row, or place in the basis:
  private final double[] values;
  private final double[] duals;
  private final double[] ray;

  private final double[] prices;
  private final double[] byEffect;
  private int[] columns = {};
  private double cost;
  private long work;

  Simplex(Matrix matrix) {
    this.matrix = matrix;
    this.inverse = new Inverse(matrix);
    this.rows = inverse.rows;
    double size = 1;
    for (int entry = 0; entry < matrix.entries; entry++) {
      size += Math.abs((double) matrix.value(entry, 0)) + matrix.modulus(entry);
    }
    this.perturbation = Math.min(1e-6, 0.01 / size / Arrays.stream(matrix.costs).max().orElse(1));
    this.tolerance = 1e-7 + 1e-13 * size;
    int variables = rows + matrix.columns;
    SplittableRandom random = new SplittableRandom(0);
    this.costs = new double[variables];
    Arrays.setAll(
        costs,
        at -> at < rows ? 0 : matrix.costs[at - rows] * (1 - perturbation * random.nextDouble()));
    this.lower = new double[variables];
    this.upper = new double[variables];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    this.reduced = new double[variables];
    this.rates = new double[variables];
    this.ways = new byte[variables];
    this.candidates = new int[variables];
    this.values = new double[rows];
    this.duals = new double[rows];
    this.byEffect = new double[matrix.effects.size()];
    this.ray = new double[rows];
    this.prices = new double[2 * matrix.entries];
    for (int entry = 0; entry < matrix.entries; entry++) {
      if (inverse.inequality[entry] >= 0) {
        lower[inverse.inequality[entry]] = inverse.demand(entry);
      }
    }
  }

  /**
   * Solves a node's program over its core, or until its cost passes a target. Any basis will do as
   * a start, since a column that collects too much begins with more turns than the target pays for.
   */
  Outcome solve(Subtree start, long target, long pivots) {
    Node node = start.node();
    double cutoff = target + MARGIN + tolerance;
    columns = start.core();
    inverse.moveTo(start.basis());
    for (int entry = 0; entry < matrix.entries; entry++) {
      lower[entry] = (double) matrix.value(entry, node.least()[entry]);
      upper[entry] = (double) matrix.value(entry, node.greatest()[entry]);
    }
    for (int column : columns) {
      lower[rows + column] = 0;
      upper[rows + column] = cutoff + 1;
    }
    node.turns()
        .forEach(
            (column, range) -> {
              lower[rows + column] = (double) range.least();
              upper[rows + column] = Math.min(cutoff + 1, (double) range.greatest());
            });
    begin();
    Outcome outcome = Outcome.PAUSED;
    for (long done = 0; done < pivots && outcome == Outcome.PAUSED; done++) {
      int place = leaving();
      outcome = cost > cutoff ? Outcome.CUT : place < 0 ? Outcome.SOLVED : exchange(place, cutoff);
    }
    return outcome;
  }

  /** Puts each variable outside the basis at its cheaper bound, and works out the others. */
  private void begin() {
    Arrays.fill(duals, 0);
    for (int place = 0; place < rows; place++) {
      if (inverse.basic[place] >= rows) {
        inverse.addRow(place, costs[inverse.basic[place]], duals);
      }
    }
    for (int row = 0; row < rows; row++) {
      ways[row] = 1;
    }
    for (int column : columns) {
      ways[rows + column] = 1;
    }
    for (int variable : inverse.basic) {
      ways[variable] = 0;
    }
    rate(duals);
    Arrays.fill(values, 0);
    cost = 0;
    for (int i = 0; i < rows + columns.length; i++) {
      int variable = i < rows ? i : rows + columns[i - rows];
      reduced[variable] = ways[variable] == 0 ? 0 : costs[variable] - rates[variable];
      if (ways[variable] != 0) {
        // A range of laps is wide, so a rounding error must not choose its far end.
        boolean high =
            upper[variable] < Double.POSITIVE_INFINITY
                && (Math.abs(reduced[variable]) > 1e-9
                    ? reduced[variable] < 0
                    : upper[variable] < -lower[variable]);
        double value = high ? upper[variable] : lower[variable];
        rest(variable, high);
        if (value != 0) {
          inverse.add(variable, -value, values);
          cost += reduced[variable] * value;
        }
      }
    }
    work += 4L * (rows + columns.length);
  }

  private void rest(int variable, boolean high) {
    ways[variable] = (byte) (lower[variable] == upper[variable] ? 0 : high ? -1 : 1);
  }

  /** What each variable collects from some dual values. */
  private void rate(double[] byRow) {
    inverse.toPrices(byRow, prices);
    for (int row = 0; row < rows; row++) {
      rates[row] = -byRow[row];
    }
    int[] starts = matrix.starts;
    for (int at = 0; at < byEffect.length; at++) {
      Matrix.Effect effect = matrix.effects.get(at);
      byEffect[at] = prices[effect.side()] * Math.abs(effect.steps());
    }
    int[] terms = matrix.terms;
    long added = 0;
    for (int column : columns) {
      double sum = 0;
      for (int term = starts[column]; term < starts[column + 1]; term++) {
        sum += byEffect[terms[term]];
      }
      rates[rows + column] = sum;
      added += starts[column + 1] - starts[column];
    }
    work += 3 * added / 2 + 6L * (rows + columns.length);
  }

  /** The place whose value is farthest out of bounds for its edge; −1 if none is out. */
  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int place = 0; place < rows; place++) {
      double excess = excess(place);
      if (excess > tolerance && excess * excess > steepest * inverse.edges[place]) {
        steepest = excess * excess / Math.max(1e-9, inverse.edges[place]);
        best = place;
      }
    }
    return best;
  }

  private double excess(int place) {
    double below = lower[inverse.basic[place]] - values[place];
    return below > 0 ? below : values[place] - upper[inverse.basic[place]];
  }

  /** Brings the value in a place to its bound, and another variable into the basis. */
  private Outcome exchange(int place, double cutoff) {
    int leaving = inverse.basic[place];
    double excess = excess(place);
    int sign = values[place] > upper[leaving] ? 1 : -1;
    Arrays.fill(ray, 0);
    inverse.addRow(place, sign, ray);
    rate(ray);
    int entering = entering();
    double step =
        entering < 0 ? Double.POSITIVE_INFINITY : Math.max(0, reduced[entering] / rates[entering]);
    step = Math.min(step, (cutoff + 1 - cost) / excess);
    cost += step * excess;
    for (int row = 0; row < rows; row++) {
      duals[row] += step * ray[row];
      reduced[row] -= step * rates[row];
    }
    if (cost > cutoff || entering < 0) {
      return Outcome.CUT;
    }
    for (int column : columns) {
      reduced[rows + column] -= step * rates[rows + column];
    }
    inverse.express(entering);
    double change = sign * excess / inverse.expressed[place];
    for (int at = 0; at < rows; at++) {
      values[at] -= change * inverse.expressed[at];
    }
    values[place] = change + (ways[entering] > 0 ? lower : upper)[entering];
    ways[entering] = 0;
    reduced[entering] = 0;
    rest(leaving, sign > 0);
    inverse.pivot(place, entering);
    return Outcome.PAUSED;
  }

  /** Of the variables whose reduced cost runs out about first, the one with the largest pivot. */
  private int entering() {
    double slack = 1e-14 + 1e-4 * perturbation;
    double longest = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int i = 0; i < rows + columns.length; i++) {
      int variable = i < rows ? i : rows + columns[i - rows];
      double rate = ways[variable] * rates[variable];
      double left = ways[variable] * reduced[variable];
      if (left < longest * rate && rate > LEAST_PIVOT) {
        longest = Math.min(longest, (Math.max(0, left) + slack) / rate);
        candidates[count++] = variable;
      }
    }
    int best = -1;
    for (int i = 0; i < count; i++) {
      int variable = candidates[i];
      if (reduced[variable] / rates[variable] <= longest
          && (best < 0 || Math.abs(rates[variable]) > Math.abs(rates[best]))) {
        best = variable;
      }
    }
    return best;
  }

  /** The bound that the last solve reached. */
  double cost() {
    return cost;
  }

  /** Its prices, for each side of each entry. */
  double[] prices() {
    inverse.toPrices(duals, prices);
    return prices;
  }

  /** Its basis; before any solve, the one without columns. */
  int[] basis() {
    return inverse.sorted();
  }

  /** The values of its basic variables, in the order of the {@link #basis}. */
  double[] values(int[] basis) {
    double[] ordered = new double[rows];
    for (int place = 0; place < rows; place++) {
      ordered[Arrays.binarySearch(basis, inverse.basic[place])] = values[place];
    }
    return ordered;
  }

  /** The turns of a column with a range that is not in its basis. */
  long resting(int column) {
    return (long) (ways[rows + column] < 0 ? upper : lower)[rows + column];
  }

  /** All work so far. */
  long work() {
    return work + inverse.work;
  }
}
