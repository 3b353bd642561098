package dev.lockstep.core.internal.prices;

import com.google.common.math.LongMath;
import dev.lockstep.core.Prices;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Dual values as integer prices. Their scale is the most that any rotation collects, so rounding
 * cannot make them false.
 */
final class RoundedPrices {
  /** Prices up to this are exact in any reader of JSON, and their sums fit a {@code long}. */
  private static final double DEAREST = 1e12;

  final long scale;
  final long[] up;
  final long[] down;

  /** Their worth over their scale. */
  final double value;

  private RoundedPrices(long scale, long[] up, long[] down, double value) {
    this.scale = scale;
    this.up = up;
    this.down = down;
    this.value = value;
  }

  /** The largest power of ten to which these duals may be rounded. */
  static long finestUnit(double[] duals) {
    double dearest = Math.max(1, Arrays.stream(duals).map(Math::abs).max().orElse(0));
    return LongMath.pow(10, (int) Math.max(0, Math.log10(DEAREST / dearest)));
  }

  /**
   * Rounds to so many parts of a rotation, and adds the columns that this shows to be missing.
   * Empty if {@code stop} cuts a long search for them short.
   */
  static Optional<RoundedPrices> of(
      double[] duals, long unit, Demands demands, Columns columns, BooleanSupplier stop) {
    long[] up = demands.rounded(duals, 1, unit);
    long[] down = demands.rounded(duals, -1, unit);
    try {
      long scale = columns.richest(unit, up, down, stop);
      return Optional.of(new RoundedPrices(scale, up, down, demands.worth(up, down) / scale));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  /** The bound that a check will find, or one less where doubles cannot tell. */
  long bound() {
    return (long) Math.ceil(value * (1 - 1e-13));
  }

  Prices asTables(Demands demands) {
    return demands.asTables(scale, up, down);
  }
}
