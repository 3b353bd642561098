package dev.lockstep.core.internal.explain;

import dev.lockstep.core.Explanation;
import dev.lockstep.core.Explanation.Line;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Keeps the tables of an {@link Explanation} to a size that someone would read. */
public final class Tables {
  /** The most numbers in one table. */
  public static final int MOST_NUMBERS = 150;

  private Tables() {}

  /** The lines, or none if they hold too many numbers. */
  public static Line[] lines(Line... lines) {
    long numbers = Arrays.stream(lines).mapToLong(line -> line.values().length()).sum();
    return numbers <= MOST_NUMBERS ? lines : new Line[0];
  }

  /** The values in rows of so many columns, or no rows if they are too many. */
  static Line[] rows(String label, long[] values, int columns) {
    return IntStream.range(0, values.length <= MOST_NUMBERS ? values.length / columns : 0)
        .mapToObj(
            row ->
                Line.of(
                    row == 0 ? label : "",
                    Arrays.copyOfRange(values, row * columns, (row + 1) * columns)))
        .toArray(Line[]::new);
  }
}
