package dev.lockstep.core.internal.branch;

import java.util.Arrays;

/**
 * A basis of a node's linear program, with its explicit inverse.
 *
 * <p>An entry that a plan raises by P and lowers by Q has a row for P − Q. If its residue r is not
 * 0, it has a second for the inequality (N − r)P + rQ ≥ r(N − r), divided by N. The first variables
 * are the values of the rows, and the columns of the {@link Matrix} follow.
 */
final class Inverse {
  /** Smaller numbers are taken for the rounding errors of 0. */
  private static final double NOISE = 1e-11;

  /** After so many pivots for each row, the inverse is made afresh. */
  private static final int LIFETIME = 8;

  final int rows;

  /** The variable in each place of the basis. */
  final int[] basic;

  /** Of each place, the squared length of its row in the inverse: its dual steepest edge. */
  final double[] edges;

  /** Of each entry, the row of its inequality; −1 if it has none. */
  final int[] inequality;

  /** The last result of {@link #express}. */
  final double[] expressed;

  private final Matrix matrix;

  /** What a step on each side of an entry counts in its inequality. */
  private final double[] shares;

  private final double[][] byRow;
  private int pivots;
  long work;

  Inverse(Matrix matrix) {
    this.matrix = matrix;
    this.inequality = new int[matrix.entries];
    this.shares = new double[2 * matrix.entries];
    int next = matrix.entries;
    for (int entry = 0; entry < matrix.entries; entry++) {
      boolean has = matrix.modulus(entry) > 0 && matrix.value(entry, 0) > 0;
      inequality[entry] = has ? next++ : -1;
      shares[2 * entry] = has ? -matrix.value(entry, -1) / (double) matrix.modulus(entry) : 0;
      shares[2 * entry + 1] = has ? 1 - shares[2 * entry] : 0;
    }
    this.rows = next;
    this.basic = new int[rows];
    this.edges = new double[rows];
    this.expressed = new double[rows];
    this.byRow = new double[rows][rows];
    reset();
  }

  /** The least value of an entry's inequality. */
  double demand(int entry) {
    return shares[2 * entry] * matrix.value(entry, 0);
  }

  /** Returns to the basis without columns. */
  void reset() {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(byRow[row], 0);
      byRow[row][row] = -1;
      basic[row] = row;
      edges[row] = 1;
    }
    pivots = 0;
  }

  /** Pivots to another basis, whose variables are in ascending order. */
  void moveTo(int[] wanted) {
    if (pivots > LIFETIME * rows) {
      reset();
    }
    int[] held = sorted();
    boolean[] stays = new boolean[rows];
    for (int place = 0; place < rows; place++) {
      stays[place] = Arrays.binarySearch(wanted, basic[place]) >= 0;
    }
    for (int variable : wanted) {
      if (Arrays.binarySearch(held, variable) < 0) {
        express(variable);
        int best = -1;
        for (int place = 0; place < rows; place++) {
          if (!stays[place]
              && (best < 0 || Math.abs(expressed[place]) > Math.abs(expressed[best]))) {
            best = place;
          }
        }
        stays[best] = true;
        pivot(best, variable);
      }
    }
    work += 100L * rows;
  }

  int[] sorted() {
    int[] variables = basic.clone();
    Arrays.sort(variables);
    return variables;
  }

  /** Writes a variable's column in terms of the basis. */
  void express(int variable) {
    Arrays.fill(expressed, 0);
    add(variable, 1, expressed);
  }

  /** Adds a multiple of a variable's column, in terms of the basis. */
  void add(int variable, double times, double[] sum) {
    if (variable < rows) {
      add(byRow[variable], -times, sum);
      return;
    }
    for (int term = matrix.starts[variable - rows];
        term < matrix.starts[variable - rows + 1];
        term++) {
      Matrix.Effect effect = matrix.effects.get(matrix.terms[term]);
      add(byRow[effect.entry()], times * effect.steps(), sum);
      if (inequality[effect.entry()] >= 0) {
        double share = Math.abs(effect.steps()) * shares[effect.side()];
        add(byRow[inequality[effect.entry()]], times * share, sum);
      }
    }
  }

  private void add(double[] vector, double times, double[] sum) {
    for (int place = 0; place < sum.length; place++) {
      sum[place] += times * vector[place];
    }
    work += 10 + rows / 3;
  }

  /** Adds a multiple of a place's row in the inverse. */
  void addRow(int place, double times, double[] sum) {
    for (int row = 0; row < rows; row++) {
      sum[row] += times * byRow[row][place];
    }
    work += rows;
  }

  /** Turns the dual values of the rows into a price for each side of each entry. */
  void toPrices(double[] duals, double[] prices) {
    for (int entry = 0; entry < matrix.entries; entry++) {
      double dual = inequality[entry] < 0 ? 0 : duals[inequality[entry]];
      prices[2 * entry] = dual * shares[2 * entry] + duals[entry];
      prices[2 * entry + 1] = dual * shares[2 * entry + 1] - duals[entry];
    }
  }

  /** Puts the variable that was last {@link #express expressed} into a place. */
  void pivot(int place, int variable) {
    double pivot = expressed[place];
    double[] column = expressed;
    double[] lengths = edges;
    column[place] = pivot - 1;
    for (double[] vector : byRow) {
      if (Math.abs(vector[place]) > NOISE) {
        double times = vector[place] / pivot;
        for (int at = 0; at < vector.length; at++) {
          double old = vector[at];
          double changed = old - times * column[at];
          lengths[at] += changed * changed - old * old;
          vector[at] = changed;
        }
        work += 10 + rows / 2;
      } else {
        vector[place] = 0;
      }
    }
    basic[place] = variable;
    pivots++;
  }
}
