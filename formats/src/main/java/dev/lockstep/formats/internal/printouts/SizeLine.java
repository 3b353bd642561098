package dev.lockstep.formats.internal.printouts;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import dev.lockstep.formats.internal.text.Characters;
import java.util.List;

/**
 * The line that many programs write above a table to give its size: {@code 3 4}, {@code 3x4} or
 * {@code 3}.
 */
public final class SizeLine {
  private static final int LONGEST = 40;

  private SizeLine() {}

  /**
   * Whether the first line of a table counts the rows below it, or those and their cells.
   *
   * @param headings the lines above the table; below names for its columns a line is a row
   * @param lines the first lines of {@code table}
   */
  public static boolean begins(String table, List<String> headings, List<String> lines) {
    if (lines.size() < 2 || lines.get(0).length() > LONGEST) {
      return false;
    }
    List<String> cells = counts(lines.get(0));
    if (cells.isEmpty() || cells.size() > 2 || !cells.stream().allMatch(SizeLine::isCount)) {
      return false;
    }
    String above = headings.isEmpty() ? "#" : headings.get(headings.size() - 1);
    if (!above.startsWith("#") && TableLine.of(above).filled().size() == cells.size()) {
      return false;
    }
    int first = Integer.parseInt(cells.get(0));
    int last = Integer.parseInt(Iterables.getLast(cells));
    Iterable<String> filled =
        Iterables.filter(TextLines.of(table), line -> !TableLine.isEmpty(line));
    int rows = Iterables.size(Iterables.limit(filled, Math.max(first, last) + 2)) - 1;
    String row = Streams.stream(filled).skip(1).findFirst().orElse("");
    if (cells.size() == 1) {
      return first > 1 && (first == rows || (rows == 1 && hasWidth(row, first)));
    }
    return (first == rows && hasWidth(row, last)) || (last == rows && hasWidth(row, first));
  }

  /** The numbers in such a line. */
  public static List<String> counts(String line) {
    return TableLine.of(line.replaceFirst("(?<=\\d) *[xX×] *(?=\\d)", " ")).filled();
  }

  private static boolean isCount(String cell) {
    return Characters.isDigits(cell) && cell.length() < 9 && !cell.startsWith("0");
  }

  /** Dials that run together are one cell. */
  private static boolean hasWidth(String row, int width) {
    List<String> cells = TableLine.of(row).filled();
    return cells.size() == width || (cells.size() == 1 && cells.get(0).length() == width);
  }
}
