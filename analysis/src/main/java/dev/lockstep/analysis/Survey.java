package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.analysis.internal.work.Workers;
import dev.lockstep.core.Budget;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CrossCheck} of many locks, on all the budget's threads. Immutable.
 *
 * <p>It ends at the first disagreement, or when the thread is interrupted, and then covers the
 * locks finished so far. The time limit holds for each solver on each lock.
 */
public final class Survey {
  private static final long MOST_LOCKS = 100_000_000;

  /** An objection may depend on the combination, so a solver is asked about so many. */
  private static final int LOCKS_ASKED = 20;

  /**
   * What one solver did.
   *
   * @param solver its name
   * @param locks how many it ran on
   * @param proved how many of them it proved optimal or infeasible
   * @param plans how many it found a plan for
   * @param totalCost the sum of the costs of those plans
   * @param totalBound the sum of its lower bounds on the same locks
   * @param time how long it ran in all
   */
  public record Tally(
      String solver,
      long locks,
      long proved,
      long plans,
      double totalCost,
      double totalBound,
      Duration time) {
    private static Tally of(CrossCheck.Run run) {
      Solution solution = run.solution();
      boolean plan = solution.hasPlan();
      return new Tally(
          run.solver(),
          1,
          run.isProved() ? 1 : 0,
          plan ? 1 : 0,
          plan ? (double) solution.cost() : 0,
          plan ? (double) solution.lowerBound() : 0,
          solution.elapsed());
    }

    private Tally plus(Tally other) {
      return new Tally(
          solver,
          locks + other.locks,
          proved + other.proved,
          plans + other.plans,
          totalCost + other.totalCost,
          totalBound + other.totalBound,
          time.plus(other.time));
    }
  }

  private final List<String> order = new ArrayList<>();
  private final Map<String, Tally> tallies = new HashMap<>();
  private final Map<String, CrossCheck.Skipped> skipped = new HashMap<>();
  private final Consumer<CrossCheck> listener;

  /** Null for all solvers. */
  private final @Nullable List<Solver> chosen;

  /** Checks that ended before an earlier one did, by number. */
  private final SortedMap<Long, CrossCheck> early = new TreeMap<>();

  private long handed;
  private long locks;
  private long confirmed;
  private long disagreementIndex = Long.MAX_VALUE;
  private @Nullable CrossCheck disagreement;

  private Survey(
      Population population, @Nullable List<Solver> chosen, Consumer<CrossCheck> listener) {
    this.listener = listener;
    this.chosen = chosen;
    (chosen == null ? Solvers.of(population.family()) : chosen)
        .forEach(one -> order.add(one.name()));
    order.add(Solvers.auto().name());
  }

  /**
   * Checks the way from all zeros to every combination.
   *
   * @throws InvalidInputException if there are more than 10^8
   */
  public static Survey ofAll(Population population, Budget budget, Progress progress) {
    return ofAll(population, budget, progress, check -> {});
  }

  /** The same, handing each lock's check to a listener: in order, and one call at a time. */
  public static Survey ofAll(
      Population population, Budget budget, Progress progress, Consumer<CrossCheck> listener) {
    return Setup.all(population).run(budget, progress, listener);
  }

  /**
   * Checks locks with a random start and target, which the budget's seed fixes.
   *
   * @throws InvalidInputException if the count is below 1
   */
  public static Survey ofRandom(
      Population population, long count, Budget budget, Progress progress) {
    return ofRandom(population, count, budget, progress, check -> {});
  }

  /** The same, handing each lock's check to a listener: in order, and one call at a time. */
  public static Survey ofRandom(
      Population population,
      long count,
      Budget budget,
      Progress progress,
      Consumer<CrossCheck> listener) {
    return Setup.random(population, count, budget.seed()).run(budget, progress, listener);
  }

  /**
   * The locks and solvers of a survey. It is checked when it is made, so that a series over several
   * shapes can be refused before any of it runs. Immutable.
   *
   * <pre>{@code
   * Survey.Setup.random(population, 5, seed)
   *     .withSolvers(List.of(Solvers.program(), Solvers.search()))
   *     .run(budget, Progress.NONE, check -> {});
   * }</pre>
   */
  public static final class Setup {
    private final Population population;
    private final long locks;
    private final LongFunction<Problem> problems;
    private final @Nullable List<Solver> chosen;

    private Setup(
        Population population,
        long locks,
        LongFunction<Problem> problems,
        @Nullable List<Solver> chosen) {
      this.population = population;
      this.locks = locks;
      this.problems = problems;
      this.chosen = chosen;
    }

    /**
     * Every solver, on the way from all zeros to every combination.
     *
     * @throws InvalidInputException if there are more than 10^8
     */
    public static Setup all(Population population) {
      require(
          population.size() <= MOST_LOCKS,
          "%s have more than %s combinations, too many to compare all; draw random ones instead",
          population.lock(),
          MOST_LOCKS);
      return new Setup(
          population,
          population.size(),
          index -> population.problem(population.combination(index)),
          null);
    }

    /**
     * Every solver, on locks with a random start and target.
     *
     * @throws InvalidInputException if the count is below 1
     */
    public static Setup random(Population population, long count, long seed) {
      require(count >= 1, "the number of random locks is %s, but must be at least 1", count);
      return new Setup(
          population,
          count,
          index ->
              population.problem(
                  population.draw(seed, 2 * index), population.draw(seed, 2 * index + 1)),
          null);
    }

    /**
     * These locks with only these solvers, which may include {@link Solvers#auto}. One that objects
     * to just some of the locks is skipped on those.
     *
     * @throws InvalidInputException if there is none, or one takes none of the first 20 locks
     */
    public Setup withSolvers(List<Solver> solvers) {
      require(!solvers.isEmpty(), "there is no solver to compare");
      for (Solver solver : solvers) {
        Optional<String> objection = problems.apply(0).objectionOf(solver);
        require(
            objection.isEmpty()
                || LongStream.range(1, Math.min(locks, LOCKS_ASKED))
                    .anyMatch(index -> problems.apply(index).objectionOf(solver).isEmpty()),
            "solver %s cannot take these locks of shape %s: %s",
            solver.name(),
            population.lock().shape(),
            objection.orElse(""));
      }
      return new Setup(population, locks, problems, List.copyOf(solvers));
    }

    /** How many locks there are to check. */
    public long locks() {
      return locks;
    }

    /** Checks the locks, handing each check to a listener: in order, and one call at a time. */
    public Survey run(Budget budget, Progress progress, Consumer<CrossCheck> listener) {
      return new Survey(population, chosen, listener).run(locks, problems, budget, progress);
    }

    /** Such as {@code 5 locks of 4 dials with 10 symbols, family interval, direction BOTH}. */
    @Override
    public String toString() {
      return locks + " locks of " + population;
    }
  }

  /** How many locks were checked. */
  public long locks() {
    return locks;
  }

  /** On how many of them at least two solvers proved the same answer. */
  public long confirmed() {
    return confirmed;
  }

  /** The solvers that ran on some lock, in the order in which they are listed. */
  public List<Tally> tallies() {
    return tallies.values().stream()
        .sorted(Comparator.comparing(tally -> order.indexOf(tally.solver())))
        .toList();
  }

  /** The solvers that were skipped on some lock or on all, each with an objection it made. */
  public List<CrossCheck.Skipped> skipped() {
    return skipped.values().stream()
        .sorted(Comparator.comparing(skip -> order.indexOf(skip.solver())))
        .toList();
  }

  /** The first lock on which solvers disagreed. */
  public Optional<CrossCheck> disagreement() {
    return Optional.ofNullable(disagreement);
  }

  private Survey run(long count, LongFunction<Problem> problems, Budget budget, Progress progress) {
    Budget each = count == 1 ? budget : budget.withThreads(1);
    progress.report(0, count);
    // The first lock goes alone, so that threads do not each build the table of exhaustive search.
    if (add(0, CrossCheck.run(problems.apply(0), chosen, each, true))) {
      Workers.run(
          count - 1,
          budget.threads(),
          index -> add(index + 1, CrossCheck.run(problems.apply(index + 1), chosen, each, false)),
          (done, total) -> progress.report(done + 1, count));
    }
    early.values().forEach(listener);
    early.clear();
    return this;
  }

  private synchronized boolean add(long index, CrossCheck check) {
    if (check.agree() && Thread.currentThread().isInterrupted()) {
      return false;
    }
    locks++;
    early.put(index, check);
    while (early.containsKey(handed)) {
      listener.accept(early.remove(handed++));
    }
    check.runs().forEach(run -> tallies.merge(run.solver(), Tally.of(run), Tally::plus));
    check.skipped().forEach(skip -> skipped.putIfAbsent(skip.solver(), skip));
    confirmed += check.isConfirmed() ? 1 : 0;
    if (!check.agree() && index < disagreementIndex) {
      disagreementIndex = index;
      disagreement = check;
    }
    return check.agree();
  }

  /** Such as {@code 100 locks, 100 confirmed, no disagreement}. */
  @Override
  public String toString() {
    String verdict = disagreement == null ? "no disagreement" : "a disagreement";
    return locks + " locks, " + confirmed + " confirmed, " + verdict;
  }
}
