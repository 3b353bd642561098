package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.google.common.math.IntMath;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a reader must know of a lock to read its combinations.
 *
 * @param modulus the largest of any dial; 0 without wrap-around, and negative for {@link #SIZES}
 * @param shape the shape that the user asked for, if any
 * @param assumed whether the user named neither the faces nor their number
 * @param gaps whether a place may be without a dial, and is then read as {@link Gaps#MARK}
 */
public record Notation(
    SymbolTable symbols, int modulus, @Nullable Shape shape, boolean assumed, boolean gaps) {
  /** For the sizes of dials, whose digits never run together. */
  public static final Notation SIZES = new Notation(SymbolTable.numbers(), -1, null, false);

  static final String ROWS = "; for a grid, put / between rows";
  static final String LARGER =
      "; pass --modulus with the number of faces on a dial, or --no-wrap for plain integers";

  /** A wheel follows no order that a reader could guess, so a message lists more of it. */
  private static final int MOST_LISTED = 64;

  public Notation(SymbolTable symbols, int modulus, @Nullable Shape shape, boolean assumed) {
    this(symbols, modulus, shape, assumed, false);
  }

  public Notation withGaps() {
    return new Notation(symbols, modulus, shape, assumed, true);
  }

  /** Whether a cell stands for a place without a dial. */
  boolean isGap(String cell) {
    return gaps
        && (cell.equals(Gaps.SIGN) || cell.equals("null") || cell.equals(Gaps.NULL))
        && symbols.value(cell) < 0;
  }

  /** Whether a cell names one face or one place without a dial. */
  boolean isFace(String cell) {
    return isGap(cell)
        || symbols.value(cell) >= 0
        || symbols.value(ValueParser.withoutFraction(cell)) >= 0;
  }

  /** Whether each character of a cell could be a dial. */
  boolean isRow(String cell) {
    return SymbolTable.characters(cell).stream()
        .allMatch(one -> isFace(one) || (symbols.areNumbers() && Characters.isDigits(one)));
  }

  /** False if a row of these whole numbers has one past the modulus. */
  boolean mayShow(List<String> row) {
    boolean run = row.size() == 1 && symbols.runTogether(modulus);
    return modulus <= 0
        || !symbols.areNumbers()
        || (run ? SymbolTable.characters(row.get(0)) : row)
            .stream().allMatch(dial -> Integer.parseInt(dial) < modulus);
  }

  /** The most digits that a number is padded to, on this lock. */
  int digits() {
    if (modulus <= 10) {
      return modulus < 0 ? Integer.MAX_VALUE : 1;
    }
    return IntMath.log10(modulus - 1, RoundingMode.FLOOR) + 1;
  }

  static String takenForOneDial(String number, String role) {
    return "%s in %s was read as one dial%s".formatted(Quoting.quote(number), role, ROWS);
  }

  /** The shape to give dials that were written in another: a row or column may fill any shape. */
  Shape fit(Shape written, String role) {
    if (shape == null || shape.equals(written)) {
      return written;
    }
    boolean flat = written.length(0) == written.size();
    if (!flat || written.size() != shape.size()) {
      throw refusal("%s has %s dials but the shape is %s", role, written, shape);
    }
    return shape;
  }

  /**
   * The value at which a dial shows a face.
   *
   * @param label what a message calls the dial
   */
  int face(String name, int dial, Supplier<String> label, String role) {
    if (dial >= symbols.dials()) {
      throw refusal("%s has more dials than the %s whose faces are given", role, symbols.dials());
    }
    if (isGap(name)) {
      return Gaps.MARK;
    }
    SymbolTable own = symbols.onDial(dial);
    int value = own.value(name);
    if (value < 0 && own.hasNumerals()) {
      value = own.value(ValueParser.withoutFraction(name));
    }
    if (value < 0) {
      String shows =
          symbols.differByDial()
              ? "its faces are " + own.describe(MOST_LISTED)
              : "this lock shows " + own.describe();
      String advice = name.equals(Gaps.SIGN) && !gaps ? Gaps.ADVICE : "";
      throw refusal(
          "dial %s of %s is %s, but %s%s", label.get(), role, Quoting.quote(name), shows, advice);
    }
    return value;
  }

  public static InvalidInputException tooLarge(String number, String dial, String role) {
    return refusal(
        "dial %s of %s is %s, but no dial goes past %s",
        dial, role, Quoting.quote(number), Limits.VALUE.max());
  }
}
