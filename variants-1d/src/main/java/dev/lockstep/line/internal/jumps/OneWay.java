package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.explain.Tables;
import java.util.BitSet;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Fewest rotations on a row whose dials turn one way only, in O(n log n) time.
 *
 * <p>As in Theorem 1 a jump is free when it is taken the other way round, but now the lift must
 * never go below 0. So take every jump the free way, and whenever the lift would go negative, pay
 * for the smallest jump so far. That is the greedy rule for unit jobs with deadlines.
 */
public final class OneWay implements Solver {
  @Override
  public String name() {
    return "one-way";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (problem.rules().direction() == Direction.BOTH || !problem.lock().wraps()) {
      return Optional.of("it is for dials that wrap round and turn one way only");
    }
    return problem.rules().narrows(problem.shape())
        ? Optional.of("it knows no width limit")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Lock lock = problem.lock();
    int dials = problem.shape().size();
    int sign = problem.rules().direction() == Direction.UP ? 1 : -1;
    // Each entry is a jump's size above its place, complemented so that the latest comes first.
    PriorityQueue<Long> deferred = new PriorityQueue<>();
    BitSet paid = new BitSet(dials);
    long cost = 0;
    long before = 0;
    for (int dial = 0; dial < dials; dial++) {
      long level = lock.reduce(sign * problem.difference(dial));
      deferred.add(lock.reduce(level - before) << 32 | Integer.toUnsignedLong(~dial));
      if (level >= before) {
        long smallest = deferred.remove();
        paid.set(~(int) smallest);
        cost += smallest >> 32;
      }
      before = level;
      if (dial % (1 << 18) == (1 << 18) - 1 && attempt.isOver()) {
        return;
      }
    }
    long[] lift = new long[dials];
    long level = 0;
    for (int dial = 0; dial < dials; dial++) {
      level += lock.reduce(sign * problem.difference(dial) - level);
      level -= paid.get(dial) ? 0 : lock.modulus();
      lift[dial] = sign * level;
    }
    attempt.offer(Blocks.of(lift));
    long least = cost;
    attempt.proveBound(
        least,
        () ->
            Explanation.of(
                "Every rotation begins where the lift, the total turn of each dial, moves away"
                    + " from 0. A jump costs nothing when taken the other way round, but the lift"
                    + " may not cross 0. Paying for the smallest jump so far, each time it would,"
                    + " costs %s; no other choice costs less.".formatted(least),
                Tables.lines(Explanation.Line.of("lift", lift))));
  }
}
