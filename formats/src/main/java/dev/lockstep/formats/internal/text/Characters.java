package dev.lockstep.formats.internal.text;

import java.text.Normalizer;
import java.util.Locale;

/** Brings the many characters that keyboards and editors produce down to those a reader knows. */
public final class Characters {
  private Characters() {}

  /** A word in the one spelling that it is compared in. */
  public static String keyword(String text) {
    return plain(text).strip().toLowerCase(Locale.ROOT);
  }

  /** Text with ASCII in place of full-width forms, typeset dashes and quotes, and odd spaces. */
  public static String plain(String text) {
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

  public static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 127) {
        return false;
      }
    }
    return true;
  }

  public static boolean isDigits(String text) {
    return isDigits(text, 0, text.length());
  }

  public static boolean isDigits(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return to > from;
  }
}
