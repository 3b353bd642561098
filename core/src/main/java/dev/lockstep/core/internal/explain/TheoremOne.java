package dev.lockstep.core.internal.explain;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Explanation.Line;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import java.util.Arrays;

/**
 * Theorem 1 worked through for one line of dials, in the paper's terms. On a ring, with one
 * direction or under a width limit it is a lower bound.
 */
public final class TheoremOne {
  private final Lock lock;
  private final long[] differences;
  private final boolean ring;
  private final long[] jumps;
  private final long[] rises;
  private final long[] falls;
  private final long[] savings;

  TheoremOne(Lock lock, long[] differences, boolean ring) {
    int dials = differences.length;
    long beyond = ring ? differences[dials - 1] : 0;
    this.lock = lock;
    this.differences = differences;
    this.ring = ring;
    this.jumps = new long[ring ? dials : dials + 1];
    Arrays.setAll(
        jumps, i -> (i < dials ? differences[i] : 0) - (i > 0 ? differences[i - 1] : beyond));
    this.rises = largestFirst(jumps, 1);
    this.falls = largestFirst(jumps, -1);
    this.savings = new long[lock.wraps() ? Math.min(rises.length, falls.length) : 0];
    Arrays.setAll(savings, k -> Math.max(0, rises[k] + falls[k] - lock.modulus()));
  }

  /** For a row or ring whose dials are all of one size. */
  public static TheoremOne of(Problem problem) {
    return new TheoremOne(
        problem.lock(), Terms.differences(problem), problem.family().isPeriodic());
  }

  long bound() {
    return sum(rises) - sum(savings);
  }

  /** The first step of any argument about jumps: what they are. */
  public Explanation jumps() {
    return Explanation.of(
        Terms.difference(lock)
            + " A jump is a difference minus the one before it, "
            + (ring ? "going round the ring." : "with 0 beyond both ends."),
        Tables.lines(Line.of("differences", differences), Line.of("jumps", jumps)));
  }

  /** The whole argument, which ends in the bound. */
  public Explanation explain() {
    String direct =
        ("Opening the lock brings every jump to 0. A rotation changes only the jumps at its"
                + " two ends, one up and one down. So clearing the positive jumps step by step takes %s.")
            .formatted(Terms.count(sum(rises), "rotation"));
    if (!lock.wraps()) {
      return jumps().then(direct + " " + Terms.share(bound(), 1));
    }
    return jumps()
        .then(direct)
        .then(
            ("But dials wrap round, so a positive and a negative jump can both be cleared the other"
                    + " way round. If their sizes add up to more than %s, that saves the excess."
                    + " Pair them by size, the largest first.")
                .formatted(lock.modulus()),
            Tables.lines(
                Line.of("positive", rises),
                Line.of("negative", Arrays.stream(falls).map(size -> -size).toArray()),
                Line.of("saved", savings)))
        .then(
            ("Nothing saves more, %s Theorem 1 of Sonnleitner's \"Unlocking Your Bike the Easy"
                    + " Way\". So no plan costs less than %s − %s = %s.")
                .formatted(ring ? "as in" : "by", sum(rises), sum(savings), bound()));
  }

  private static long sum(long[] values) {
    return Arrays.stream(values).sum();
  }

  private static long[] largestFirst(long[] jumps, int sign) {
    long[] sizes = Arrays.stream(jumps).map(jump -> sign * jump).filter(size -> size > 0).toArray();
    Longs.sortDescending(sizes);
    return sizes;
  }
}
