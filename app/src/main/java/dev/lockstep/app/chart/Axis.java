package dev.lockstep.app.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A linear or logarithmic scale, with its label and its ticks. */
record Axis(String label, double low, double high, boolean logarithmic, List<Tick> ticks) {
  /** Values that differ by this factor span orders of magnitude. */
  static final double WIDE = 100;

  private static final int MOST_TICKS = 8;
  private static final String LOGARITHMIC = " (logarithmic)";

  record Tick(double value, String text) {}

  /** Linear, with ticks at whole numbers only. */
  static Axis whole(String label, double low, double high) {
    return linear(label, low, high, step(1, low, high));
  }

  /** Linear, from 0 up to the first tick that is not below the value. */
  static Axis upTo(String label, double value) {
    double top = value > 0 ? value : 1;
    BigDecimal step = step(0, 0, top);
    return linear(label, 0, Math.ceil(top / step.doubleValue()) * step.doubleValue(), step);
  }

  /**
   * For sizes of at least 1. It is logarithmic if they span orders of magnitude, or grow by factors
   * as 5, 10, 20, 40 do.
   */
  static Axis ofSizes(String label, IntStream all) {
    int[] sizes = all.distinct().sorted().toArray();
    double low = sizes[0];
    double high = sizes[sizes.length - 1];
    double median = (sizes[(sizes.length - 1) / 2] + (double) sizes[sizes.length / 2]) / 2;
    boolean byFactors = high >= 8 * low && median < (Math.sqrt(low * high) + (low + high) / 2) / 2;
    Axis axis;
    if (high < WIDE * low && !byFactors) {
      double room = Math.max(0.5, (high - low) / 40);
      axis = whole(label, low - room, high + room);
    } else {
      double room = Math.pow(high / low, 1.0 / 30);
      List<BigDecimal> round =
          roundValues(low, high).stream()
              .filter(at -> low / room <= at.doubleValue() && at.doubleValue() <= high * room)
              .toList();
      axis =
          new Axis(label + LOGARITHMIC, low / room, high * room, true, ticks(round, Axis::number));
    }
    return axis.withTicksAt(sizes);
  }

  /** The sizes themselves are the ticks, if there is room for them all. */
  private Axis withTicksAt(int[] sizes) {
    boolean fit =
        IntStream.range(1, sizes.length)
            .allMatch(at -> share(sizes[at]) - share(sizes[at - 1]) >= 1.0 / MOST_TICKS);
    List<BigDecimal> values = IntStream.of(sizes).mapToObj(BigDecimal::valueOf).toList();
    return fit ? new Axis(label, low, high, logarithmic, ticks(values, Axis::number)) : this;
  }

  /** Logarithmic, between round values that enclose two positive ones. */
  static Axis logarithmic(
      String label, double low, double high, Function<BigDecimal, String> wording) {
    List<Tick> ticks = ticks(roundValues(low / 1.05, high * 1.05), wording);
    return new Axis(
        label + LOGARITHMIC,
        ticks.get(0).value(),
        ticks.get(ticks.size() - 1).value(),
        true,
        ticks);
  }

  /** Where a value lies, from 0 to 1. One below the range lies at its foot. */
  double share(double value) {
    double within = Math.max(low, value);
    return logarithmic
        ? Math.log(within / low) / Math.log(high / low)
        : (within - low) / (high - low);
  }

  /** Such as {@code 1,000} or {@code 0.5}. */
  static String number(BigDecimal value) {
    int decimals = Math.max(0, value.stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  private static Axis linear(String label, double low, double high, BigDecimal step) {
    double size = step.doubleValue();
    List<BigDecimal> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(low / size); k <= high / size + 1e-9; k++) {
      ticks.add(step.multiply(BigDecimal.valueOf(k)));
    }
    return new Axis(label, low, high, false, ticks(ticks, Axis::number));
  }

  private static List<Tick> ticks(List<BigDecimal> values, Function<BigDecimal, String> wording) {
    return values.stream().map(at -> new Tick(at.doubleValue(), wording.apply(at))).toList();
  }

  /** One, two or five times a power of ten. Long numbers get fewer ticks, so that they fit. */
  private static BigDecimal step(double smallest, double low, double high) {
    double least = Math.max(smallest, (high - low) / (high < 1e8 ? MOST_TICKS : 4));
    int exponent = (int) Math.floor(Math.log10(least));
    for (int digit : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(digit, -exponent);
      if (step.doubleValue() >= least * (1 - 1e-9)) {
        return step;
      }
    }
    return BigDecimal.valueOf(10, -exponent);
  }

  /**
   * The powers of ten from the last below a range to the first above it. Over a short range, twice
   * and five times each count too.
   */
  private static List<BigDecimal> roundValues(double low, double high) {
    int[] digits = high < 5 * WIDE * low ? new int[] {1, 2, 5} : new int[] {1};
    List<BigDecimal> values = new ArrayList<>();
    for (int exponent = (int) Math.floor(Math.log10(low)); ; exponent++) {
      for (int digit : digits) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        if (value.doubleValue() <= low) {
          values.clear();
        }
        values.add(value);
        if (value.doubleValue() >= high) {
          return values;
        }
      }
    }
  }
}
