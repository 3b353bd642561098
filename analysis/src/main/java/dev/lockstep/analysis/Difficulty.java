package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.collect.ImmutableSortedMap;
import dev.lockstep.analysis.Statistics.Gaps;
import dev.lockstep.analysis.Statistics.Method;
import dev.lockstep.analysis.Statistics.Worst;
import dev.lockstep.analysis.internal.counting.HardestRows;
import dev.lockstep.analysis.internal.counting.JumpCount;
import dev.lockstep.analysis.internal.counting.RingCount;
import dev.lockstep.analysis.internal.counting.Search;
import dev.lockstep.analysis.internal.work.Deadline;
import dev.lockstep.analysis.internal.work.TimeShare;
import dev.lockstep.analysis.internal.work.Workers;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Ending;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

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

  private Difficulty() {}

  /** The first method that reaches all combinations; empty if they can only be sampled. */
  public static Optional<Method> exactMethod(Population population) {
    if (hasCountableJumps(population) || population.cornerSearch().isPresent()) {
      return Optional.of(Method.COUNTING);
    }
    if (population.search().isPresent()) {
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
          case COUNTING ->
              hasCountableJumps(population)
                  ? Optional.of(countJumps(population, budget, progress))
                  : countCorners(population, budget, progress);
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
    Budget each = each(budget, samples);
    return sample(population, samples, budget, lock -> lock.solve(each), index -> true, progress);
  }

  /**
   * Like {@link #sample}, but starts no further sample once {@code patience} has passed. Asking
   * {@link #sample} for as many as were drawn gives the same combinations.
   */
  public static Statistics sampleFor(
      Duration patience, Population population, int samples, Budget budget, Progress progress) {
    Deadline deadline = Deadline.after(patience);
    Budget each = each(budget, samples);
    return sample(
        population,
        samples,
        budget,
        lock -> lock.solve(each),
        index -> !deadline.hasPassed(),
        progress);
  }

  /**
   * Like {@link #sample}, but shares {@code time} among the samples, so that hard locks give many
   * plans and bounds instead of a few proofs.
   *
   * <p>Each sample gets an equal part of the time on all threads, but no less than a hundredth, a
   * little more for each dial, and some of what others left unused. None gets more than the
   * budget's time limit.
   *
   * @param fewest so many are drawn even if the time has passed
   * @param most so many are drawn if it lasts
   */
  public static Statistics sampleWithin(
      Duration time,
      Population population,
      int fewest,
      int most,
      Budget budget,
      Progress progress) {
    Deadline deadline = Deadline.after(time);
    TimeShare shares = TimeShare.of(time, most, population.lock().shape().size(), budget);
    Budget each = each(budget, most);
    return sample(
        population,
        most,
        budget,
        lock -> shares.run(limit -> lock.solve(each.withTimeLimit(limit))),
        index -> index + 1 < fewest || !deadline.hasPassed(),
        progress);
  }

  /**
   * A sample of the population, with its {@link Statistics#worst} and {@link Statistics#hardest}
   * raised if a climb proves a higher cost; its other figures stay. The climb is that of {@link
   * Hardest#of}, but ends after as many locks as were sampled, so the seed fixes it unless time
   * cuts in. The budget's time limit holds for all of it.
   */
  public static Statistics climb(Statistics sample, Population population, Budget budget) {
    if (sample.isWorstProved()
        || sample.worst().isEmpty()
        || Thread.currentThread().isInterrupted()) {
      return sample;
    }
    Hardest found = Climb.through(sample.size().longValue(), population, budget);
    return found.cost() > sample.worst().getAsLong()
        ? sample.withSeen(found.cost(), found.combination())
        : sample;
  }

  private static Statistics sample(
      Population population,
      int samples,
      Budget budget,
      Function<Problem, Solution> solver,
      LongPredicate goOn,
      Progress progress) {
    require(samples >= 1, "the number of samples is %s, but must be at least 1", samples);
    LongFunction<Combination> drawn = index -> population.draw(budget.seed(), index);
    CostTally tally =
        solve(
            population,
            samples,
            index -> solver.apply(population.problem(drawn.apply(index))),
            budget,
            goOn,
            progress);
    Worst worst =
        population.isClassic()
            ? classicWorst(population)
            : new Worst(
                OptionalLong.empty(),
                tally.worstSeen(),
                tally.hardest().stream().map(drawn::apply).distinct().toList());
    return new Statistics(Method.SAMPLING, tally.counts(), tally.gaps(), worst);
  }

  private static boolean hasCountableJumps(Population population) {
    Lock lock = population.lock();
    int dials = lock.shape().size();
    return population.isClassic()
        && (population.isRing()
            ? RingCount.reaches(dials, lock.modulus())
            : JumpCount.reaches(dials, lock.modulus()));
  }

  private static Statistics countJumps(Population population, Budget budget, Progress progress) {
    Lock lock = population.lock();
    int dials = lock.shape().size();
    BigInteger[] byCost =
        population.isRing()
            ? RingCount.of(dials, lock.modulus(), budget.threads(), progress::report)
            : JumpCount.of(dials, lock.modulus(), budget.threads(), progress::report);
    ImmutableSortedMap.Builder<Long, BigInteger> counts = ImmutableSortedMap.naturalOrder();
    for (int cost = 0; cost < byCost.length; cost++) {
      counts.put((long) cost, byCost[cost]);
    }
    return new Statistics(
        Method.COUNTING, counts.buildOrThrow(), Gaps.NONE, classicWorst(population));
  }

  /** Empty if interrupted. */
  private static Optional<Statistics> countCorners(
      Population population, Budget budget, Progress progress) {
    return population
        .cornerSearch()
        .flatMap(search -> search.run(budget.threads(), () -> false, progress::report))
        .map(
            found -> {
              ImmutableSortedMap.Builder<Long, BigInteger> counts =
                  ImmutableSortedMap.naturalOrder();
              for (int cost = 0; cost <= found.worst(); cost++) {
                counts.put((long) cost, BigInteger.valueOf(found.count(cost)));
              }
              List<Combination> hardest = found.someHardest(mostHardest(population.lock()));
              Worst worst = new Worst(OptionalLong.of(found.worst()), found.worst(), hardest);
              return new Statistics(Method.COUNTING, counts.buildOrThrow(), Gaps.NONE, worst);
            });
  }

  private static Worst classicWorst(Population population) {
    Lock lock = population.lock();
    Optional<Statistics> listed =
        population.size() <= Population.FEW ? search(population, () -> false) : Optional.empty();
    List<Combination> hardest =
        listed
            .map(Statistics::hardest)
            .orElseGet(() -> HardestRows.some(lock, population.isRing(), mostHardest(lock)));
    long worst = HardestRows.worst(lock, population.isRing());
    return new Worst(OptionalLong.of(worst), worst, hardest);
  }

  /** Exhaustive search; empty if out of reach, or stopped. */
  private static Optional<Statistics> search(Population population, BooleanSupplier stop) {
    Optional<Search> search = population.search();
    CostTable table = search.flatMap(found -> found.table(stop)).orElse(null);
    if (table == null) {
      return Optional.empty();
    }
    CostTally tally = new CostTally(mostHardest(population.lock()));
    for (int index = 0; index < table.size(); index++) {
      if (index % 65_536 == 0 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      OptionalLong cost = table.cost(index);
      if (cost.isPresent() || !population.isPart()) {
        tally.add(index, cost);
      }
    }
    return Optional.of(
        whole(Method.SEARCH, tally, index -> search.orElseThrow().combination(table, (int) index)));
  }

  private static Statistics solveAll(Population population, Budget budget, Progress progress) {
    long count = population.size();
    Budget each = each(budget, count);
    CostTally tally =
        solve(
            population,
            count,
            index -> population.problem(population.combination(index)).solve(each),
            budget,
            index -> true,
            progress);
    return whole(Method.SOLVING, tally, population::combination);
  }

  /** Solves the locks numbered below {@code count}, for as long as each says to go on. */
  private static CostTally solve(
      Population population,
      long count,
      LongFunction<Solution> solutions,
      Budget budget,
      LongPredicate goOn,
      Progress progress) {
    CostTally tally = new CostTally(mostHardest(population.lock()));
    Workers.run(
        count,
        budget.threads(),
        index -> {
          Solution solution = solutions.apply(index);
          if (solution.ending() != Ending.INTERRUPTED) {
            tally.add(index, solution);
          }
          return goOn.test(index);
        },
        progress::report);
    return tally;
  }

  /** The budget of one of so many solves that run side by side. */
  private static Budget each(Budget budget, long count) {
    return budget.withThreads((int) Math.max(1, budget.threads() / Math.max(1, count)));
  }

  private static Statistics whole(
      Method method, CostTally tally, LongFunction<Combination> combinations) {
    List<Combination> hardest = tally.hardest().stream().map(combinations::apply).toList();
    return new Statistics(
        method,
        tally.counts(),
        tally.gaps(),
        new Worst(tally.provedWorst(), tally.worstSeen(), hardest));
  }

  private static int mostHardest(Lock lock) {
    return Math.max(1, Math.min(10, 10_000 / lock.shape().size()));
  }
}
