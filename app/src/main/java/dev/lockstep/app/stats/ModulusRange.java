package dev.lockstep.app.stats;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import dev.lockstep.core.Limits;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads several moduli: {@code 2..13}. A list would be the sizes of the dials of one lock. */
final class ModulusRange {
  private static final int MOST_MODULI = 1000;

  private ModulusRange() {}

  /** A warning if the text is a list, which in {@code --shape} would mean several locks. */
  static Optional<String> doubt(@Nullable String text) {
    if (text == null || !CharMatcher.anyOf("0123456789, ").matchesAllOf(text)) {
      return Optional.empty();
    }
    List<Long> sizes =
        Splitter.on(',')
            .trimResults()
            .splitToStream(text)
            .map(Longs::tryParse)
            .filter(size -> size != null && size > 0)
            .distinct()
            .sorted()
            .toList();
    return sizes.size() < 2
        ? Optional.empty()
        : Optional.of(
            "--modulus %s is one lock, with a size for each dial; to compare moduli, give a range such as %s..%s"
                .formatted(Quoting.quote(text), sizes.get(0), sizes.get(sizes.size() - 1)));
  }

  /** Each modulus as text; empty unless the text has the form of a range. */
  static List<String> parse(@Nullable String text) {
    if (text == null || text.startsWith("@") || !text.contains("..")) {
      return List.of();
    }
    require(
        !text.contains(","),
        "--modulus is %s, but a range stands alone, as in 2..13",
        Quoting.quote(text));
    long[] ends =
        Splitter.on("..")
            .limit(2)
            .splitToStream(text)
            .mapToLong(
                end -> ValueParser.integer("an end of --modulus", end, 1, Limits.VALUE.max()))
            .toArray();
    require(ends[0] <= ends[1], "the range of moduli %s must ascend", Quoting.quote(text));
    require(
        ends[1] - ends[0] < MOST_MODULI,
        "%s holds more than %s moduli",
        Quoting.quote(text),
        MOST_MODULI);
    return LongStream.rangeClosed(ends[0], ends[1]).mapToObj(Long::toString).toList();
  }
}
