package dev.lockstep.formats.internal.printouts;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The title, comments and column names above a table of numbers. */
public final class Headings {
  private static final int MOST_LINES = 50;
  private static final int LONGEST = 1 << 20;
  private static final Splitter CELLS =
      Splitter.on(CharMatcher.anyOf(" \t,;|\"'")).omitEmptyStrings();
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private Headings() {}

  /**
   * Where they end. A line that could be a row of numbers with a slip in it is none of them, so
   * that the slip is reported; nor is any line, if no numbers follow.
   */
  public static int end(String text) {
    Map<Integer, List<String>> headings = new LinkedHashMap<>();
    int from = 0;
    for (int count = 0; count < MOST_LINES && from < text.length(); count++) {
      String line = lineAt(text, from);
      List<String> cells = CELLS.splitToList(line);
      if (!cells.isEmpty() && !isHeading(cells)) {
        if (headings.isEmpty() || DIGIT.indexIn(text, from) < 0) {
          return 0;
        }
        return headings.entrySet().stream()
            .filter(heading -> couldBeRow(heading.getValue(), cells.size()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(from);
      }
      if (!cells.isEmpty()) {
        headings.put(from, cells);
      }
      from += line.length() + 1;
    }
    return 0;
  }

  private static String lineAt(String text, int from) {
    int to = from;
    while (to < text.length() && to - from < LONGEST && "\r\n".indexOf(text.charAt(to)) < 0) {
      to++;
    }
    return text.substring(from, to);
  }

  private static boolean isHeading(List<String> cells) {
    String first = cells.get(0);
    if (!isComment(cells) && !Character.isLetter(first.charAt(0))) {
      return false;
    }
    if (cells.stream().anyMatch(FailedNumbers::isOne)) {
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
    return cells.stream().filter(Headings::isNumber).count();
  }

  public static boolean isNumber(String cell) {
    return cell.matches("[+-]?[0-9.]+([eE][+-]?[0-9]+)?");
  }
}
