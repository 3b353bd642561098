package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * What a reader must know of a lock to read its combinations.
 *
 * @param modulus 0 without wrap-around
 * @param shape the shape that the user asked for, if any
 * @param assumed whether the user named neither the faces nor their number
 */
public record Notation(SymbolTable symbols, int modulus, @Nullable Shape shape, boolean assumed) {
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

  static InvalidInputException unknown(SymbolTable symbols, String name, String dial, String role) {
    return refusal(
        "dial %s of %s is %s, but this lock shows %s",
        dial, role, Quoting.quote(name), symbols.describe());
  }

  public static InvalidInputException tooLarge(String number, String dial, String role) {
    return refusal(
        "dial %s of %s is %s, but no dial goes past %s",
        dial, role, Quoting.quote(number), Limits.VALUE.max());
  }
}
