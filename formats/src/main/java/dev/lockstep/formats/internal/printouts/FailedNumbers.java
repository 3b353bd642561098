package dev.lockstep.formats.internal.printouts;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.formats.internal.text.Characters;
import java.util.List;

/** What programs and spreadsheets write where a number is missing. */
public final class FailedNumbers {
  private static final List<String> WORDS =
      List.of(
          "nan",
          "inf",
          "infinity",
          "null",
          "none",
          "na",
          "n/a",
          "#n/a",
          "#div/0!",
          "#value!",
          "#ref!",
          "#name?",
          "#num!");

  private FailedNumbers() {}

  public static boolean isOne(String cell) {
    return WORDS.contains(Characters.keyword(cell));
  }

  /** Numpy and pandas print dots in place of the middle of a large array. */
  public static void refuseDots(String cell, String role) {
    if (cell.equals("...") || cell.equals("..") || cell.equals("…")) {
      throw refusal(
          "%s has '%s' where a printout left values out; save all of them, as numpy.savetxt does",
          role, cell);
    }
  }

  /** A cell for a message. A slash ends a row, which would cut {@code n/a} down to {@code n}. */
  public static String wholeCell(String text, int from, int to) {
    int length =
        WORDS.stream()
            .filter(word -> text.regionMatches(true, from, word, 0, word.length()))
            .mapToInt(String::length)
            .reduce(to - from, Math::max);
    return text.substring(from, from + length);
  }
}
