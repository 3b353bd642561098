package dev.lockstep.formats.internal.request;

import com.google.common.base.CharMatcher;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@link RequestDraft}. Each is a JSON key; most are a flag and a CSV column too.
 */
public enum Key {
  ID,
  START,
  TARGET,
  SHAPE,
  FAMILY,
  MODULUS,
  NO_WRAP,
  SYMBOLS,
  FACES,
  DIRECTION,
  MAX_WIDTH,
  MAX_STEPS,
  SETS,
  SOLVER,
  TIME_LIMIT,
  THREADS,
  SEED,
  // From here on, none is a column.
  CERTIFICATE,
  STAMPS,
  EDGES,
  LOG,
  HULLS,
  GAP,
  PLANS,
  RESUME;

  private static final Map<String, Key> BY_NAME = new HashMap<>();

  static {
    for (Key key : values()) {
      BY_NAME.put(key.toString(), key);
    }
  }

  /** The key with exactly this name. */
  public static @Nullable Key named(String name) {
    return BY_NAME.get(name);
  }

  /** The key that a column is for: any case will do, and a dash or a space for the underscore. */
  public static @Nullable Key ofColumn(String heading) {
    Key key = named(Characters.keyword(heading).replaceFirst("^--", "").replaceAll("[-\\s]+", "_"));
    return key != null && key.isColumn() ? key : null;
  }

  /** The flag of {@code batch} that a heading names, if that flag has no column. */
  public static @Nullable String flagWithoutColumn(String heading) {
    String stem = stem(heading);
    return Stream.concat(
            Stream.of(values()).filter(key -> !key.isColumn()).map(Key::toString),
            Stream.of("json", "cost-only"))
        // A column "plan" is likely to hold the user's own.
        .filter(name -> !stem.equals("plan"))
        .filter(name -> Stream.of(stem, stem + "s").anyMatch(stem(name)::equals))
        .map(name -> name.equals(STAMPS.toString()) ? "--stamp" : "--" + name)
        .findFirst()
        .orElse(null);
  }

  /** A word's {@link Spelling#stem}, without a unit in brackets. */
  private static String stem(String word) {
    int bracket = CharMatcher.anyOf("([").indexIn(word);
    return Spelling.stem(bracket < 1 ? word : word.substring(0, bracket));
  }

  /** A column with the name of any other key is the user's own, and is carried through. */
  private boolean isColumn() {
    return compareTo(CERTIFICATE) < 0;
  }

  /** Whether a text or a number in JSON means what it does as a flag. */
  boolean takesPlainText() {
    return this != SETS && this != RESUME;
  }

  /** Whether JSON may give it as true or false. */
  boolean isSwitch() {
    return this == NO_WRAP || this == CERTIFICATE || this == LOG || this == HULLS;
  }

  /**
   * The key that a word all but names: by another word for it, in another spelling, with a unit in
   * brackets, or with one slip.
   */
  public static @Nullable Key resembling(String word) {
    String stem = stem(word);
    for (Key key : values()) {
      String own = Spelling.stem(key.toString());
      boolean slip = stem.length() > 4 && Spelling.distance(stem, own) == 1;
      if (key.isColumn() && (slip || stem.equals(own) || key.otherWords().contains(stem))) {
        return key;
      }
    }
    return null;
  }

  private List<String> otherWords() {
    return switch (this) {
      case TARGET -> List.of("goal");
      case SHAPE -> List.of("dim", "dims", "dimensions");
      case FAMILY -> List.of("fam", "families");
      case MODULUS -> List.of("n", "mod", "modulo", "base", "radix", "moduli", "sizes");
      case NO_WRAP -> List.of("wrap", "wraps", "wrapping", "wraparound", "nowraparound");
      case SYMBOLS -> List.of("sym", "syms", "alphabet");
      case FACES -> List.of("face", "wheels");
      case MAX_STEPS -> List.of("steps", "flick", "maximumsteps", "steplimit", "stepsmax");
      case DIRECTION -> List.of("dir", "way");
      case MAX_WIDTH -> List.of("w", "width", "maxw", "maximumwidth", "widthlimit", "widthmax");
      case SETS -> List.of("set");
      case SOLVER -> List.of("algorithm");
      case TIME_LIMIT -> List.of("limit", "timeout", "maxtime");
      case THREADS -> List.of("nthreads", "cores");
      case SEED -> List.of("seeds", "randomseed");
      default -> List.of();
    };
  }

  static InvalidInputException unknown(String name) {
    Key meant = resembling(name);
    return Json.unknownKey(name, meant != null ? List.of(meant) : List.of(values()));
  }

  /** The JSON key, such as {@code max_width}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
