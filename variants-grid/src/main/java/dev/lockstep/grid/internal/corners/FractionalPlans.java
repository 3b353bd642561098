package dev.lockstep.grid.internal.corners;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The linear program that builds a corner matrix from the fewest fractional turns, for one matrix
 * after another. OR-Tools must be loaded.
 *
 * <p>Its dual is a price on each corner such that no rectangle collects more than 1. Prices are
 * checked here, and bound every matrix, so the latest ones often spare the next solve.
 */
public final class FractionalPlans implements AutoCloseable {
  private static final int PRICES_KEPT = 64;

  private final Corners corners;
  private final MPSolver program = MPSolver.createSolver("GLOP");

  /** One a corner, but for the first row and column, which follow from the rest. */
  private final MPConstraint[] equations;

  /** The corners of each rectangle: top left, top right, bottom right, bottom left. */
  private final List<int[]> rectangles = new ArrayList<>();

  /** Two a rectangle: its turns up, and down. */
  private final List<MPVariable> counts = new ArrayList<>();

  private final Deque<double[]> prices = new ArrayDeque<>();
  private double scale = 1;

  public FractionalPlans(Corners corners) {
    this.corners = corners;
    this.equations = new MPConstraint[corners.size()];
    Arrays.setAll(equations, corner -> program.makeConstraint());
    for (int first = 0; first < corners.size(); first++) {
      for (int last = corners.at(corners.row(first) + 1, 0); last < corners.size(); last++) {
        if (corners.column(last) > corners.column(first)) {
          add(new int[] {first, corners.across(first, last), last, corners.across(last, first)});
        }
      }
    }
    program.setSolverSpecificParametersAsString("use_dual_simplex: true use_preprocessing: false");
  }

  private void add(int[] rectangle) {
    rectangles.add(rectangle);
    for (int sign = 1; sign >= -1; sign -= 2) {
      MPVariable count = program.makeNumVar(0, Double.POSITIVE_INFINITY, "");
      counts.add(count);
      program.objective().setCoefficient(count, 1);
      for (int i = 0; i < 4; i++) {
        equations[rectangle[i]].setCoefficient(count, i % 2 == 0 ? sign : -sign);
      }
    }
  }

  /** The number of rectangles. */
  public int size() {
    return rectangles.size();
  }

  /** No plan with this matrix is shorter, by the prices found so far. */
  public long bound(long[] matrix) {
    long weight = Corners.weight(matrix);
    double most = weight / 4.0;
    for (double[] price : prices) {
      double sum = 0;
      for (int corner = 0; corner < matrix.length; corner++) {
        sum += price[corner] * matrix[corner];
      }
      most = Math.max(most, sum);
    }
    // Prices are at most 1, so rounding errors are far below this margin.
    return (long) Math.ceil(most - 1e-12 * weight);
  }

  /** Whether the program was solved in time; if so, {@link #bound} has its prices. */
  public boolean solve(long[] matrix, Duration limit) {
    scale = Math.max(1, Arrays.stream(matrix).map(Math::abs).max().orElse(1) / 100.0);
    for (int corner = 0; corner < matrix.length; corner++) {
      if (isInner(corner)) {
        equations[corner].setBounds(matrix[corner] / scale, matrix[corner] / scale);
      }
    }
    program.setTimeLimit(Math.max(1, limit.toMillis()));
    if (program.solve() != MPSolver.ResultStatus.OPTIMAL) {
      return false;
    }
    double[] duals = new double[matrix.length];
    Arrays.setAll(duals, corner -> isInner(corner) ? equations[corner].dualValue() : 0);
    double most = 1;
    for (int[] at : rectangles) {
      most = Math.max(most, Math.abs(duals[at[0]] - duals[at[1]] + duals[at[2]] - duals[at[3]]));
    }
    double excess = most;
    prices.addFirst(Arrays.stream(duals).map(dual -> dual / excess).toArray());
    if (prices.size() > PRICES_KEPT) {
      prices.removeLast();
    }
    return true;
  }

  /** The signed turns of a rectangle in the last solution. */
  public double turns(int rectangle) {
    return scale
        * (counts.get(2 * rectangle).solutionValue()
            - counts.get(2 * rectangle + 1).solutionValue());
  }

  /** The corners of a rectangle, clockwise from the top left. */
  public int[] corners(int rectangle) {
    return rectangles.get(rectangle);
  }

  private boolean isInner(int corner) {
    return corners.row(corner) > 0 && corners.column(corner) > 0;
  }

  @Override
  public void close() {
    program.delete();
  }
}
