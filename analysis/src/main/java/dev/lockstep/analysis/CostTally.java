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
    add(index, solution.hasPlan() ? OptionalLong.of(solution.cost()) : OptionalLong.empty());
  }

  /** Adds a cost; an empty one is a lock without a plan. */
  synchronized void add(long index, OptionalLong reached) {
    if (reached.isEmpty()) {
      unreachable++;
      return;
    }
    long cost = reached.getAsLong();
    costs.add(cost);
    if (cost > worst) {
      worst = cost;
      hardest.clear();
    }
    if (cost == worst && hardest.add(index) && hardest.size() > mostHardest) {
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

  /** The first few numbers of the locks with the highest cost. */
  synchronized List<Long> hardest() {
    return List.copyOf(hardest);
  }
}
