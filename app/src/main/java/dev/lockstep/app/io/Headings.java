package dev.lockstep.app.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;

/** The title, comments and column names above a table of numbers. */
final class Headings {
  private static final int MOST_LINES = 50;
  private static final int LONGEST = 1 << 20;
  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,;|\"'")).omitEmptyStrings();
  private static final Set<String> FAILED_NUMBERS =
      Set.of("nan", "inf", "infinity", "null", "none", "na", "n/a", "#n/a", "#div/0!", "#value!");

  private Headings() {}

  /**
   * The text without them. A line that could be a row of numbers with a slip in it stays, so that
   * the slip is reported; so does everything, if no line of numbers follows.
   */
  static String strip(String text) {
    int widest = -1;
    int from = 0;
    for (int line = 0; line < MOST_LINES && from < text.length(); line++) {
      int to = from;
      while (to < text.length() && to - from < LONGEST && "\r\n".indexOf(text.charAt(to)) < 0) {
        to++;
      }
      List<String> cells = CELLS.splitToList(text.substring(from, to));
      if (!cells.isEmpty()) {
        if (!isHeading(cells)) {
          boolean numbers = text.substring(from, to).chars().anyMatch(Character::isDigit);
          return numbers && cells.size() != widest ? text.substring(from) : text;
        }
        if (2 * cells.stream().filter(Headings::isNumber).count() >= cells.size()) {
          widest = cells.size();
        }
      }
      from = to + 1;
    }
    return text;
  }

  private static boolean isHeading(List<String> cells) {
    String first = cells.get(0);
    if (cells.stream().anyMatch(cell -> FAILED_NUMBERS.contains(Typed.keyword(cell)))) {
      return false;
    }
    if (first.startsWith("#")) {
      return true;
    }
    if (!Character.isLetter(first.charAt(0))) {
      return false;
    }
    if (cells.stream().anyMatch(cell -> letters(cell) >= 3)) {
      return true;
    }
    return cells.size() == 1
        ? letters(first) == first.length()
        : cells.stream().noneMatch(Headings::isNumber);
  }

  private static long letters(String cell) {
    return cell.chars().filter(Character::isLetter).count();
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[+-]?[0-9.]+");
  }
}
