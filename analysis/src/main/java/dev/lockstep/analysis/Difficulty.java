package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.collect.ImmutableSortedMap;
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
import java.util.List;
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

  /** The first method that reaches all combinations; empty if they can only be sampled. */
  public static Optional<Method> exactMethod(Population population) {
    Lock lock = population.lock();
    if (population.isClassic() && JumpCount.reaches(lock.shape().size(), lock.modulus())) {
      return Optional.of(Method.COUNTING);
    }
    if (isSearchable(population)) {
      return Optional.of(Method.SEARCH);
    }
    return population.size() <= MOST_SOLVED ? Optional.of(Method.SOLVING) : Optional.empty();
  }

  /**
   * The statistics of all combinations.
   *
   * @param progress hears nothing of exhaustive search, whose steps are not counted
   * @throws InvalidInputException if there is no {@link #exactMethod}
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static Statistics exact(Population population, Budget budget, Progress progress) {
    Thread caller = Thread.currentThread();
    Optional<Statistics> statistics =
        switch (exactMethod(population).orElse(Method.SAMPLING)) {
          case COUNTING -> Optional.of(count(population, budget, progress));
          case SEARCH -> search(population, caller::isInterrupted);
          case SOLVING -> Optional.of(solveAll(population, budget, progress));
          case SAMPLING ->
              throw refusal(
                  "%s are too many for exact statistics; draw samples instead", population.lock());
        };
    return statistics
        .filter(complete -> !caller.isInterrupted())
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

  static boolean isSearchable(Population population) {
    return CostTable.objection(population.lock(), population.family(), population.rules())
        .isEmpty();
  }

  private static Statistics count(Population population, Budget budget, Progress progress) {
    Lock lock = population.lock();
    BigInteger[] rows =
        JumpCount.of(lock.shape().size(), lock.modulus(), budget.threads(), progress);
    ImmutableSortedMap.Builder<Long, BigInteger> counts = ImmutableSortedMap.naturalOrder();
    for (int cost = 0; cost < rows.length; cost++) {
      counts.put((long) cost, rows[cost]);
    }
    return new Statistics(
        Method.COUNTING, counts.buildOrThrow(), Gaps.NONE, classicWorst(population));
  }

  private static Worst classicWorst(Population population) {
    Lock lock = population.lock();
    Optional<Statistics> listed =
        population.size() <= MOST_LISTED && isSearchable(population)
            ? search(population, () -> false)
            : Optional.empty();
    List<Combination> hardest =
        listed.map(Statistics::hardest).orElseGet(() -> HardestRows.some(lock, mostHardest(lock)));
    return new Worst(
        OptionalLong.of(Intervals.worstCase(lock.shape().size(), lock.modulus())), hardest);
  }

  /** Exhaustive search; empty if stopped. */
  static Optional<Statistics> search(Population population, BooleanSupplier stop) {
    Optional<CostTable> table =
        CostTable.build(population.lock(), population.family(), population.rules(), stop);
    if (table.isEmpty()) {
      return Optional.empty();
    }
    CostTally tally = new CostTally(mostHardest(population.lock()));
    for (int index = 0; index < table.get().size(); index++) {
      if (index % 65_536 == 0 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      tally.add(index, table.get().cost(index));
    }
    return Optional.of(whole(Method.SEARCH, tally, population));
  }

  private static Statistics solveAll(Population population, Budget budget, Progress progress) {
    CostTally tally =
        solve(population, population.size(), population::combination, budget, () -> true, progress);
    return whole(Method.SOLVING, tally, population);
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
