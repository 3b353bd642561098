package dev.lockstep.app.io;

import java.util.Collection;
import java.util.Comparator;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 40;

  private Spelling() {}

  /** The known word nearest to a typed one; there must be at least one. */
  public static String nearest(String word, Collection<?> known) {
    String typed = stem(word.substring(0, Math.min(word.length(), LONGEST)));
    return known.stream()
        .map(Object::toString)
        .min(Comparator.comparingInt(other -> remoteness(typed, stem(other))))
        .orElseThrow();
  }

  private static String stem(String word) {
    return Characters.keyword(word).replaceAll("[-_ ]", "");
  }

  /** A word that holds the typed one, or begins as it does, is nearer than any other. */
  private static int remoteness(String typed, String known) {
    boolean kindred =
        (typed.length() > 2 && known.contains(typed)) || known.regionMatches(0, typed, 0, 4);
    return distance(typed, known) - (kindred ? LONGEST : 0);
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours between two words. */
  static int distance(String one, String other) {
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
