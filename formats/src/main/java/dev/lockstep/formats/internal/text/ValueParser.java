package dev.lockstep.formats.internal.text;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.formats.internal.text.Characters.isDigits;
import static dev.lockstep.formats.internal.text.Characters.keyword;
import static dev.lockstep.formats.internal.text.Characters.plain;
import static dev.lockstep.formats.internal.text.Quoting.quote;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Single values as people type them: numbers, shapes, times and answers of yes or no. */
public final class ValueParser {
  private static final int LONGEST_FLOAT = 40;

  private ValueParser() {}

  /**
   * A whole number in a range.
   *
   * @param name what a message calls it
   * @throws InvalidInputException if it is none, or out of range
   */
  public static long integer(String name, String text, long min, long max) {
    try {
      long value = Long.parseLong(withoutFraction(plain(text).strip()));
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw notInRange(name, text, min, max);
    }
    throw notInRange(name, text, min, max);
  }

  /**
   * A whole number that a program wrote as a float, in plain digits; any other text as it is.
   * Beside what {@link #inFullDigits} takes, these are the round numbers that R and numpy shorten
   * to {@code 1e+05} or {@code 2.5e+06}. A spreadsheet's {@code 1.23E+08} has lost digits.
   */
  public static String withoutFraction(String text) {
    return !isDigits(text) && Floats.ROUND.matcher(text).matches()
        ? whole(text, new BigDecimal(text))
        : inFullDigits(text);
  }

  /**
   * A float that shows every digit of a whole number, such as {@code 7.}, {@code 7.0} or {@code
   * 7.000000e+00}, in plain digits; any other text as it is. {@code 7.000} may be seven thousand.
   */
  public static String inFullDigits(String text) {
    if (isDigits(text) || text.length() > LONGEST_FLOAT || !Floats.FORM.matcher(text).matches()) {
      return text;
    }
    BigDecimal value = new BigDecimal(text);
    return value.scale() >= 0 ? whole(text, value) : text;
  }

  private static String whole(String text, BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0 ? value.toBigInteger().toString() : text;
  }

  private static final class Floats {
    static final Pattern FORM =
        Pattern.compile("(?!.*\\.000$)[+-]?\\d+(\\.\\d*|(\\.\\d*)?[eE]\\+\\d\\d)");
    static final Pattern ROUND =
        Pattern.compile("[+-]?\\d(\\.\\d?0{0,7})?e\\+0\\d|[+-]?\\d\\.\\d{1,9}E\\d");
  }

  private static InvalidInputException notInRange(String name, String text, long min, long max) {
    String range = min == Long.MIN_VALUE ? "of 64 bits" : "from " + min + " to " + max;
    return refusal("%s is %s, but must be a whole number %s", name, quote(text), range);
  }

  /** A shape such as {@code 4}, {@code 3x3} or {@code 2x2x2}. */
  public static Shape shape(String text) {
    String[] parts = plain(text).strip().split("[xX×*]", (int) Limits.AXES.max() + 2);
    int[] lengths = new int[parts.length];
    for (int axis = 0; axis < parts.length; axis++) {
      String length = parts[axis].strip();
      if (!isDigits(length)) {
        throw refusal("shape is %s, but must look like 4, 3x3 or 2x2x2", quote(text));
      }
      if (length.length() > 1 && length.startsWith("0")) {
        throw refusal(
            "shape is %s, but a shape has no leading zero: it counts the dials, as in 4 or 3x3",
            quote(text));
      }
      if (length.length() > 9) {
        throw refusal(
            "shape %s is too large: a row has at most %s dials",
            quote(text), Limits.ROW_DIALS.max());
      }
      lengths[axis] = Integer.parseInt(length);
    }
    return Shape.of(lengths);
  }

  /**
   * A time limit: seconds, or a number with the unit {@code ms}, {@code s}, {@code m} or {@code h}.
   */
  public static Duration duration(String text) {
    Matcher parts = Times.FORM.matcher(plain(text).strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw refusal("time limit is %s, but must be seconds, or like 500ms or 2m", quote(text));
    }
    double nanosPerUnit =
        switch (parts.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    double amount = new BigDecimal(parts.group(1).replace(',', '.')).doubleValue();
    return Duration.ofNanos(Math.round(amount * nanosPerUnit));
  }

  /** Holds the pattern, so that it is compiled only when a time limit is given. */
  private static final class Times {
    static final Pattern FORM =
        Pattern.compile(
            "((?:\\d{1,20}(?:[.,]\\d{0,20})?|\\.\\d{1,20})(?:e[+-]?\\d{1,3})?) *(ms|sec|s|min|m|h|)");
  }

  /** A number from 0 to 100, with or without the sign for per cent. */
  public static double percent(String name, String text) {
    String number = plain(text).strip().replaceFirst(" ?%$", "");
    boolean fits =
        number.matches("(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][+-]?\\d{1,3})?")
            && Double.parseDouble(number) <= 100;
    if (!fits) {
      throw refusal("%s is %s, but must be 0 to 100 per cent, like 5 or 0.5", name, quote(text));
    }
    return Double.parseDouble(number);
  }

  public static boolean yesOrNo(String name, String text) {
    return switch (keyword(text)) {
      case "true", "yes", "y", "1" -> true;
      case "false", "no", "n", "0" -> false;
      default -> throw refusal("%s is %s, but must be true or false", name, quote(text));
    };
  }
}
