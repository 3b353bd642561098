package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableDoubleArray;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.printouts.FailedNumbers;
import dev.lockstep.formats.internal.printouts.MatlabMatrix;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Real numbers in a row, a grid or nested lists, written in any of the ways a combination is.
 *
 * <p>A comma is a decimal mark where it cannot be a separator: in quotes, or when semicolons or
 * tabs separate the values.
 *
 * <p>So {@code 0,5} is two values. In brackets, {@code [1,2;3,4]} is a MATLAB matrix, unless every
 * entry begins with {@code 0,} or it cannot be one. Text that uses a comma both ways is refused,
 * and so is {@code 1,000}.
 *
 * @param shape how they are laid out; one line is a row
 * @param values finite numbers in reading order
 */
public record Reals(Shape shape, ImmutableDoubleArray values) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][+-]?\\d++)?");

  /**
   * Reads an argument: the values themselves, {@code @FILE} or {@code @-}.
   *
   * @param role what messages call them, such as "values"
   * @param warnings takes a sentence for each reading that may not be the one that was meant
   * @throws InvalidInputException naming the place of a ragged row or of what is no finite number
   */
  public static Reals read(
      String argument, String role, Sources sources, Consumer<String> warnings) {
    return read(argument, role, sources, false, warnings);
  }

  /**
   * Reads points of the unit cube, one a row: the shape is points by coordinates. A single line is
   * one point. Lines such as {@code 0,25} are decimals here, since 25 is no coordinate.
   */
  public static Reals readPoints(
      String argument, String role, Sources sources, Consumer<String> warnings) {
    Reals points = read(argument, role, sources, true, warnings);
    Shape shape = points.shape();
    if (shape.axes() > 2) {
      throw refusal("%s is nested %s deep, but must be one point a row", role, shape.axes());
    }
    if (shape.axes() == 2 && shape.length(0) > 1 && shape.length(1) > shape.length(0)) {
      warnings.accept(
          "%s was read as %s points in dimension %s; if the points are in columns, give each a row"
              .formatted(role, shape.length(0), shape.length(1)));
    }
    return shape.axes() == 2 ? points : new Reals(Shape.of(1, shape.size()), points.values());
  }

  private static Reals read(
      String argument, String role, Sources sources, boolean points, Consumer<String> warnings) {
    boolean saved = argument.startsWith("@");
    String text = Characters.plain(saved ? sources.read(argument.substring(1)) : argument);
    return new TableReader(role, SymbolTable.numbers(), warnings)
        .read(
            text,
            saved,
            false,
            (cells, doubts) -> scan(cells, role, points, doubts),
            row -> !points || row.stream().allMatch("1"::equals));
  }

  private static Reals scan(String cells, String role, boolean points, Consumer<String> warnings) {
    String text = withoutMatlab(cells, role, points, warnings);
    return new RealScanner(text, role, separatesOtherwise(text) || (points && isColumn(text)))
        .read(warnings);
  }

  private static String withoutMatlab(
      String cells, String role, boolean points, Consumer<String> warnings) {
    MatlabMatrix matrix = MatlabMatrix.find(cells).orElse(null);
    if (matrix == null) {
      return cells;
    }
    if (matrix.isGrid() && commasSeparate(matrix, role, points, warnings)) {
      return matrix.asLists(role, warnings);
    }
    if (points && matrix.hasSemicolons() && Iterables.size(matrix.rows()) > 1) {
      warnings.accept(
          role
              + " was read as one point; for a column of points, put / between them and no"
              + " brackets");
    }
    return cells;
  }

  /** Tells the matrix {@code [1,2;3,4]} from the list {@code [0,5;0,25]} of two decimals. */
  private static boolean commasSeparate(
      MatlabMatrix matrix, String role, boolean points, Consumer<String> warnings) {
    if (!matrix.hasSemicolons() || !allMatch(matrix, "\"?" + NUMBER.pattern() + "\"?")) {
      return true;
    }
    if (!allMatch(matrix, points ? "[01],[01]" : "[+-]?\\d++,(?:0|[1-9]\\d*+)")) {
      return false;
    }
    boolean fractions = !points && allMatch(matrix, "-?0,\\d*[1-9]");
    warnings.accept(
        fractions
            ? "the commas in %s were read as decimal marks; for a matrix, put a space after each"
                .formatted(role)
            : "%s was read as a matrix with ; between its rows; if its commas mark decimals, leave out the brackets"
                .formatted(role));
    return !fractions;
  }

  private static boolean allMatch(MatlabMatrix matrix, String form) {
    Pattern pattern = Pattern.compile(form);
    return Iterables.all(matrix.rows(), row -> pattern.matcher(row).matches());
  }

  private static boolean separatesOtherwise(String text) {
    return Pattern.compile("[\\d\"] *+[;\\t|]").matcher(text).find()
        && !Pattern.compile(",(?!\\d)").matcher(text).find();
  }

  private static boolean isColumn(String text) {
    Pattern decimal = Pattern.compile("0,\\d++|1,0++|[01]|");
    return text.lines().allMatch(line -> decimal.matcher(line.strip()).matches())
        && Pattern.compile(",(?:[2-9]|\\d\\d)").matcher(text).find();
  }

  private static final class RealScanner extends CellScanner {
    private static final long MOST = Limits.ROW_DIALS.max();

    private final ImmutableDoubleArray.Builder values;
    private final Matcher number;
    private final boolean decimalCommas;
    private char mark;
    private int count;

    RealScanner(String text, String role, boolean decimalCommas) {
      super(text, role, "values");
      this.number = NUMBER.matcher(text);
      this.decimalCommas = decimalCommas;
      this.values = ImmutableDoubleArray.builder(roomNeeded());
    }

    /** An array that grew as it filled would outgrow a small heap before it reached the limit. */
    private int roomNeeded() {
      int cells = 0;
      for (int at = 0; at < text.length() && cells < MOST; at++) {
        if (kind(at) == Kind.CELL) {
          cells++;
          at = endOfCell(at, text.length());
        }
      }
      return cells;
    }

    Reals read(Consumer<String> warnings) {
      Shape shape = scan(warnings);
      return new Reals(shape, values.build());
    }

    @Override
    Kind kind(int at) {
      return decimalCommas && text.charAt(at) == ',' ? Kind.CELL : super.kind(at);
    }

    @Override
    int endOfCell(int from, int limit) {
      if (from > 0 && text.charAt(from - 1) == '"' && number.region(from, limit).lookingAt()) {
        if (number.end() < limit && text.charAt(number.end()) == '"') {
          return number.end();
        }
      }
      return super.endOfCell(from, limit);
    }

    @Override
    boolean isStrict() {
      return true;
    }

    @Override
    void cell(int from, int to, boolean alone) {
      if (++count > MOST) {
        throw refusal("%s is too large: it may have at most %s numbers", role, MOST);
      }
      String cell = text.substring(from, to);
      double value =
          number.region(from, to).matches()
              ? Double.parseDouble(cell.replace(',', '.'))
              : Double.NaN;
      if (!Double.isFinite(value)) {
        FailedNumbers.refuseDots(cell, role);
        throw refusal(
            "entry %s of %s is %s, which is not a finite number",
            layout.next(), role, Quoting.quote(FailedNumbers.wholeCell(text, from, to)));
      }
      if (continuesANumber(from, to)) {
        throw refusal(
            "entry %s of %s is %s after a comma, which may mark decimals or thousands; write"
                + " decimals with a point, and no value with leading zeros",
            layout.next(), role, Quoting.quote(cell));
      }
      char used = cell.contains(",") ? ',' : cell.contains(".") ? '.' : mark;
      if (mark != 0 && used != mark) {
        throw refusal(
            "entry %s of %s is %s, but earlier decimals are marked by '%s'; keep to one mark",
            layout.next(), role, Quoting.quote(cell), mark);
      }
      mark = used;
      layout.cell();
      values.add(value);
    }

    /** Nobody writes a value of its own as the second half of {@code 1,05} or {@code 1,000}. */
    private boolean continuesANumber(int from, int to) {
      return from > 1
          && to - from > 1
          && text.startsWith(",0", from - 1)
          && Character.isDigit(text.charAt(from - 2))
          && Character.isDigit(text.charAt(from + 1));
    }
  }
}
