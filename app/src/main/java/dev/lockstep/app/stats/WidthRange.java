package dev.lockstep.app.stats;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Splitter;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads several width limits: {@code 1..8}, {@code 2,4,8}. */
final class WidthRange {
  private static final int MOST_WIDTHS = 1000;

  private WidthRange() {}

  /** Each width as text; empty unless the text has the form of a range or list. */
  static List<String> parse(@Nullable String text) {
    if (text == null || !(text.contains("..") || text.contains(","))) {
      return List.of();
    }
    List<String> widths = new ArrayList<>();
    for (String part : Splitter.on(',').split(text)) {
      long[] ends =
          Splitter.on("..")
              .limit(2)
              .splitToStream(part)
              .mapToLong(
                  end -> ValueParser.integer("a width in --max-width", end, 1, Integer.MAX_VALUE))
              .toArray();
      long last = ends[ends.length - 1];
      require(ends[0] <= last, "the range of widths %s must ascend", Quoting.quote(part));
      require(
          widths.size() + last - ends[0] < MOST_WIDTHS,
          "%s holds more than %s widths; list some instead, as in 2,4,8",
          Quoting.quote(text),
          MOST_WIDTHS);
      LongStream.rangeClosed(ends[0], last).mapToObj(Long::toString).forEach(widths::add);
    }
    return widths;
  }
}
