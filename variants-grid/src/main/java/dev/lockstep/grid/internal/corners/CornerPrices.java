package dev.lockstep.grid.internal.corners;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.internal.natives.NativeCall;
import dev.lockstep.core.internal.natives.NativeLinearSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A bound for sparse corner matrices, as a few moves leave them: it sees that most corners lie on
 * no rectangle of four.
 *
 * <p>Give each non-zero corner a price for every turn towards its residue, and for a turn the other
 * way the price that makes going round cost the same. If no rectangle collects more than 1, every
 * plan costs at least the sum over all corners. With prices of at most 1/3 only rectangles on four
 * non-zero corners matter, and a linear program sets the prices. Its answer is checked here.
 */
public final class CornerPrices {
  private static final int MOST_CORNERS = 4_000;
  private static final int MOST_RECTANGLES = 12_000;
  private static final double DEAREST = 1.0 / 3;

  private final Lock lock;
  private final long[] values;

  /** Four indexes into {@link #values} each, in order round the rectangle. */
  private final List<int[]> rectangles = new ArrayList<>();

  private final NativeLinearSolver glop = new NativeLinearSolver();

  private CornerPrices(Lock lock, long[] values) {
    this.lock = lock;
    this.values = values;
  }

  /** Proves the bound, if the matrix is sparse enough. */
  public static void prove(Lock lock, Corners corners, long[] nearest, Attempt attempt) {
    int[] cells =
        IntStream.range(0, nearest.length)
            .filter(corner -> nearest[corner] != 0)
            .limit(MOST_CORNERS + 1)
            .toArray();
    CornerPrices prices =
        new CornerPrices(lock, Arrays.stream(cells).mapToLong(corner -> nearest[corner]).toArray());
    if (cells.length > MOST_CORNERS || !prices.findRectangles(corners, cells)) {
      return;
    }
    long bound =
        NativeCall.run(attempt, prices::solve, prices.glop::cancel).map(prices::bound).orElse(0L);
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                ("In mixed differences, a rectangle changes four corners by one step each. Of the"
                        + " corners, %s are not 0, and they form only %s rectangles. A linear program"
                        + " put a price on each, such that no rotation collects more than 1; the"
                        + " prices add up to a bound of %s.")
                    .formatted(cells.length, prices.rectangles.size(), bound),
                CornerBound.table(corners, nearest)));
  }

  private boolean findRectangles(Corners corners, int[] cells) {
    Map<Long, List<int[]>> byColumns = new HashMap<>();
    int pairs = 0;
    for (int a = 0; a < cells.length; a++) {
      for (int b = a + 1; b < cells.length && corners.row(cells[b]) == corners.row(cells[a]); b++) {
        long key = (long) corners.column(cells[a]) * corners.columns() + corners.column(cells[b]);
        List<int[]> above = byColumns.computeIfAbsent(key, unused -> new ArrayList<>());
        for (int[] top : above) {
          rectangles.add(new int[] {top[0], top[1], b, a});
        }
        above.add(new int[] {a, b});
        if (rectangles.size() > MOST_RECTANGLES || ++pairs > 20 * MOST_RECTANGLES) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] solve() {
    try (glop) {
      MPSolver program = glop.open("GLOP");
      MPVariable[] prices = program.makeNumVarArray(values.length, 0, DEAREST);
      double heaviest = Arrays.stream(values).map(Math::abs).max().orElse(1);
      for (int cell = 0; cell < values.length; cell++) {
        program.objective().setCoefficient(prices[cell], Math.abs(values[cell]) / heaviest);
      }
      program.objective().setMaximization();
      double[] dearest = new double[values.length];
      Arrays.fill(dearest, DEAREST);
      for (int[] rectangle : rectangles) {
        for (int sign = 1; sign >= -1; sign -= 2) {
          if (collected(rectangle, sign, dearest) > 1) {
            MPConstraint atMostOne = program.makeConstraint(Double.NEGATIVE_INFINITY, 1);
            for (int i = 0; i < 4; i++) {
              atMostOne.setCoefficient(prices[rectangle[i]], share(rectangle, i, sign));
            }
          }
        }
      }
      program.setSolverSpecificParametersAsString("use_dual_simplex: true");

      boolean solved = program.solve() == MPSolver.ResultStatus.OPTIMAL;
      return Arrays.stream(prices)
          .mapToDouble(price -> solved ? Math.min(DEAREST, Math.max(0, price.solutionValue())) : 0)
          .toArray();
    }
  }

  /** Scales the prices down by any excess that rounding left, and errs low. */
  private long bound(double[] prices) {
    double most = 1;
    for (int[] rectangle : rectangles) {
      most = Math.max(most, collected(rectangle, 1, prices));
      most = Math.max(most, collected(rectangle, -1, prices));
    }
    double sum = 0;
    for (int cell = 0; cell < values.length; cell++) {
      sum += prices[cell] * Math.abs(values[cell]);
    }
    return (long) Math.ceil(sum / most * (1 - 1e-11) - 1e-9);
  }

  private double collected(int[] rectangle, int sign, double[] prices) {
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      sum += prices[rectangle[i]] * share(rectangle, i, sign);
    }
    return sum;
  }

  /** The part of its price that a corner of the rectangle pays for this turn. */
  private double share(int[] rectangle, int corner, int sign) {
    long value = values[rectangle[corner]];
    if (Long.signum(value) == (corner % 2 == 0 ? sign : -sign)) {
      return 1;
    }
    return lock.wraps() ? Math.abs(value) / (double) (lock.modulus() - Math.abs(value)) : -1;
  }
}
