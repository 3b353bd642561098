package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Tables;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.Arrays;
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
public final class OneWay implements DirectSolver {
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
    int[] paidAt = new int[dials];
    long cost = 0;
    long before = 0;
    for (int dial = 0; dial < dials; dial++) {
      long level = lock.reduce(sign * problem.difference(dial));
      deferred.add(lock.reduce(level - before) << 32 | Integer.toUnsignedLong(~dial));
      if (level >= before) {
        long smallest = deferred.remove();
        paid.set(~(int) smallest);
        paidAt[dial] = (int) (smallest >> 32);
        cost += paidAt[dial];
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
        Simplest.or(problem, least, () -> explain(lock, lift, least)),
        () -> prices(problem, sign, paidAt));
  }

  private static Explanation explain(Lock lock, long[] lift, long cost) {
    long[] begin = new long[lift.length];
    Arrays.setAll(
        begin, at -> Math.max(0, Math.abs(lift[at]) - (at > 0 ? Math.abs(lift[at - 1]) : 0)));
    return Explanation.of(
            Terms.total(lock)
                + " If a dial turns k steps further than the one before it, k rotations must begin there. Of all totals in the allowed direction, the solver found those at which the fewest begin.",
            Tables.lines(Explanation.Line.of("totals", lift), Explanation.Line.of("begin", begin)))
        .then("They add up to %s. %s".formatted(cost, Terms.share(cost, 1)));
  }

  /**
   * The dual of the greedy rule. A jump's threshold is the largest jump paid for at its dial or
   * later, and its prices are those of Theorem 1 for that threshold. Where the threshold drops, the
   * dial in between has the drop as its price. Then every run collects exactly N.
   */
  private static Prices prices(Problem problem, int sign, int[] paidAt) {
    Lock lock = problem.lock();
    int dials = paidAt.length;
    long[] opening = new long[dials + 1];
    long[] closing = new long[dials + 1];
    long[] along = new long[dials];
    long[] against = new long[dials];
    for (int dial = dials - 1; dial >= 0; dial--) {
      closing[dial] = Math.max(closing[dial + 1], paidAt[dial]);
      along[dial] = closing[dial] - closing[dial + 1];
      against[dial] = along[dial] * Turns.stepPrice(problem, problem.difference(dial), -sign);
    }
    Arrays.setAll(opening, jump -> lock.modulus() - closing[jump]);
    TableView jumps = TableView.along(problem.shape(), View.JUMPS);
    TableView levels = TableView.along(problem.shape(), View.DIALS);
    return sign > 0
        ? Prices.of(lock.modulus(), jumps.priced(opening, closing), levels.priced(along, against))
        : Prices.of(lock.modulus(), jumps.priced(closing, opening), levels.priced(against, along));
  }
}
