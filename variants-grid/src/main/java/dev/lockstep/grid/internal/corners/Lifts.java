package dev.lockstep.grid.internal.corners;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Lists the light corner matrices: those with the right residues and zero row and column sums.
 *
 * <p>Each is the {@link LightestMatrix} plus N times a matrix of shifts whose rows and columns sum
 * to 0. With the flow's potentials as a toll on every shift, the extra weight is a sum of
 * non-negative terms, one a corner, which prunes the search from its first step.
 */
public final class Lifts {
  private static final long NEVER = Long.MAX_VALUE / 1024;

  private final Corners corners;
  private final long modulus;
  private final long[] lightest;
  private final long leastWeight;
  private final Potentials potentials;
  private final long[] tolls;

  /** The least extra weight of one shift up, or down, at a corner or below it in its column. */
  private final long[] leastUp;

  private final long[] leastDown;
  private final long[] matrix;
  private final int[] columnShifts;
  private long stepsLeft;

  /** A modulus of 0 stands for no wrap-around, where the given matrix is the only one. */
  public Lifts(Corners corners, long modulus, long[] lightest) {
    this.corners = corners;
    this.modulus = modulus;
    this.lightest = lightest;
    this.leastWeight = Corners.weight(lightest);
    this.matrix = lightest.clone();
    this.columnShifts = new int[corners.columns()];
    this.potentials = Potentials.of(corners, modulus, lightest);
    this.tolls = IntStream.range(0, lightest.length).mapToLong(potentials::toll).toArray();
    this.leastUp = leastExtras(1);
    this.leastDown = leastExtras(-1);
  }

  /**
   * Shows the visitor every matrix up to a weight, which may fall meanwhile.
   *
   * @return false if it was stopped, or the steps ran out
   */
  public boolean visit(
      LongSupplier heaviest, long steps, BooleanSupplier stop, Consumer<long[]> visitor) {
    stepsLeft = steps;
    if (modulus == 0) {
      visitor.accept(matrix);
    } else {
      extend(0, 0, 0, 0, new Visit(heaviest, stop, visitor));
    }
    return stepsLeft >= 0;
  }

  /** Takes the visitor's own work from the steps. */
  public void spend(long steps) {
    stepsLeft = Math.max(-1, stepsLeft - steps);
  }

  /** Whether the visit may go on. */
  public boolean hasSteps() {
    return stepsLeft >= 0;
  }

  private record Visit(LongSupplier heaviest, BooleanSupplier stop, Consumer<long[]> visitor) {}

  /** Shifts {@code corner} and all after it. {@code owed} is the least the columns still need. */
  private void extend(int corner, int rowShift, long extra, long owed, Visit visit) {
    if ((corner == corners.size() || stepsLeft % 4096 == 0) && visit.stop().getAsBoolean()) {
      stepsLeft = -1;
    }
    if (--stepsLeft < 0) {
      return;
    }
    if (corner == corners.size()) {
      visit.visitor().accept(matrix);
      return;
    }
    if (corners.row(corner) == corners.rows() - 1) {
      shift(corner, -columnShifts[corners.column(corner)], rowShift, extra, owed, visit);
    } else if (corners.column(corner) == corners.columns() - 1) {
      shift(corner, -rowShift, rowShift, extra, owed, visit);
    } else {
      shift(corner, 0, rowShift, extra, owed, visit);
      for (int sign = 1; sign >= -1; sign -= 2) {
        for (int by = sign; stepsLeft >= 0 && isLight(corner, by, extra, visit); by += sign) {
          shift(corner, by, rowShift, extra, owed, visit);
        }
      }
    }
  }

  /** A corner holds at most a quarter of the weight: its row, its column and the rest cancel it. */
  private boolean isLight(int corner, int by, long extra, Visit visit) {
    long heaviest = visit.heaviest().getAsLong();
    return leastWeight + extra + extra(corner, by) <= heaviest
        && Math.abs(by) * modulus - Math.abs(lightest[corner]) <= heaviest / 4;
  }

  private void shift(int corner, int by, int rowShift, long extra, long owed, Visit visit) {
    int column = corners.column(corner);
    int before = columnShifts[column];
    long nowExtra = extra + extra(corner, by);
    long nowOwed = owed - owed(corner, before) + owed(corner + corners.columns(), before + by);
    if (leastWeight + nowExtra + nowOwed <= visit.heaviest().getAsLong()) {
      matrix[corner] = lightest[corner] + by * modulus;
      columnShifts[column] = before + by;
      extend(corner + 1, rowShift + by, nowExtra, nowOwed, visit);
      columnShifts[column] = before;
    }
  }

  /** The least extra weight of undoing a column's shifts, from this corner down. */
  private long owed(int corner, int shifts) {
    if (shifts == 0) {
      return 0;
    }
    return corner >= corners.size()
        ? NEVER
        : Math.abs(shifts) * (shifts > 0 ? leastDown : leastUp)[corner];
  }

  private long extra(int corner, int by) {
    return potentials.growth(corner, by) - by * tolls[corner];
  }

  private long[] leastExtras(int by) {
    long[] least = new long[corners.size()];
    for (int corner = least.length - 1; corner >= 0; corner--) {
      int below = corner + corners.columns();
      least[corner] = Math.min(extra(corner, by), below < least.length ? least[below] : NEVER);
    }
    return least;
  }
}
