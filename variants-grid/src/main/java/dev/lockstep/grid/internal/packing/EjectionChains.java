package dev.lockstep.grid.internal.packing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Packs one corner matrix with rectangles whose four corners all agree with it in sign: greedily,
 * and then by random ejection chains. If no residual is left, the plan costs a quarter of the
 * matrix's weight, and meets the bound.
 *
 * <p>An iteration takes a free corner and opposite ones in its row and its column. If the fourth
 * has the right sign but is used up, a placed rectangle gives it back, and the residual moves on.
 * Large values are moved in bulk, under a falling threshold, so the work grows only with log N.
 */
public final class EjectionChains {
  /** A residual this light costs no more than the bound's rounding up. */
  private static final int HARMLESS = 6;

  private static final int STUCK_AFTER = 12;

  /** Idle iterations for each corner before the last walk gives up. */
  private static final long PATIENCE = 40;

  private final Packing packing;
  private final MatrixResidual residual;
  private final Corners corners;
  private final SplittableRandom random;

  private long threshold = 1;

  /** With two symbols every matrix with the right residues is as light as any other. */
  public EjectionChains(
      Corners corners, long[] matrix, boolean twoSymbols, SplittableRandom random) {
    this.packing = new Packing(corners, twoSymbols ? 2 : 0, matrix);
    this.residual = packing.residual;
    this.corners = corners;
    this.random = random;
  }

  /** Walks until the residual is gone or stops shrinking. */
  public Packing run(BooleanSupplier stop) {
    fillGreedily(stop);
    long largest = 0;
    for (int corner = 0; corner < corners.size(); corner++) {
      largest = Math.max(largest, Math.abs(residual.get(corner)));
    }
    for (threshold = largest / 4; threshold > 1 && !stop.getAsBoolean(); threshold /= 2) {
      residual.setThreshold(threshold);
      walk(20L * residual.count() + 20L * (corners.rows() + corners.columns()), stop);
    }
    threshold = 1;
    residual.setThreshold(1);
    walk(20_000 + PATIENCE * corners.size(), stop);

    return packing;
  }

  /** In reading order, which keeps two of a rectangle's corners in the cache. */
  private void fillGreedily(BooleanSupplier stop) {
    for (int a = 0; a < corners.size() && (a % 1024 != 0 || !stop.getAsBoolean()); a++) {
      for (int tries = 0; tries < 24 && residual.get(a) != 0; tries++) {
        extend(a, false);
      }
    }
  }

  /** Ends after {@code patience} iterations without a lighter residual. */
  private void walk(long patience, BooleanSupplier stop) {
    long lightest = Long.MAX_VALUE;
    int failures = 0;
    for (long idle = 0, iterations = 0; idle < patience; idle++, iterations++) {
      if (residual.weight() <= HARMLESS
          || residual.count() == 0
          || (iterations % 1024 == 0 && stop.getAsBoolean())) {
        return;
      }
      // Large values could shrink by a unit at a time for ever, so only a share counts.
      if (residual.weight() < lightest - lightest / 64) {
        lightest = residual.weight();
        idle = 0;
      }
      int a = residual.draw(random);
      failures = extend(a, true) ? 0 : failures + 1;
      if (failures >= STUCK_AFTER && threshold == 1 && residual.count() < 4 * STUCK_AFTER) {
        failures = takeTwo(a) ? 0 : failures;
      }
    }
  }

  @CanIgnoreReturnValue
  private boolean extend(int a, boolean mayTake) {
    int sign = Long.signum(residual.get(a));
    int b = residual.drawInRow(a, -sign, random);
    int d = residual.drawInColumn(a, -sign, random);
    if (b < 0 || d < 0 || !residual.wants(b, -sign) || !residual.wants(d, -sign)) {
      return false;
    }
    int c = corners.across(d, b);
    long amount = Math.min(size(a), Math.min(size(b), size(d)));
    if (!residual.wants(c, sign)) {
      int holder = mayTake ? packing.drawAt(c, sign, threshold, random) : -1;
      if (holder < 0) {
        return false;
      }
      packing.remove(holder, Math.min(amount, packing.amount(holder)));
    }
    packing.place(a, b, c, d, sign * Math.min(amount, size(c)));
    return true;
  }

  /** Gets out of a dead end: both far corners come from placed rectangles. */
  private boolean takeTwo(int a) {
    int sign = Long.signum(residual.get(a));
    boolean inRow = random.nextBoolean();
    int b = inRow ? residual.drawInRow(a, -sign, random) : residual.drawInColumn(a, -sign, random);
    int anywhere = random.nextInt(corners.size());
    int c = inRow ? corners.across(anywhere, b) : corners.across(b, anywhere);
    int d = inRow ? corners.across(anywhere, a) : corners.across(a, anywhere);
    if (d == a
        || packing.drawAt(c, sign, 1, random) < 0
        || packing.drawAt(d, -sign, 1, random) < 0) {
      return false;
    }
    packing.remove(packing.drawAt(c, sign, 1, random), 1);
    if (!residual.wants(d, -sign)) {
      packing.remove(packing.drawAt(d, -sign, 1, random), 1);
    }
    if (residual.wants(a, sign) && residual.wants(b, -sign)) {
      packing.place(a, b, c, d, sign);
    }
    return true;
  }

  private long size(int corner) {
    return Math.abs(residual.get(corner));
  }
}
