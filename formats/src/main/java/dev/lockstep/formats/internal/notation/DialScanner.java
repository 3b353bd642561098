package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.printouts.FailedNumbers;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the text of a combination. */
final class DialScanner extends CellScanner {
  private static final int DIGITS_OF_A_FLOAT = 15;

  private final Notation notation;
  private final SymbolTable symbols;
  private final boolean named;
  private final boolean runTogether;
  private final boolean spacesInNames;
  private final @Nullable Shape wanted;
  private final boolean oneRow;
  private final int padTo;
  private int[] values;

  /** The first number with more digits than any dial needs, which may be a whole row. */
  private @Nullable String overlong;

  /** How many numbers are as long as that one. */
  private int overlongs;

  /** Whether such a number begins with a zero. */
  private boolean padded;

  private DialScanner(String text, String role, Notation notation) {
    super(text, role, "dials");
    this.notation = notation;
    this.symbols = notation.symbols();
    this.named = !symbols.areNumbers();
    this.runTogether = symbols.runTogether(notation.modulus());
    this.spacesInNames = symbols.uses(' ');
    this.wanted = notation.shape();
    this.values = new int[Math.min(text.length(), 1 << 10)];
    this.oneRow = wanted != null && isOneRow();
    this.padTo = wanted == null ? 0 : oneRow ? wanted.size() : wanted.length(wanted.axes() - 1);
  }

  /** The combination in text that is already {@link Characters#plain}. */
  static Combination read(String text, String role, Notation notation, Consumer<String> warnings) {
    if (isBareDigits(text, notation)) {
      return Combination.generate(Shape.of(text.length()), dial -> text.charAt(dial) - '0');
    }
    if (text.length() > 4 && text.charAt(1) == ',' && text.indexOf('+') > 0) {
      refuseRounded(text, role);
    }
    DialScanner scanner = new DialScanner(text, role, notation);
    Shape shape = scanner.scan(warnings);
    scanner.checkJoinedRows(warnings);
    int[] values = scanner.values;
    return Combination.generate(notation.fit(shape, role), dial -> values[dial]);
  }

  /** The usual case, which needs no scan. */
  private static boolean isBareDigits(String text, Notation notation) {
    return notation.shape() == null
        && notation.symbols().areNumbers()
        && notation.symbols().runTogether(notation.modulus())
        && Characters.isDigits(text);
  }

  @Override
  Kind kind(int at) {
    char c = text.charAt(at);
    if (c >= '0' && c <= '9') {
      return Kind.CELL;
    }
    Kind kind = c == '-' && (runTogether || named) && !isSign(at) ? Kind.SEPARATOR : super.kind(at);
    return kind != Kind.CELL && c != ' ' && named && symbols.uses(c) ? Kind.CELL : kind;
  }

  /** Between digits or names a dash separates, unless it clings to the next one only. */
  private boolean isSign(int at) {
    boolean after = at > 0 && super.kind(at - 1) == Kind.CELL && text.charAt(at - 1) != '-';
    return !after && at + 1 < text.length() && super.kind(at + 1) == Kind.CELL;
  }

  @Override
  int endOfCell(int from, int limit) {
    int end = super.endOfCell(from, limit);
    while (spacesInNames
        && end + 1 < limit
        && text.charAt(end) == ' '
        && kind(end + 1) == Kind.CELL) {
      end = super.endOfCell(end + 1, limit);
    }
    return end;
  }

  /** {@code [12]} is one dial, but no face is called {@code .##.} if each is one character. */
  @Override
  boolean fillsBrackets(int from, int to) {
    return named && runTogether && to - from > 1;
  }

  @Override
  void cell(int from, int to, boolean alone) {
    if (from > 0
        && text.charAt(from - 1) == '"'
        && to + 1 < text.length()
        && text.charAt(to) == ',') {
      refuseQuotedComma(to + 1);
    }
    if (alone && (runTogether || !named) && to - from > 1 && !isNegative(from)) {
      if (runTogether
          || (to - from == padTo && !isColumn() && Characters.isDigits(text, from, to))) {
        addEachCharacter(withoutFraction(text.substring(from, to)));
        return;
      }
      if (Characters.isDigits(text, from, to) && !isColumn()) {
        throw refusal(
            "%s has %s without separators, but on this lock a dial may take several digits; write"
                + " 1,2,3 for three dials or [123] for one",
            role, quote(from, to));
      }
    } else if (alone && runTogether) {
      pad(text.substring(from, to));
    }
    if (named && runTogether && !alone) {
      refuseRowOfFaces(text.substring(from, to));
    } else if (!named && to - from > notation.digits() && Characters.isDigits(text, from, to)) {
      overlong = overlong == null ? text.substring(from, to) : overlong;
      overlongs += to - from == overlong.length() ? 1 : 0;
      padded |= text.charAt(from) == '0';
    }
    add(value(text, from, to));
  }

  private void refuseRowOfFaces(String cell) {
    if (cell.length() > 1 && !notation.isFace(cell) && notation.isRow(cell)) {
      throw refusal(
          "dial %s of %s is %s, but this lock shows %s%s",
          layout.next(), role, Quoting.quote(cell), symbols.describe(), Notation.ROWS);
    }
  }

  /** {@code 001|000|001} may be three dials with zeros in front; {@code 101|010} cannot be two. */
  private void checkJoinedRows(Consumer<String> warnings) {
    if (overlong == null) {
      return;
    }
    int size = layout.size();
    // A stamp may have steps of any size.
    boolean stamp = role.startsWith("stamp");
    boolean alike = runTogether && size > 1 && overlongs == size && (padded || !stamp);
    for (int dial = 0; alike && dial < size; dial++) {
      if (values[dial] >= notation.modulus()) {
        require(!stamp, "%s has steps such as %s%s", role, Quoting.quote(overlong), Notation.ROWS);
        throw refusal(
            "dial %s of %s is %s, but this lock shows 0 to %s%s%s",
            layout.shape().label(dial),
            role,
            values[dial],
            notation.modulus() - 1,
            notation.assumed() ? Notation.LARGER : "",
            Notation.ROWS);
      }
    }
    if (padded) {
      warnings.accept(Notation.takenForOneDial(overlong, role));
    }
  }

  /** One cell {@code "1,5"} among others is a decimal or a thousand, not two dials. */
  private void refuseQuotedComma(int afterComma) {
    int end = super.endOfCell(afterComma, text.length());
    boolean closes = end < text.length() && kind(end) == Kind.QUOTE;
    boolean more = end + 1 < text.length() && kind(end + 1) == Kind.SEPARATOR;
    if (closes && !symbols.uses('"') && (more || !layout.isAtRowStart())) {
      throw refusal(
          "dial %s of %s has a comma inside quotes; write each dial as a plain whole number",
          layout.next(), role);
    }
  }

  private boolean isNegative(int from) {
    return !named && text.charAt(from) == '-';
  }

  /** Whether a lone number is known to be one dial. */
  private boolean isColumn() {
    return notation.equals(Notation.SIZES)
        || (wanted != null && (padTo == 1 || (wanted.axes() == 1 && !oneRow)));
  }

  /** A run of digits that a program kept as a float, as in {@code 4826.0}; any other as it is. */
  private String withoutFraction(String run) {
    int point = run.indexOf('.');
    if (point < 0 || symbols.uses('.')) {
      return run;
    }
    String whole = ValueParser.inFullDigits(run);
    if (!Characters.isDigits(whole)) {
      return run;
    }
    if (whole.length() > DIGITS_OF_A_FLOAT) {
      throw refusal(
          "%s has %s, a float too long to have kept its last digits; save it as text",
          role, Quoting.quote(run));
    }
    return run.indexOf('e') < 0 && run.indexOf('E') < 0 ? run.substring(0, point) : whole;
  }

  private void addEachCharacter(String run) {
    int length = run.length();
    if (!named && !Characters.isDigits(run)) {
      FailedNumbers.refuseDots(run, role);
      refuseRounded(run, role);
      if (run.lastIndexOf('.', length - 2) >= Math.max(0, length - 3)) {
        throw refusal(
            "%s has %s with a decimal point, but dials show whole numbers",
            role, Quoting.quote(run));
      }
    }
    pad(run);
    reserve((long) layout.size() + length);
    for (int at = 0; at < length; ) {
      int end = SymbolTable.endOfCharacter(run, at, length);
      add(value(run, at, end));
      at = end;
    }
  }

  /** Puts back the leading zeros that a spreadsheet dropped. */
  private void pad(String run) {
    if (wanted == null || run.length() >= padTo || !Characters.isDigits(run)) {
      return;
    }
    if ((!named || symbols.value("0") >= 0) && (wanted.axes() > 1 || oneRow)) {
      for (int missing = padTo - run.length(); missing > 0; missing--) {
        add(named ? face("0") : 0);
      }
    }
  }

  private int value(String source, int from, int to) {
    if (named) {
      return face(source.substring(from, to));
    }
    char first = source.charAt(from);
    int digits = first == '-' || first == '+' ? from + 1 : from;
    if (!Characters.isDigits(source, digits, to)) {
      if (notation.isGap(source.substring(from, to))) {
        return Gaps.MARK;
      }
      try {
        return Integer.parseInt(ValueParser.withoutFraction(source.substring(from, to)));
      } catch (NumberFormatException e) {
        throw notANumber(FailedNumbers.wholeCell(source, from, to));
      }
    }
    long value = 0;
    for (int at = digits; at < to; at++) {
      value = 10 * value + source.charAt(at) - '0';
      if (value > Integer.MAX_VALUE) {
        String tooLarge =
            Notation.tooLarge(source.substring(from, to), layout.next(), role).getMessage();
        throw refusal("%s%s", tooLarge, runTogether ? Notation.ROWS : "");
      }
    }
    return (int) (first == '-' ? -value : value);
  }

  private int face(String name) {
    return notation.face(name, layout.size(), layout::next, role);
  }

  private InvalidInputException notANumber(String cell) {
    FailedNumbers.refuseDots(cell, role);
    refuseRounded(cell, role);
    String hint = "";
    if (FailedNumbers.isOne(cell)) {
      hint = "; every dial needs a value";
    } else if (cell.length() > 1 && runTogether && notation.isRow(cell)) {
      hint = Notation.ROWS;
    } else if (cell.equals(Gaps.SIGN) && (role.equals("start") || role.equals("target"))) {
      hint = Gaps.ADVICE;
    } else if (cell.indexOf('-') > 0) {
      hint = "; on this lock a minus is a sign, so separate dials with commas";
    } else if (Character.isLetter(cell.charAt(0))) {
      hint =
          layout.size() == 0 && !isOneRow()
              ? "; if that line is a heading, begin it with #"
              : "; for other faces pass --symbols";
    }
    return refusal(
        "dial %s of %s is %s, which is not a whole number%s",
        layout.next(), role, Quoting.quote(cell), hint);
  }

  /** A spreadsheet turns a long combination into {@code 1.23E+11}, and its last digits are gone. */
  private static void refuseRounded(String cell, String role) {
    if (cell.length() < 40
        && cell.strip().matches("\\d([.,]\\d+)?[eE]\\+\\d+|\\d\\.\\d+[eE]\\d+")) {
      throw refusal(
          "%s has %s, a spreadsheet's scientific notation, which has lost digits; format the cell"
              + " as text and type it again",
          role, Quoting.quote(cell));
    }
  }

  private void add(int value) {
    layout.cell();
    reserve(layout.size());
    values[layout.size() - 1] = value;
  }

  private void reserve(long size) {
    if (size > values.length && values.length < Limits.ROW_DIALS.max()) {
      long roomy = Math.max(size, values.length * 3L / 2);
      values = Arrays.copyOf(values, (int) Math.min(roomy, Limits.ROW_DIALS.max()));
    }
  }

  private String quote(int from, int to) {
    return Quoting.quote(text.substring(from, Math.min(to, from + 100)));
  }
}
