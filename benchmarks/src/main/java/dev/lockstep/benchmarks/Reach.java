package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Solution;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each kind of lock, the sizes that are proved, and the gap at the others. */
final class Reach {
  private static final Budget LIMIT = Samples.LIMIT;
  private static final int MOST_SAMPLES = 3;

  /** By the number of axes. Every size is tried, as a larger lock may be the easier to prove. */
  private static final int[][] SIDES = {
    {}, {30, 100, 1000, 100_000}, {3, 4, 6, 10, 30, 100}, {2, 3, 4, 10, 20}
  };

  private Reach() {}

  static void report() {
    System.out.printf(
        "%nRandom locks, %s s each: up to %d, while all are proved within half that time in all."
            + " Otherwise the plan / bound of the first that is not proved, and the plan's"
            + " excess.%n",
        Samples.seconds(LIMIT), MOST_SAMPLES);
    Samples.warmUp();
    IntStream.range(1, SIDES.length).forEach(Reach::report);
  }

  private static void report(int axes) {
    Stream<String> sizes =
        IntStream.of(SIDES[axes]).mapToObj(side -> Kind.label(Kind.cube(axes, side)));
    Markdown.heading(Stream.concat(Stream.of("family", "rule"), sizes).toArray(String[]::new));
    for (Kind kind : Kind.HARD) {
      if (kind.axes() == axes) {
        Stream<String> outcomes = IntStream.of(SIDES[axes]).mapToObj(side -> outcome(kind, side));
        Markdown.row(Stream.concat(kind.cells(), outcomes).toList());
      }
    }
  }

  private static String outcome(Kind kind, int side) {
    Duration left = LIMIT.timeLimit().dividedBy(2);
    int proved = 0;
    for (; proved < MOST_SAMPLES && !left.isNegative(); proved++) {
      Solution solution = kind.random(side, proved).solve(LIMIT);
      if (!Grids.isProved(solution)) {
        double excess = 100.0 * solution.cost() / Math.max(1, solution.lowerBound()) - 100;
        return "%,d / %,d (%s%%)"
            .formatted(
                solution.cost(),
                solution.lowerBound(),
                excess < 1 ? "<1" : "%,.0f".formatted(excess));
      }
      left = left.minus(solution.elapsed());
    }
    return proved + " proved";
  }
}
