package dev.lockstep.formats.internal.table;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Explanation.Line;
import dev.lockstep.formats.Display;
import java.io.PrintWriter;
import java.util.List;

/** An explanation as wrapped paragraphs and aligned tables. */
public final class ExplanationText {
  private static final int WIDEST_TEXT = 100;
  private static final String INDENT = "  ";

  private final PrintWriter out;
  private final int width;

  public ExplanationText(PrintWriter out, Display display) {
    this.out = out;
    this.width = display.width();
  }

  public void print(Explanation explanation) {
    for (Explanation.Step step : explanation.steps()) {
      out.println();
      printParagraph(step.text());
      if (!step.lines().isEmpty()) {
        printTable(step.lines());
      }
    }
  }

  private void printParagraph(String text) {
    StringBuilder line = new StringBuilder();
    for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > Math.min(width, WIDEST_TEXT)) {
        out.println(line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out.println(line);
  }

  /** A table too wide for the screen continues below, a band of columns at a time. */
  private void printTable(List<Line> lines) {
    int labels = lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
    int columns = lines.stream().mapToInt(line -> line.values().length()).max().orElse(0);
    int cell =
        1
            + lines.stream()
                .flatMapToLong(line -> line.values().stream())
                .mapToInt(value -> Long.toString(value).length())
                .max()
                .orElse(0);
    int band = Math.max(1, (width - INDENT.length() - labels - 1) / cell);
    for (int from = 0; from < Math.max(1, columns); from += band) {
      out.println();
      for (Line line : lines) {
        if (from == 0 || from < line.values().length()) {
          StringBuilder text = new StringBuilder(INDENT);
          text.append(labels == 0 ? "" : Strings.padEnd(line.label(), labels + 1, ' '));
          for (int at = from; at < Math.min(from + band, line.values().length()); at++) {
            text.append(Strings.padStart(Long.toString(line.values().get(at)), cell, ' '));
          }
          out.println(text.toString().stripTrailing());
        }
      }
    }
  }
}
