package dev.lockstep.app.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear scale with a label.
 *
 * @param whole whether only whole numbers get a tick
 */
record Axis(String label, double low, double high, boolean whole) {
  private static final int MOST_TICKS = 8;

  /** From 0 up to the first tick that is not below the value. */
  static Axis upTo(String label, double value) {
    double top = value > 0 ? value : 1;
    double step = new Axis(label, 0, top, false).step().doubleValue();
    return new Axis(label, 0, Math.ceil(top / step) * step, false);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  /** Round values within the range. */
  List<BigDecimal> ticks() {
    BigDecimal step = step();
    double size = step.doubleValue();
    List<BigDecimal> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(low / size); k <= high / size + 1e-9; k++) {
      ticks.add(step.multiply(BigDecimal.valueOf(k)).stripTrailingZeros());
    }
    return ticks;
  }

  /** One, two or five times a power of ten. Long numbers get fewer ticks, so that they fit. */
  private BigDecimal step() {
    double least = Math.max(whole ? 1 : 0, (high - low) / (high < 1e8 ? MOST_TICKS : 4));
    int exponent = (int) Math.floor(Math.log10(least));
    for (int digit : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(digit, -exponent);
      if (step.doubleValue() >= least * (1 - 1e-9)) {
        return step;
      }
    }
    return BigDecimal.valueOf(10, -exponent);
  }
}
