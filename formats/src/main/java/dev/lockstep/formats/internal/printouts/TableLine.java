package dev.lockstep.formats.internal.printouts;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of a table cut into columns, so that names can be matched with the cells below them.
 *
 * @param cells without quotes or padding; empty ones are kept, except at the end
 */
public record TableLine(String line, char separator, List<String> cells) {
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t\"'");

  /** Cuts at the line's own separator. Beside any other but a space, a comma marks decimals. */
  public static TableLine of(String line) {
    for (char separator : new char[] {';', '|', '\t', ','}) {
      if (line.indexOf(separator) >= 0) {
        return of(line, separator);
      }
    }
    return of(line, ' ');
  }

  public static TableLine of(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int from = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
        if (separator != ' ' || at > from) {
          cells.add(PADDING.trimFrom(line.substring(from, at)));
        }
        from = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new TableLine(line, separator, cells);
  }

  /** How many empty cells begin the line. */
  int margin() {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  /** The cells from a column on. */
  List<String> from(int column) {
    return cells.subList(Math.min(column, cells.size()), cells.size());
  }

  /** The cells after the margin. */
  public List<String> filled() {
    return from(margin());
  }

  /** Whether there are cells, and they count upwards in ones. */
  public static boolean countFrom(int first, List<String> cells) {
    for (int at = 0; at < cells.size(); at++) {
      if (!cells.get(at).equals(Integer.toString(first + at))) {
        return false;
      }
    }
    return !cells.isEmpty();
  }
}
