package dev.lockstep.analysis;

import dev.lockstep.analysis.internal.counting.CostCounts;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;

/** Collects the costs of numbered locks. The order in which they arrive leaves no trace. */
final class CostTally {
  private final CostCounts costs = new CostCounts();
  private final NavigableSet<Long> hardest = new TreeSet<>();
  private final int mostHardest;
  private long worst = -1;
  private long unreachable;
  private long unanswered;
  private long unproved;
  private BigInteger gap = BigInteger.ZERO;

  CostTally(int mostHardest) {
    this.mostHardest = mostHardest;
  }

  synchronized void add(long index, Solution solution) {
    if (solution.status() == Status.UNKNOWN) {
      unanswered++;
      return;
    }
    if (solution.status() == Status.FEASIBLE) {
      unproved++;
      gap = gap.add(BigInteger.valueOf(solution.cost() - solution.lowerBound()));
    }
    if (solution.hasPlan()) {
      add(index, solution.cost(), solution.lowerBound());
    } else {
      unreachable++;
    }
  }

  /** Adds a least cost; an empty one is a lock without a plan. */
  synchronized void add(long index, OptionalLong reached) {
    if (reached.isEmpty()) {
      unreachable++;
    } else {
      add(index, reached.getAsLong(), reached.getAsLong());
    }
  }

  /** An unproved plan may cost more than any lock does, so the bound says how hard a lock is. */
  private void add(long index, long cost, long bound) {
    costs.add(cost);
    if (bound > worst) {
      worst = bound;
      hardest.clear();
    }
    if (bound == worst && hardest.add(index) && hardest.size() > mostHardest) {
      hardest.pollLast();
    }
  }

  /** To be asked once all are in. */
  synchronized NavigableMap<Long, BigInteger> counts() {
    return costs.finish();
  }

  synchronized Statistics.Gaps gaps() {
    return new Statistics.Gaps(unreachable, unanswered, unproved, gap.doubleValue());
  }

  /** The highest cost, provided that every answer is proved. */
  synchronized OptionalLong provedWorst() {
    return worst < 0 || unanswered + unproved > 0 ? OptionalLong.empty() : OptionalLong.of(worst);
  }

  /** The highest lower bound of a lock that has a plan; 0 if none has. */
  synchronized long worstSeen() {
    return Math.max(0, worst);
  }

  /** The first few numbers of the locks with the highest bound. */
  synchronized List<Long> hardest() {
    return List.copyOf(hardest);
  }
}
