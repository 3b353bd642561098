package dev.lockstep.app.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The title, comments and column names above a table of numbers. */
final class Headings {
  private static final int MOST_LINES = 50;
  private static final int LONGEST = 1 << 20;
  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,;|\"'")).omitEmptyStrings();
  private static final Set<String> FAILED_NUMBERS =
      Set.of(
          "nan",
          "inf",
          "infinity",
          "null",
          "none",
          "na",
          "n/a",
          "#n/a",
          "#div/0!",
          "#value!",
          "#ref!",
          "#name?",
          "#num!");

  private Headings() {}

  /**
   * The text without them. A line that could be a row of numbers with a slip in it stays, so that
   * the slip is reported; so does everything, if no line of numbers follows.
   */
  static String strip(String text) {
    List<List<String>> headings = new ArrayList<>();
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
          boolean doubt = headings.stream().anyMatch(heading -> couldBeRow(heading, cells.size()));
          return numbers && !doubt ? text.substring(from) : text;
        }
        headings.add(cells);
      }
      from = to + 1;
    }
    return text;
  }

  private static boolean isHeading(List<String> cells) {
    String first = cells.get(0);
    if (!isComment(cells) && !Character.isLetter(first.charAt(0))) {
      return false;
    }
    if (cells.stream().anyMatch(cell -> FAILED_NUMBERS.contains(Characters.keyword(cell)))) {
      return false;
    }
    if (isComment(cells) || cells.stream().anyMatch(cell -> letters(cell) >= 3)) {
      return true;
    }
    return cells.size() == 1 ? letters(first) == first.length() : numbers(cells) == 0;
  }

  /** Whether it is such a row with one word in place of a number, or beside one. */
  private static boolean couldBeRow(List<String> cells, int width) {
    long numbers = numbers(cells);
    return !isComment(cells)
        && numbers > 0
        && numbers == cells.size() - 1
        && (numbers == width || numbers == width - 1);
  }

  private static boolean isComment(List<String> cells) {
    return cells.get(0).startsWith("#");
  }

  private static long letters(String cell) {
    return cell.chars().filter(Character::isLetter).count();
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(cell -> cell.matches("[+-]?[0-9.]+([eE][+-]?[0-9]+)?")).count();
  }
}
