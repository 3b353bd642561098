package dev.lockstep.app.terminal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the experiments print them, whatever the locale. A dash stands for no number. */
public final class NumberText {
  public static final String NONE = "-";

  private NumberText() {}

  public static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** In full up to twelve digits, then like {@code 1.23e+27}. */
  public static String whole(BigInteger value) {
    return value.compareTo(BigInteger.TEN.pow(12)) < 0
        ? whole(value.longValue())
        : String.format(Locale.ROOT, "%.2e", new BigDecimal(value));
  }

  public static String counted(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? NONE : String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** Ten significant digits, which hides the rounding of doubles. */
  public static String real(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    boolean moderate = Math.abs(value) < 1e15 && rounded.scale() >= -15;
    return (moderate && rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString())
        .replace('E', 'e');
  }

  /** JSON has neither NaN nor infinity, so both are written as null. */
  public static void write(JsonGenerator json, String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(key, value);
    } else {
      json.writeNullField(key);
    }
  }
}
