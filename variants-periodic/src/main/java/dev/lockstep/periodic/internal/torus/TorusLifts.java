package dev.lockstep.periodic.internal.torus;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.Lifts;
import dev.lockstep.grid.internal.corners.LightestMatrix;
import dev.lockstep.grid.internal.lifts.LightLifts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The light lifts of a torus with two axes.
 *
 * <p>A lift is fixed by its corners, taken round the edges, by the {@link Levels} of its rows and
 * of its columns, and by its last dial. A plan of k rotations limits each: the corners weigh at
 * most 4k, the levels cost at most 2k along each axis, and no dial turns further than k.
 */
public final class TorusLifts implements LightLifts {
  /** The linear programs list every box, so this is a torus of 14×14. */
  private static final long MOST_BOXES = 35_000;

  private final Problem problem;
  private final Corners corners;
  private final Lifts matrices;

  private TorusLifts(Problem problem, Corners corners, long[] lightest) {
    this.problem = problem;
    this.corners = corners;
    this.matrices = new Lifts(corners, problem.lock().modulus(), lightest);
  }

  /**
   * The lifts of a small torus without rules. Empty for any other, if the attempt ends, and for two
   * symbols, where every corner may take either sign and the lifts are too many.
   */
  public static Optional<LightLifts> of(Problem problem, Attempt attempt) {
    int[] lengths = SubProblems.longAxes(problem.shape());
    if (lengths.length != 2
        || !problem.lock().wraps()
        || problem.lock().modulus() <= 2
        || problem.rules().direction() != Direction.BOTH
        || problem.rules().narrows(problem.shape())
        || problem.family().count(problem.shape(), Integer.MAX_VALUE) > MOST_BOXES) {
      return Optional.empty();
    }
    Corners corners = new Corners(lengths[0], lengths[1]);
    long[] nearest = Differences.corners(problem, Boxes.WRAPPING);
    Arrays.setAll(nearest, at -> Turns.shortest(problem, nearest[at]));
    return LightestMatrix.of(corners, problem.lock().modulus(), nearest, attempt)
        .map(lightest -> new TorusLifts(problem, corners, lightest));
  }

  private static long jumpDown(Problem problem, Corners corners, int row, int column) {
    return wanted(problem, corners, row, column) - wanted(problem, corners, row - 1, column);
  }

  /** The difference of a dial; row or column -1 is the last. */
  private static long wanted(Problem problem, Corners corners, int row, int column) {
    return problem.difference(
        corners.at(Math.floorMod(row, corners.rows()), Math.floorMod(column, corners.columns())));
  }

  @Override
  public boolean visit(
      LongSupplier mostCost, long steps, BooleanSupplier stop, Consumer<long[]> visitor) {
    int modulus = problem.lock().modulus();
    long[] down = new long[corners.rows()];
    long[] across = new long[corners.columns()];
    Arrays.setAll(down, row -> jumpDown(problem, corners, row, -1));
    Arrays.setAll(
        across, at -> wanted(problem, corners, -1, at) - wanted(problem, corners, -1, at - 1));
    Levels rows = new Levels(down, modulus, corners.columns(), 1, matrices);
    Levels columns = new Levels(across, modulus, 1, corners.columns(), matrices);
    return matrices.visit(
        () -> 4 * mostCost.getAsLong(),
        steps,
        stop,
        matrix -> {
          long most = mostCost.getAsLong();
          List<long[]> ofRows = rows.within(2 * most, matrix, across.length);
          List<long[]> ofColumns =
              ofRows.isEmpty() ? List.of() : columns.within(2 * most, matrix, down.length);
          for (long[] rowLevels : ofRows) {
            for (int i = 0; i < ofColumns.size() && matrices.hasSteps(); i++) {
              raise(lift(matrix, rowLevels, ofColumns.get(i)), mostCost, visitor);
            }
          }
        });
  }

  /** The lift whose last dial is 0. */
  private long[] lift(long[] matrix, long[] rowLevels, long[] columnLevels) {
    long[] above = columnLevels.clone();
    Arrays.parallelPrefix(above, Long::sum);
    long[] lift = new long[matrix.length];
    for (int row = 0, at = 0; row < corners.rows(); row++) {
      long jump = rowLevels[row];
      for (int column = 0; column < corners.columns(); column++, at++) {
        jump += matrix[at];
        above[column] += jump;
        lift[at] = above[column];
      }
    }
    return lift;
  }

  /** Visits the lift at every height that suits the last dial, and is not too far from 0. */
  private void raise(long[] lift, LongSupplier mostCost, Consumer<long[]> visitor) {
    matrices.spend(lift.length);
    long lowest = -mostCost.getAsLong() - Longs.min(lift);
    long last = lowest + problem.lock().reduce(wanted(problem, corners, -1, -1) - lowest);
    for (;
        last + Longs.max(lift) <= mostCost.getAsLong() && matrices.hasSteps();
        last += problem.lock().modulus()) {
      long by = last;
      visitor.accept(Arrays.stream(lift).map(turns -> turns + by).toArray());
    }
  }

  @Override
  public void spend(long steps) {
    matrices.spend(steps);
  }
}
