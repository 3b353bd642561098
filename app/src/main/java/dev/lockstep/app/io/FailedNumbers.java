package dev.lockstep.app.io;

import java.util.List;

/** What programs and spreadsheets write where a number is missing. */
final class FailedNumbers {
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

  static boolean isOne(String cell) {
    return WORDS.contains(Characters.keyword(cell));
  }

  /** A cell for a message. A slash ends a row, which would cut {@code n/a} down to {@code n}. */
  static String wholeCell(String text, int from, int to) {
    int length =
        WORDS.stream()
            .filter(word -> text.regionMatches(true, from, word, 0, word.length()))
            .mapToInt(String::length)
            .reduce(to - from, Math::max);
    return text.substring(from, from + length);
  }
}
