package dev.lockstep.app.terminal;

import dev.lockstep.formats.internal.table.Style;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text in columns, each as wide as its widest cell. A column with no text at all is left out. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean headed;

  /** One letter for each column: {@code l} to align it left, {@code r} to align it right. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  /** Adds the first row, which stands out. */
  public void head(String... cells) {
    headed = true;
    row(cells);
  }

  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(Quoting::printable).toList());
  }

  public void print(Terminal terminal) {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    for (int row = 0; row < rows.size(); row++) {
      String line = line(rows.get(row), widths);
      terminal.out().println(headed && row == 0 ? terminal.styled(Style.BOLD, line) : line);
    }
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      if (widths[column] > 0) {
        line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding).append("  ");
      }
    }
    return line.toString().stripTrailing();
  }
}
