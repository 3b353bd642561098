package dev.lockstep.analysis;

import dev.lockstep.analysis.internal.corners.CornerCount;
import dev.lockstep.analysis.internal.counting.HardestRows;
import dev.lockstep.analysis.internal.counting.Search;
import dev.lockstep.analysis.internal.work.Deadline;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Lock;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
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

  /**
   * Finds one within the budget's time limit; another seed tends to give another.
   *
   * <p>It is proved on a classic row of any length, on such a ring of four dials or more, and
   * wherever {@link Difficulty#exact counting or exhaustive search} ends in two thirds of the time.
   * Otherwise the rest of the time goes to climbing from lock to harder lock. The result is then
   * the one with the highest lower bound among those that got a plan, and all zeros if none did.
   */
  public static Hardest of(Population population, Budget budget) {
    return series(population, budget).apply(budget.seed());
  }

  /** One for each seed. They share one search; without it, each takes the budget's time anew. */
  static LongFunction<Hardest> series(Population all, Budget budget) {
    Lock lock = all.lock();
    if (all.isClassic()) {
      long worst = HardestRows.worst(lock, all.isRing());
      return seed -> new Hardest(HardestRows.draw(lock, all.isRing(), seed), worst, true);
    }
    Deadline deadline = Deadline.after(budget.timeLimit());
    Duration third = budget.timeLimit().dividedBy(3);
    BooleanSupplier late = () -> deadline.left().compareTo(third) <= 0;
    CornerCount counted =
        all.cornerSearch()
            .filter(corners -> corners.fits(third.multipliedBy(2), budget.threads()))
            .flatMap(corners -> corners.run(budget.threads(), late, Progress.NONE::report))
            .orElse(null);
    if (counted != null) {
      return seed ->
          new Hardest(counted.drawHardest(new SplittableRandom(seed)), counted.worst(), true);
    }
    Optional<Search> search = all.reachable(budget.withTimeLimit(third)).orElse(all).search();
    CostTable table = search.flatMap(found -> found.table(late)).orElse(null);
    if (table == null) {
      AtomicReference<Duration> time = new AtomicReference<>(deadline.left());
      return seed ->
          Climb.untilTimeIsUp(
              all, budget.withSeed(seed).withTimeLimit(time.getAndSet(budget.timeLimit())));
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
}
