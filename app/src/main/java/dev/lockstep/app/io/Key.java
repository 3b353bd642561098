package dev.lockstep.app.io;

import static dev.lockstep.core.internal.Input.refusal;

import dev.lockstep.core.InvalidInputException;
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
    return named(Characters.keyword(heading).replaceFirst("^--", "").replaceAll("[- ]+", "_"));
  }

  static InvalidInputException unknown(String name) {
    return unknown(name, List.of(values()));
  }

  /** The refusal of a key, which names the nearest of the known ones. */
  static InvalidInputException unknown(String name, List<?> known) {
    String nearest = Spelling.nearest(name, known);
    return refusal("unknown key %s; the nearest known key is '%s'", Quoting.quote(name), nearest);
  }

  /** The JSON key, such as {@code max_width}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
