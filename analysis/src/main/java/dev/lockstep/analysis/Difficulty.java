package dev.lockstep.analysis;

import static dev.lockstep.core.internal.Input.require;

import dev.lockstep.analysis.Statistics.Gaps;
import dev.lockstep.analysis.Statistics.Method;
import dev.lockstep.analysis.Statistics.Worst;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Ending;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Solution;
import dev.lockstep.line.Intervals;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;

/**
 * How hard a kind of lock is: the {@link Statistics} of its least cost.
 *
 * <pre>{@code
 * Population bikeLocks = Population.of(Lock.row(4, 10), Intervals.all(), Rules.none());
 * double mean = Difficulty.exact(bikeLocks, Budget.standard(), Progress.NONE).mean(); // 6.475
 * }</pre>
 *
 * <p>The budget's time limit holds for each lock that is solved. Its threads change no result.
 */
public final class Difficulty {
  /** Without wrap-around there is no table, and so many locks at most are solved one by one. */
  private static final long MOST_SOLVED = 10_000;

  /** Up to here a classic row's hardest combinations are all found; beyond, some are built. */
  private static final long MOST_LISTED = 1_000_000;

  private Difficulty() {}

  /** Whether {@link #exact} takes the population. */
  public static boolean isExactWithinReach(Population population) {
    return isCountable(population) || isSearchable(population) || population.size() <= MOST_SOLVED;
  }

  /**
   * The statistics of all combinations, by the first {@link Method} that reaches them.
   *
   * @throws InvalidInputException unless {@link #isExactWithinReach}
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static Statistics exact(Population population, Budget budget, Progress progress) {
    require(
        isExactWithinReach(population),
        "%s are too many for exact statistics; draw samples instead",
        population.lock());
    Optional<Statistics> statistics;
    if (isCountable(population)) {
      statistics = Optional.of(count(population, budget, progress));
    } else if (isSearchable(population)) {
      statistics = search(population, Thread.currentThread()::isInterrupted, progress);
    } else {
      CostTally tally =
          solve(
              population, population.size(), population::combination, budget, () -> true, progress);
      statistics = Optional.of(whole(Method.SOLVING, tally, population));
    }
    return statistics
        .filter(complete -> !Thread.currentThread().isInterrupted())
        .orElseThrow(() -> new CancellationException("interrupted"));
  }

  /**
   * The statistics of random combinations, which the budget's seed fixes. If the thread is
   * interrupted they cover the samples finished so far.
   *
   * @throws InvalidInputException if the number of samples is below 1
   */
  public static Statistics sample(
      Population population, int samples, Budget budget, Progress progress) {
    return sample(population, samples, budget, () -> true, progress);
  }

  /**
   * Like {@link #sample}, but starts no further sample once {@code patience} has passed. Asking
   * {@link #sample} for as many as were drawn gives the same combinations.
   */
  public static Statistics sampleFor(
      Duration patience, Population population, int samples, Budget budget, Progress progress) {
    long started = System.nanoTime();
    BooleanSupplier patient =
        () -> Duration.ofNanos(System.nanoTime() - started).compareTo(patience) < 0;
    return sample(population, samples, budget, patient, progress);
  }

  private static Statistics sample(
      Population population, int samples, Budget budget, BooleanSupplier goOn, Progress progress) {
    require(samples >= 1, "the number of samples is %s, but must be at least 1", samples);
    LongFunction<Combination> drawn = index -> population.draw(budget.seed(), index);
    CostTally tally = solve(population, samples, drawn, budget, goOn, progress);
    Worst worst =
        population.isClassic()
            ? classicWorst(population)
            : new Worst(
                OptionalLong.empty(),
                tally.hardest().stream().map(drawn::apply).distinct().toList());
    return new Statistics(Method.SAMPLING, tally.counts(), tally.gaps(), worst);
  }

  private static boolean isCountable(Population population) {
    Lock lock = population.lock();
    return population.isClassic() && JumpCount.reaches(lock.shape().size(), lock.modulus());
  }

  static boolean isSearchable(Population population) {
    return CostTable.objection(population.lock(), population.family(), population.rules())
        .isEmpty();
  }

  private static Statistics count(Population population, Budget budget, Progress progress) {
    Lock lock = population.lock();
    BigInteger[] rows =
        JumpCount.of(lock.shape().size(), lock.modulus(), budget.threads(), progress);
    Map<Long, BigInteger> counts = new HashMap<>();
    for (int cost = 0; cost < rows.length; cost++) {
      counts.put((long) cost, rows[cost]);
    }
    return new Statistics(Method.COUNTING, counts, Gaps.NONE, classicWorst(population));
  }

  private static Worst classicWorst(Population population) {
    Lock lock = population.lock();
    Optional<Statistics> listed =
        population.size() <= MOST_LISTED && isSearchable(population)
            ? search(population, () -> false, Progress.NONE)
            : Optional.empty();
    List<Combination> hardest =
        listed.map(Statistics::hardest).orElseGet(() -> HardestRows.some(lock, mostHardest(lock)));
    return new Worst(
        OptionalLong.of(Intervals.worstCase(lock.shape().size(), lock.modulus())), hardest);
  }

  /** Exhaustive search; empty if stopped. */
  static Optional<Statistics> search(
      Population population, BooleanSupplier stop, Progress progress) {
    BooleanSupplier poll =
        () -> {
          progress.report(0, 0);
          return stop.getAsBoolean();
        };
    Optional<CostTable> table =
        CostTable.build(population.lock(), population.family(), population.rules(), poll);
    if (table.isEmpty()) {
      return Optional.empty();
    }
    CostTally tally = new CostTally(mostHardest(population.lock()));
    for (int index = 0; index < table.get().size(); index++) {
      if (index % 65_536 == 0 && poll.getAsBoolean()) {
        return Optional.empty();
      }
      tally.add(index, table.get().cost(index));
    }
    return Optional.of(whole(Method.SEARCH, tally, population));
  }

  private static CostTally solve(
      Population population,
      long count,
      LongFunction<Combination> combinations,
      Budget budget,
      BooleanSupplier goOn,
      Progress progress) {
    CostTally tally = new CostTally(mostHardest(population.lock()));
    Budget each = budget.withThreads((int) Math.max(1, budget.threads() / count));
    Workers.run(
        count,
        budget.threads(),
        index -> {
          Solution solution = population.problem(combinations.apply(index)).solve(each);
          if (solution.ending() != Ending.INTERRUPTED) {
            tally.add(index, solution);
          }
          return goOn.getAsBoolean();
        },
        progress);
    return tally;
  }

  private static Statistics whole(Method method, CostTally tally, Population population) {
    List<Combination> hardest = tally.hardest().stream().map(population::combination).toList();
    return new Statistics(
        method, tally.counts(), tally.gaps(), new Worst(tally.provedWorst(), hardest));
  }

  private static int mostHardest(Lock lock) {
    return Math.max(1, Math.min(10, 10_000 / lock.shape().size()));
  }
}
