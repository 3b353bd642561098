package dev.lockstep.formats.internal.text;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 40;

  private Spelling() {}

  /** The known word nearest to a typed one; there must be at least one. */
  public static String nearest(String word, Collection<?> known) {
    String typed = stem(word);
    return known.stream()
        .map(Object::toString)
        .min(Comparator.comparingInt(other -> remoteness(typed, stem(other))))
        .orElseThrow();
  }

  /** The nearest known word, unless more than a third of the typed one would have to change. */
  public static Optional<String> near(String word, Collection<?> known) {
    String typed = stem(word);
    return Optional.of(nearest(word, known))
        .filter(nearest -> remoteness(typed, stem(nearest)) <= typed.length() / 3);
  }

  /** The beginning of a word, without its case and its joints. */
  public static String stem(String word) {
    String beginning = word.substring(0, Math.min(word.length(), LONGEST));
    return CharMatcher.anyOf("-_. \t\r\n").removeFrom(Characters.keyword(beginning));
  }

  /** A word that holds the typed one, or begins as it does, is nearer than any other. */
  private static int remoteness(String typed, String known) {
    boolean kindred =
        (typed.length() > 2 && known.contains(typed)) || known.regionMatches(0, typed, 0, 4);
    return distance(typed, known) - (kindred ? LONGEST : 0);
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours between two words. */
  public static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}
