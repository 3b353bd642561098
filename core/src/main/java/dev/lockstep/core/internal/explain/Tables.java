package dev.lockstep.core.internal.explain;

import dev.lockstep.core.Explanation;
import java.util.Arrays;

/** Keeps the tables of an {@link Explanation} to a size that someone could read. */
public final class Tables {
  /** The most numbers in one table. */
  public static final int MOST_NUMBERS = 10_000;

  private Tables() {}

  /** The lines, or none if they hold too many numbers. */
  public static Explanation.Line[] lines(Explanation.Line... lines) {
    long numbers = Arrays.stream(lines).mapToLong(line -> line.values().length()).sum();
    return numbers <= MOST_NUMBERS ? lines : new Explanation.Line[0];
  }
}
