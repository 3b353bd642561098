package dev.lockstep.formats.internal.text;

/** The way of the user's text back into a message. */
public final class Quoting {
  private static final int LONGEST = 40;

  private Quoting() {}

  /** The user's text for a message: quoted, short, and on one line. */
  public static String quote(String text) {
    String bare = text.strip();
    if (bare.codePointCount(0, bare.length()) > LONGEST) {
      bare = bare.substring(0, bare.offsetByCodePoints(0, LONGEST)) + "...";
    }
    return "'" + spellLoneSurrogates(printable(bare), "<U+%04X>") + "'";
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

  /** Text with each half of a surrogate pair that stands alone written by a format. */
  public static String spellLoneSurrogates(String text, String format) {
    if (Characters.isAscii(text)) {
      return text;
    }
    StringBuilder spelled = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      if (Character.getType(c) == Character.SURROGATE) {
        spelled.append(String.format(format, c));
      } else {
        spelled.appendCodePoint(c);
      }
    }
    return spelled.toString();
  }
}
