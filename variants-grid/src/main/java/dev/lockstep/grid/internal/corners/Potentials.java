package dev.lockstep.grid.internal.corners;

import static com.google.common.base.Verify.verify;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A number for each row and column of a corner matrix, which proves it the lightest: shifting any
 * corner by N adds at least its {@link #toll} to the weight, and the tolls of a shift that keeps
 * all row and column sums add up to 0.
 */
final class Potentials {
  private final Corners corners;
  private final long modulus;
  private final long[] matrix;
  private final long[] ofRow;
  private final long[] ofColumn;

  private Potentials(Corners corners, long modulus, long[] matrix) {
    this.corners = corners;
    this.modulus = modulus;
    this.matrix = matrix;
    this.ofRow = new long[corners.rows()];
    this.ofColumn = new long[corners.columns()];
  }

  /**
   * Potentials that hold on some corners, by Bellman and Ford; empty if stopped first. The matrix
   * must be the lightest that shifts of those corners can make.
   */
  static Optional<Potentials> on(
      int[] open, Corners corners, long modulus, long[] matrix, BooleanSupplier stop) {
    Potentials potentials = new Potentials(corners, modulus, matrix);
    for (int pass = 0; !stop.getAsBoolean(); pass++) {
      verify(pass <= corners.rows() + corners.columns(), "the corner matrix is not the lightest");
      if (!potentials.relax(open)) {
        return Optional.of(potentials);
      }
    }
    return Optional.empty();
  }

  /** Potentials that hold on every corner of a lightest matrix. */
  static Potentials of(Corners corners, long modulus, long[] lightest) {
    return on(
            IntStream.range(0, lightest.length).toArray(), corners, modulus, lightest, () -> false)
        .orElseThrow();
  }

  /** What raising a corner by N is charged; lowering it is charged the opposite. */
  long toll(int corner) {
    return ofRow[corners.row(corner)] - ofColumn[corners.column(corner)];
  }

  /** Whether no shift of the corner adds less than its toll. */
  boolean holdAt(int corner) {
    long toll = toll(corner);
    return growth(corner, 1) >= toll && growth(corner, -1) >= -toll;
  }

  /** What so many shifts by N add to the weight of a corner. */
  long growth(int corner, int shifts) {
    return Math.abs(matrix[corner] + shifts * modulus) - Math.abs(matrix[corner]);
  }

  private boolean relax(int[] open) {
    boolean moved = false;
    for (int corner : open) {
      if (!holdAt(corner)) {
        int row = corners.row(corner);
        int column = corners.column(corner);
        ofColumn[column] = Math.min(ofColumn[column], ofRow[row] + growth(corner, -1));
        ofRow[row] = Math.min(ofRow[row], ofColumn[column] + growth(corner, 1));
        moved = true;
      }
    }
    return moved;
  }
}
