package dev.lockstep.analysis;

import dev.lockstep.analysis.internal.counting.HardestRows;
import dev.lockstep.analysis.internal.counting.Search;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.line.Intervals;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * A combination that is hard to reach from all zeros.
 *
 * @param combination the combination
 * @param cost no plan for it costs less
 * @param proved whether it is a hardest of all, with exactly that cost; else it is the hardest seen
 */
public record Hardest(Combination combination, long cost, boolean proved) {
  private static final int SAMPLES = 1000;

  /**
   * Finds one within the budget's time limit; another seed tends to give another.
   *
   * <p>It is proved on a classic row of any length, and wherever exhaustive search ends in two
   * thirds of the time. Otherwise it is the random combination with the highest lower bound among
   * those that got a plan, and all zeros if none did.
   */
  public static Hardest of(Population population, Budget budget) {
    return series(population, budget).apply(budget.seed());
  }

  /** One for each seed. They share one search; without it, each takes the budget's time anew. */
  static LongFunction<Hardest> series(Population all, Budget budget) {
    Lock lock = all.lock();
    if (all.isClassic()) {
      long worst = Intervals.worstCase(lock.shape().size(), lock.modulus());
      return seed -> new Hardest(HardestRows.draw(lock, seed), worst, true);
    }
    long limit = budget.timeLimit().toNanos();
    long deadline = System.nanoTime() + limit;
    Population population =
        all.reachable(budget.withTimeLimit(budget.timeLimit().dividedBy(3))).orElse(all);
    Optional<Search> search = population.search();
    CostTable table =
        search.flatMap(found -> found.table(() -> nanosLeft(deadline) <= limit / 3)).orElse(null);
    if (table == null) {
      AtomicLong time = new AtomicLong(nanosLeft(deadline));
      return seed ->
          sampled(population, budget.withSeed(seed), System.nanoTime() + time.getAndSet(limit));
    }
    IntToLongFunction cost = index -> table.cost(index).orElse(-1);
    long worst = IntStream.range(0, table.size()).mapToLong(cost).max().orElseThrow();
    int[] hardest =
        IntStream.range(0, table.size()).filter(at -> cost.applyAsLong(at) == worst).toArray();
    return seed -> {
      int pick = hardest[new SplittableRandom(seed).nextInt(hardest.length)];
      return new Hardest(search.orElseThrow().combination(table, pick), worst, true);
    };
  }

  private static Hardest sampled(Population population, Budget budget, long deadline) {
    Hardest best = new Hardest(Combination.zeros(population.lock().shape()), 0, false);
    long share = budget.timeLimit().toNanos() / 8;
    for (int index = 0; index < SAMPLES && (index == 0 || nanosLeft(deadline) > 0); index++) {
      Combination drawn = population.draw(budget.seed(), index);
      Duration limit = Duration.ofNanos(Math.min(share, nanosLeft(deadline)));
      Solution solution = population.problem(drawn).solve(budget.withTimeLimit(limit));
      boolean first = index == 0 && solution.status() == Status.FEASIBLE;
      if (first || (solution.hasPlan() && solution.lowerBound() > best.cost())) {
        best = new Hardest(drawn, solution.lowerBound(), false);
      }
    }
    return best;
  }

  private static long nanosLeft(long deadline) {
    return Thread.currentThread().isInterrupted() ? 0 : Math.max(0, deadline - System.nanoTime());
  }
}
