package dev.lockstep.line;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.input.Input;

/** The common case in one line: a row of dials that show the digits 0 to 9. */
public final class ClassicLock {
  private ClassicLock() {}

  /**
   * The optimal plan between two strings of digits, such as {@code solve("9167", "4826")}.
   *
   * @throws InvalidInputException if they differ in length or hold anything but digits
   */
  public static Solution solve(String start, String target) {
    Combination from = digits(start, "start");
    return Problem.of(Lock.of(from.shape(), 10), Intervals.all(), from, digits(target, "target"))
        .solve();
  }

  private static Combination digits(String text, String role) {
    require(!text.isEmpty(), "%s is empty", role);
    return Combination.generate(
        Shape.of(text.length()),
        dial -> {
          char symbol = text.charAt(dial);
          if (symbol < '0' || symbol > '9') {
            throw Input.refusal("dial %s of %s is '%s', not a digit", dial + 1, role, symbol);
          }
          return symbol - '0';
        });
  }
}
