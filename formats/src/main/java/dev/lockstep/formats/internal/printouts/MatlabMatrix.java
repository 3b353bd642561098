package dev.lockstep.formats.internal.printouts;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One pair of square brackets in which semicolons or line ends part rows: {@code [1 2; 3 4]}.
 *
 * @param inside the text between the brackets
 */
public record MatlabMatrix(String inside) {
  /** The width at which numpy wraps a row. */
  private static final int NUMPY_WIDTH = 75;

  private static final CharMatcher GAP = CharMatcher.anyOf(" ,\t");
  private static final Splitter ROWS =
      Splitter.on(CharMatcher.anyOf(";\r\n")).trimResults().omitEmptyStrings();

  /** The matrix, if the text is one pair of brackets round something that may part rows. */
  public static Optional<MatlabMatrix> find(String text) {
    int open = text.indexOf('[');
    int close = text.indexOf(']');
    if (open < 0
        || close < open
        || !text.substring(0, open).isBlank()
        || text.indexOf('[', open + 1) >= 0
        || !CharMatcher.anyOf("; \t\r\n").matchesAllOf(text.substring(close + 1))
        || (text.indexOf(';') < 0 && !TextLines.areSeveral(text))) {
      return Optional.empty();
    }
    String inside = text.substring(open + 1, close);
    // Three dots continue a line. Without semicolons they are numpy's, and stand for lost values.
    return Optional.of(
        new MatlabMatrix(
            inside.contains(";") ? inside.replaceAll("\\.\\.\\. *+[\r\n]++", " ") : inside));
  }

  public Iterable<String> rows() {
    return ROWS.split(inside);
  }

  public boolean hasSemicolons() {
    return inside.indexOf(';') >= 0;
  }

  /** Whether it has several rows and columns. {@code [1;2;3]} is a list like any other. */
  public boolean isGrid() {
    if (Iterables.size(Iterables.limit(rows(), 2)) < 2) {
      return false;
    }
    if (hasSemicolons()) {
      return Iterables.any(rows(), row -> width(row) > 1);
    }
    String first = rows().iterator().next();
    int width = width(first);
    return width > 1
        && Iterables.all(rows(), row -> width(row) == width && !isListGoingOn(row))
        && !isWrappedByNumpy(width);
  }

  /** The same rows as nested lists. */
  public String asLists(String role, Consumer<String> warnings) {
    if (!hasSemicolons()) {
      warnings.accept(
          "each line in the brackets of %s was read as a row; for a single row, end the lines with commas"
              .formatted(role));
    }
    return "[[" + String.join("],[", rows()) + "]]";
  }

  private static boolean isListGoingOn(String row) {
    return row.endsWith(",") || row.startsWith(",");
  }

  /** Numpy pads values to one width, and breaks the line where the next would not fit. */
  private boolean isWrappedByNumpy(int width) {
    int length = CharMatcher.anyOf("\r\n").indexIn(inside) + 1;
    return length <= NUMPY_WIDTH && length + Math.ceil((double) length / width) >= NUMPY_WIDTH - 2;
  }

  private static int width(String row) {
    return Iterables.size(Splitter.on(GAP).omitEmptyStrings().split(row));
  }
}
