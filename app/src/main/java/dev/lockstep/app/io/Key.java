package dev.lockstep.app.io;

import static dev.lockstep.core.internal.Input.refusal;

import dev.lockstep.core.InvalidInputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a {@link Request}. Each is a JSON key, a CSV column and, most of them, a flag. */
public enum Key {
  ID,
  START,
  TARGET,
  SHAPE,
  FAMILY,
  MODULUS,
  NO_WRAP,
  SYMBOLS,
  DIRECTION,
  MAX_WIDTH,
  SETS,
  SOLVER,
  TIME_LIMIT,
  THREADS,
  SEED;

  private static final Map<String, Key> BY_NAME = new HashMap<>();

  static {
    for (Key key : values()) {
      BY_NAME.put(key.toString(), key);
    }
  }

  /** The key with exactly this name. */
  static @Nullable Key named(String name) {
    return BY_NAME.get(name);
  }

  /** The key that a column is for: any case will do, and a dash or a space for the underscore. */
  static @Nullable Key ofColumn(String heading) {
    return named(Typed.keyword(heading).replaceFirst("^--", "").replaceAll("[- ]+", "_"));
  }

  static InvalidInputException unknown(String name) {
    return unknown(name, List.of(values()));
  }

  /** The refusal of a key, which names the nearest of the known ones. */
  static InvalidInputException unknown(String name, List<?> known) {
    String typed = Typed.keyword(name.substring(0, Math.min(name.length(), 40)));
    String nearest =
        known.stream()
            .map(Object::toString)
            .min(
                Comparator.comparingInt(
                    key -> distance(typed, key) - (key.contains(typed) ? 99 : 0)))
            .orElseThrow();
    return refusal("unknown key %s; the nearest known key is '%s'", Typed.quote(name), nearest);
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

  /** The JSON key, such as {@code max_width}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
