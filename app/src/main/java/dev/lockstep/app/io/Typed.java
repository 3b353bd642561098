package dev.lockstep.app.io;

import static dev.lockstep.core.internal.Input.refusal;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Single values as people type them, and their way back into messages. */
public final class Typed {
  private static final int LONGEST_QUOTE = 40;

  private Typed() {}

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
   * A whole number that a program wrote as a float, such as {@code 7.0} or {@code 7.000000e+00}, in
   * plain digits; any other text as it is. {@code 7.000} may be seven thousand, and {@code 7E+11}
   * may have lost digits.
   */
  static String withoutFraction(String text) {
    if (isDigits(text) || text.length() > LONGEST_QUOTE || !Floats.FORM.matcher(text).matches()) {
      return text;
    }
    BigDecimal value = new BigDecimal(text);
    boolean whole = value.scale() >= 0 && value.stripTrailingZeros().scale() <= 0;
    return whole ? value.toBigInteger().toString() : text;
  }

  private static final class Floats {
    static final Pattern FORM =
        Pattern.compile("(?!.*\\.000$)[+-]?\\d+(\\.\\d+|(\\.\\d+)?[eE]\\+\\d\\d)");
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
  static Duration duration(String text) {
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

  static boolean yesOrNo(String name, String text) {
    return switch (keyword(text)) {
      case "true", "yes", "y", "1" -> true;
      case "false", "no", "n", "0" -> false;
      default -> throw refusal("%s is %s, but must be true or false", name, quote(text));
    };
  }

  /** A word in the one spelling that it is compared in. */
  static String keyword(String text) {
    return plain(text).strip().toLowerCase(Locale.ROOT);
  }

  /** The user's text for a message: quoted, short, and on one line. */
  public static String quote(String text) {
    String bare = text.strip();
    if (bare.codePointCount(0, bare.length()) > LONGEST_QUOTE) {
      bare = bare.substring(0, bare.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "'" + printable(bare) + "'";
  }

  /** Text with its control characters spelled out, so that it cannot steer a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        shown.append(String.format("<U+%04X>", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Text with ASCII in place of full-width forms, typeset dashes and quotes, and odd spaces. */
  static String plain(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= 0xFF01 && c <= 0xFF5E) {
        plain.append((char) (c - 0xFF01 + '!'));
      } else if (Character.isDigit(c)) {
        plain.append((char) ('0' + Character.digit(c, 10)));
      } else if (c == 0x85 || c == 0x2028 || c == 0x2029) {
        plain.append('\n');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (c == '−' || (c >= 0x2010 && c <= 0x2015)) {
        plain.append('-');
      } else if (c >= 0x2018 && c <= 0x201F) {
        plain.append('"');
      } else if (c == '、') {
        plain.append(',');
      } else if (c != 0xFEFF && c != 0x200B && c != 0x200E && c != 0x200F && c != 0x2060) {
        plain.append(c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 127) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigits(String text) {
    return isDigits(text, 0, text.length());
  }

  static boolean isDigits(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return to > from;
  }
}
