package dev.lockstep.periodic.internal.ring;

import dev.lockstep.core.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best of the lifts of a ring that subtract N from every value at or above some threshold. */
final class Threshold {
  private Threshold() {}

  /** Lowers the dials from the highest value down, and keeps the sum of the jumps up to date. */
  static long[] bestLift(Problem problem) {
    int dials = problem.shape().size();
    long modulus = problem.lock().modulus();
    // Equal neighbours move together, so each run of them counts as one dial.
    long[] runs =
        IntStream.range(0, dials)
            .filter(dial -> dial == 0 || problem.difference(dial) != problem.difference(dial - 1))
            .mapToLong(problem::difference)
            .toArray();
    long[] order = new long[runs.length];
    Arrays.setAll(order, run -> runs[run] << 32 | run);
    Arrays.sort(order);
    long variation = 0;
    for (int run = 0; run < runs.length; run++) {
      variation += Math.abs(runs[run] - runs[(run + 1) % runs.length]);
    }
    long threshold = modulus;
    long least = Math.max(variation / 2, order[runs.length - 1] >> 32);
    for (int i = runs.length - 1; i >= 0; i--) {
      int run = (int) order[i];
      long value = runs[run];
      variation -= jumpsAt(runs, run);
      runs[run] -= modulus;
      variation += jumpsAt(runs, run);
      long below = i == 0 ? -1 : order[i - 1] >> 32;
      long cost = Math.max(variation / 2, Math.max(modulus - value, below));
      if (below != value && cost < least) {
        least = cost;
        threshold = value;
      }
    }
    long[] lift = new long[dials];
    for (int dial = 0; dial < dials; dial++) {
      long value = problem.difference(dial);
      lift[dial] = value >= threshold ? value - modulus : value;
    }
    return lift;
  }

  private static long jumpsAt(long[] runs, int run) {
    return Math.abs(runs[run] - runs[(run + 1) % runs.length])
        + Math.abs(runs[run] - runs[(run + runs.length - 1) % runs.length]);
  }
}
