package dev.lockstep.core.internal.algebra;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.matrix.SparseSum;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Slice;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Walks through one plan plus every combination of turns that changes nothing. Modulo 2 it leaves
 * that to the far quicker {@link WalshHadamard}.
 *
 * <p>If there is only one such combination and its multiples, the cost is concave between the
 * multiples at which some set passes 0. So however large N is, only those need a visit.
 */
final class Listing {
  /** No more basis vectors than this are written out, as each at least doubles the plans. */
  static final int MOST_VECTORS = 50;

  private final Problem problem;
  private final SetList sets;
  private final long[] turns;
  private final long[] setOrders;
  private final long[][] basis;
  private final long[] orders;
  private final boolean binary;
  private long least = Long.MAX_VALUE;
  private long fewestSteps = Long.MAX_VALUE;
  private long visited;

  private Listing(Problem problem, SetList sets, long[] turns, long[] setOrders, Howell kernel) {
    this.problem = problem;
    this.sets = sets;
    this.turns = turns;
    this.setOrders = setOrders;
    this.binary = Turns.period(problem.lock()) == 2;
    int[] leads = kernel.pivotRows();
    this.orders = Arrays.stream(leads).mapToLong(kernel::order).toArray();
    this.basis = new long[leads.length][turns.length];
    for (int vector = 0; vector < leads.length; vector++) {
      long[] entries = basis[vector];
      kernel.forEach(leads[vector], (set, times) -> entries[set] = times);
    }
  }

  /**
   * The listing of a lock that wraps; empty if the plans are far too many, or the attempt is over.
   */
  static Optional<Listing> of(
      Problem problem,
      SetList sets,
      long[] turns,
      long[] setOrders,
      LinearSystem system,
      Attempt attempt) {
    Howell kernel = new Howell(setOrders, sets.size());
    int[] all = IntStream.range(0, sets.size()).toArray();
    boolean whole =
        system
            .zeros()
            .map(
                zero ->
                    Arrays.stream(all)
                        .mapToLong(
                            set -> zero[set].mod(BigInteger.valueOf(setOrders[set])).longValue())
                        .toArray())
            .allMatch(
                zero ->
                    kernel.add(new SparseSum.Column(all, zero), attempt::isOver)
                        && kernel.pivotRows().length <= MOST_VECTORS);
    return whole
        ? Optional.of(new Listing(problem, sets, turns, setOrders, kernel))
        : Optional.empty();
  }

  /** The work of {@link #visitAll}. */
  double work() {
    return Math.min(plans(), breakpoints())
        * (binary ? WalshHadamard.stepsEachPlan(sets.size()) : 2 * sets.size());
  }

  double plans() {
    return Arrays.stream(orders).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /**
   * How many multiples lie next to a place where some set passes 0; infinite if others count too.
   */
  private double breakpoints() {
    long steps = problem.rules().maxSteps();
    long longest = Longs.max(setOrders);
    if (basis.length > 1 || longest > Limits.VALUE.max() || (steps > 1 && steps < longest)) {
      return Double.POSITIVE_INFINITY;
    }
    return IntStream.range(0, turns.length).mapToDouble(set -> 3.0 * (laps(set) + 1)).sum() + 2;
  }

  private long slope(int set) {
    return Turns.shortest(setOrders[set], Direction.BOTH, basis[0][set]);
  }

  /** How often a set goes round, over all multiples. */
  private long laps(int set) {
    return Math.abs(slope(set)) * orders[0] / setOrders[set];
  }

  /**
   * Offers each plan that is the best yet, and says how it knows; empty if the attempt ends first.
   */
  Optional<String> visitAll(Slice slice) {
    Attempt attempt = slice.attempt();
    String plans = "there are " + Arrays.stream(orders).reduce(1, (a, b) -> a * b) + " plans, and ";
    if (breakpoints() < plans()) {
      return visitBreakpoints(attempt)
          ? Optional.of(
              plans
                  + "a cheapest is among those where some set is about to pass 0, which were all tried")
          : Optional.empty();
    }
    boolean whole =
        binary
            ? transform(slice)
            : visit(
                0,
                plan -> {
                  if (isBest(plan)) {
                    attempt.offer(sets.plan(problem, set -> plan[set]));
                  }
                  return true;
                },
                attempt);
    return whole ? Optional.of(plans + "all were tried") : Optional.empty();
  }

  private boolean transform(Slice slice) {
    long[] costs = IntStream.range(0, sets.size()).mapToLong(sets::cost).toArray();
    WalshHadamard plans = new WalshHadamard(turns, basis, costs);
    WalshHadamard.Best best = plans.search(slice);
    slice.attempt().offer(sets.plan(problem, set -> plans.turns(best.choice(), set)));
    return best.whole();
  }

  private boolean visitBreakpoints(Attempt attempt) {
    long[] best = turns.clone();
    long[] tried = new long[turns.length];
    for (int set = 0; set < turns.length; set++) {
      long slope = slope(set);
      long toZero = Math.floorMod(slope > 0 ? -turns[set] : turns[set], setOrders[set]);
      for (long lap = 0; slope != 0 && lap < laps(set) && !attempt.isOver(); lap++) {
        long crossing = (toZero + lap * setOrders[set]) / Math.abs(slope);
        for (long near = crossing - 1; near <= crossing + 1; near++) {
          long times = near;
          Arrays.setAll(
              tried,
              other -> Math.floorMod(turns[other] + times * basis[0][other], setOrders[other]));
          best = isBest(tried) ? tried.clone() : best;
        }
      }
    }
    long[] found = best;
    boolean whole = !attempt.isOver();
    attempt.offer(sets.plan(problem, set -> found[set]));
    return whole;
  }

  /** Shows a visitor each plan that costs as much as the first; false if either stops it. */
  boolean visitAsCheap(Predicate<long[]> visitor, Attempt attempt) {
    least = sets.cost(problem, turns);
    return visit(0, plan -> costUpToLeast(plan) != least || visitor.test(plan), attempt);
  }

  /** A pivot added its order of times lies in the span of the later ones: nothing to undo. */
  private boolean visit(int depth, Predicate<long[]> visitor, Attempt attempt) {
    if (depth == basis.length) {
      return visitor.test(turns) && (++visited % 256 != 0 || !attempt.isOver());
    }
    for (long times = 0; times < orders[depth]; times++) {
      if (!visit(depth + 1, visitor, attempt)) {
        return false;
      }
      for (int set = 0; set < turns.length; set++) {
        long over = turns[set] + basis[depth][set] - setOrders[set];
        turns[set] = over + (over >> 63 & setOrders[set]);
      }
    }
    return true;
  }

  /** Whether a plan beats all that were judged before. */
  private boolean isBest(long[] plan) {
    long cost = costUpToLeast(plan);
    long steps = 0;
    for (int set = 0; set < plan.length && cost <= least; set++) {
      steps = LongMath.saturatedAdd(steps, length(plan, set));
    }
    if (cost < least || (cost == least && steps < fewestSteps && problem.rules().maxSteps() > 1)) {
      least = cost;
      fewestSteps = steps;
      return true;
    }
    return false;
  }

  /** The cost of a plan, or some greater number than the least once it is past that. */
  private long costUpToLeast(long[] plan) {
    Rules rules = problem.rules();
    long cost = 0;
    for (int set = 0; set < plan.length && cost <= least; set++) {
      cost =
          LongMath.saturatedAdd(
              cost, LongMath.saturatedMultiply(rules.rotations(length(plan, set)), sets.cost(set)));
    }
    return cost;
  }

  private long length(long[] plan, int set) {
    return Math.abs(Turns.shortest(setOrders[set], problem.rules().direction(), plan[set]));
  }
}
