package dev.lockstep.line.internal.jumps;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Tables;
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
                "The difference is target minus start"
                    + (problem.lock().wraps() ? ", modulo " + problem.lock().modulus() : "")
                    + ". Its jumps are its changes from dial to dial, with 0 beyond both ends.",
                Tables.lines(
                    Explanation.Line.of("difference", f), Explanation.Line.of("jumps", jumps)))
            .then(
                "A rotation changes two jumps by one step each, so without wrapping round the"
                    + " cost is half the sum of their sizes: %s.".formatted(half));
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
            ("Pair the largest rise with the largest fall, and so on. Taking both jumps of a pair"
                    + " the other way round gains what their sum exceeds %s by: %s in all.")
                .formatted(modulus, saved),
            Tables.lines(
                Explanation.Line.of("rises", rises),
                Explanation.Line.of("falls", falls),
                Explanation.Line.of("gains", gains)))
        .then(
            "By Theorem 1 the least cost is %s − %s = %s. The plan turns each dial by its lift."
                .formatted(half, saved, half - saved),
            Tables.lines(Explanation.Line.of("lift", solved.lift())));
  }

  private static long[] largestFirst(long[] jumps, int sign) {
    long[] sizes = Arrays.stream(jumps).map(jump -> sign * jump).filter(size -> size > 0).toArray();
    Longs.sortDescending(sizes);
    return sizes;
  }
}
