package dev.lockstep.line.internal.jumps;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Tables;
import dev.lockstep.core.internal.explain.Terms;
import java.util.Arrays;

/** Theorem 1 worked through for one lock, in the paper's terms. */
final class TheoremOne {
  private TheoremOne() {}

  static Explanation explain(Problem problem, Jumps solved) {
    int dials = problem.shape().size();
    long[] f = new long[dials];
    Arrays.setAll(f, problem::difference);
    long[] jumps = new long[dials + 1];
    Arrays.setAll(jumps, i -> (i < dials ? f[i] : 0) - (i > 0 ? f[i - 1] : 0));
    long half = Arrays.stream(jumps).filter(jump -> jump > 0).sum();
    Explanation first =
        Explanation.of(
                Terms.difference(problem.lock())
                    + " A jump is a dial's difference minus the one before it, with 0 beyond both"
                    + " ends. The lock is open when no jump is left.",
                Tables.lines(
                    Explanation.Line.of("difference", f), Explanation.Line.of("jumps", jumps)))
            .then(
                "A rotation changes only the two jumps at its ends, by one step each. So "
                    + (problem.lock().wraps() ? "if each dial went up by its difference, " : "")
                    + "the cost %s half the sum of the jumps' sizes: %s."
                        .formatted(problem.lock().wraps() ? "would be" : "is", half));
    if (!problem.lock().wraps()) {
      return first;
    }
    int modulus = problem.lock().modulus();
    long[] rises = largestFirst(jumps, 1);
    long[] falls = largestFirst(jumps, -1);
    long[] gains = new long[Math.min(rises.length, falls.length)];
    Arrays.setAll(gains, k -> Math.max(0, rises[k] + falls[k] - modulus));
    long saved = Arrays.stream(gains).sum();
    return first
        .then(
            ("But the dials wrap round. Call a positive jump a rise and a negative one a fall, and"
                    + " pair them by size, the largest first. If the sizes of a pair add up to more"
                    + " than %s, turning the dials between them the other way round gains the"
                    + " excess: %s in all.")
                .formatted(modulus, saved),
            Tables.lines(
                Explanation.Line.of("rises", rises),
                Explanation.Line.of("falls", falls),
                Explanation.Line.of("gains", gains)))
        .then(
            ("Nothing gains more, by Theorem 1 of Sonnleitner's paper. So the least cost is %s − %s"
                    + " = %s. A dial's lift is how far the plan turns it in all.")
                .formatted(half, saved, half - saved),
            Tables.lines(Explanation.Line.of("lift", solved.lift())));
  }

  private static long[] largestFirst(long[] jumps, int sign) {
    long[] sizes = Arrays.stream(jumps).map(jump -> sign * jump).filter(size -> size > 0).toArray();
    Longs.sortDescending(sizes);
    return sizes;
  }
}
