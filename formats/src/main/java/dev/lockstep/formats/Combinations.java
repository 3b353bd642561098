package dev.lockstep.formats;

import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.internal.notation.SymbolTable;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;

/**
 * Combinations to and from text, in every form that the command line takes. No text names a file.
 * What cannot be read is an {@link InvalidInputException} that names the place and the cause.
 */
public final class Combinations {
  private Combinations() {}

  /** Reads digits or letters: {@code 9167}, {@code lock}, {@code 123/456}, {@code [[1],[2]]}. */
  public static Combination read(String text) {
    return new RequestDraft().set(Key.START, text).combination();
  }

  /**
   * Reads a combination of a lock, such as {@code 12,38,4} on 40 faces or {@code -3,4} without
   * wrap-around. Leading zeros that a spreadsheet dropped are put back.
   */
  public static Combination read(String text, Lock lock) {
    Combination read =
        new RequestDraft()
            .set(Key.SHAPE, lock.shape().toString())
            .set(Key.MODULUS, lock.wraps() ? Integer.toString(Turns.largestModulus(lock)) : null)
            .set(Key.NO_WRAP, lock.wraps() ? null : "true")
            .set(Key.START, text)
            .combination();
    lock.check(read, "the combination");
    return read;
  }

  /** A combination in numbers, as {@link #read(String, Lock)} reads it back. */
  public static String write(Combination combination, Lock lock) {
    lock.check(combination, "the combination");
    return SymbolTable.numbers().format(lock, combination);
  }
}
