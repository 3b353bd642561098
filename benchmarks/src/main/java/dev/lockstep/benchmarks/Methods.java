package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.grid.CustomSets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * What each method of {@code auto} is worth: locks that it is there for, with it and without. The
 * variable BENCH_METHODS picks some, as in {@code beam,window}.
 */
final class Methods {
  private static final int SEEDS = 20;
  private static final List<Duration> LIMITS =
      List.of(Duration.ofMillis(200), Duration.ofSeconds(1));

  private static final Rules NONE = Rules.none();
  private static final Rules UP = NONE.withDirection(Direction.UP);
  private static final Rules FLICKS = NONE.withMaxSteps(Rules.ANY_STEPS);

  /** Makes a lock from a size and a seed. */
  private interface Locks extends BiFunction<Integer, Integer, Problem> {}

  /** A method by its name in a {@link Portfolio}, and the locks for it. */
  private record Trial(String method, String kind, Locks locks, List<Integer> sizes) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("repack", "n×n, scrambled by 3n", Methods::scrambled, List.of(20, 50, 100)),
          new Trial("crossover", "n×n, scrambled by 3n", Methods::scrambled, List.of(20, 50, 100)),
          new Trial("anneal", "n×n, up", grids("rectangle", UP), List.of(10, 30, 60)),
          new Trial(
              "split-merge",
              "n×n, width 3",
              grids("rectangle", NONE.withMaxWidth(3)),
              List.of(10, 30, 60)),
          new Trial("tiles", "n×n, convex", grids("convex", NONE), List.of(6, 10, 16)),
          new Trial("band-search", "n×n, convex", grids("convex", NONE), List.of(30, 60, 120)),
          new Trial("middle", "n×n, convex", grids("convex", NONE), List.of(24, 40, 80)),
          new Trial(
              "beam", "n dials, width 10", rows(NONE.withMaxWidth(10)), List.of(100, 1000, 10_000)),
          new Trial(
              "window", "n dials, width 5", rows(NONE.withMaxWidth(5)), List.of(100, 300, 1000)),
          new Trial(
              "stand-in",
              "n×n, up, flicks of 2",
              grids("rectangle", UP.withMaxSteps(2)),
              List.of(15, 30, 60)),
          new Trial("leftover", "n×n, any flicks", grids("rectangle", FLICKS), List.of(6, 10, 16)),
          new Trial(
              "basis",
              "n dials, N = 12, 2n random sets, any flicks",
              (n, seed) -> randomSets(n, 12, 2 * n, FLICKS, seed),
              List.of(10, 14, 20)),
          new Trial(
              "search",
              "n lights, 5n random sets",
              (n, seed) -> randomSets(n, 2, 5 * n, NONE, seed),
              List.of(17, 19, 21)),
          new Trial("prices", "n×n, up", grids("rectangle", UP), List.of(10, 16, 24)),
          new Trial(
              "branch", "n×n, width 3", grids("rectangle", NONE.withMaxWidth(3)), List.of(4, 5, 6)),
          new Trial(
              "program",
              "n dials, N = 12, 2n random sets, any flicks",
              (n, seed) -> randomSets(n, 12, 2 * n, FLICKS, seed),
              List.of(7, 8, 9)));

  /** Sums over the seeds. */
  private record Totals(long plans, long bounds, long proved) {}

  private Methods() {}

  static void report() {
    System.out.printf(
        "%n%d locks a cell, each on one thread. Without the method: how much longer the plans are,"
            + " how much lower the bounds, and how many fewer are proved.%n",
        SEEDS);
    Samples.warmUp();
    Markdown.heading("method", "locks", "n", "limit", "plans", "bounds", "proofs");
    Set<String> picked =
        Set.of(System.getenv().getOrDefault("BENCH_METHODS", "all").split(",", -1));
    for (Trial trial : TRIALS) {
      if (picked.contains("all") || picked.contains(trial.method())) {
        trial.sizes().forEach(size -> LIMITS.forEach(limit -> report(trial, size, limit)));
      }
    }
  }

  /**
   * The two runs of a lock follow each other, in either order, so that the machine favours neither.
   */
  private static void report(Trial trial, int size, Duration limit) {
    List<List<Solution>> pairs =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(
                seed -> {
                  Problem problem = trial.locks().apply(size, seed);
                  List<Solution> pair = new ArrayList<>();
                  for (boolean with : seed % 2 == 0 ? List.of(true, false) : List.of(false, true)) {
                    pair.add(
                        with ? 0 : pair.size(), solve(problem, with ? "" : trial.method(), limit));
                  }
                  return pair;
                })
            .toList();
    Totals with = totals(pairs, 0);
    Totals without = totals(pairs, 1);
    Markdown.row(
        List.of(
            "`" + trial.method() + "`",
            trial.kind(),
            "%,d".formatted(size),
            limit.toMillis() / 1e3 + " s",
            "%.1f%%".formatted(100.0 * without.plans() / with.plans() - 100),
            "%.1f%%".formatted(100 - 100.0 * without.bounds() / with.bounds()),
            "%d of %d".formatted(with.proved() - without.proved(), with.proved())));
  }

  private static Solution solve(Problem problem, String leftOut, Duration limit) {
    Portfolio all = AutoSolver.withGeneral("auto", problem.family().solvers());
    return problem.solve(
        all.upTo(name -> name.equals(leftOut) ? 0 : all.lifetime().applyAsLong(name)),
        Budget.standard().withTimeLimit(limit).withThreads(1));
  }

  private static Totals totals(List<List<Solution>> pairs, int side) {
    List<Solution> solutions =
        pairs.stream()
            .filter(pair -> pair.stream().allMatch(Solution::hasPlan))
            .map(pair -> pair.get(side))
            .toList();
    return new Totals(
        solutions.stream().mapToLong(Solution::cost).sum(),
        solutions.stream().mapToLong(Solution::lowerBound).sum(),
        solutions.stream().filter(Grids::isProved).count());
  }

  private static Problem scrambled(int side, int seed) {
    return Samples.scrambledGrid(side, 10, 3 * side, seed);
  }

  private static Locks grids(String family, Rules rules) {
    return (side, seed) -> random(Lock.grid(side, side, 10), Families.named(family), rules, seed);
  }

  private static Locks rows(Rules rules) {
    return (dials, seed) -> random(Lock.row(dials, 10), Families.named("interval"), rules, seed);
  }

  /** A row on which each set holds about half the dials. */
  private static Problem randomSets(int dials, int modulus, int sets, Rules rules, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<DialSet> drawn =
        random
            .ints(1, 1 << dials)
            .distinct()
            .limit(sets)
            .<DialSet>mapToObj(
                bits ->
                    DialSet.of(
                        IntStream.range(0, dials)
                            .filter(dial -> (bits >> dial & 1) == 1)
                            .toArray()))
            .toList();
    return random(Lock.row(dials, modulus), CustomSets.of(drawn), rules, seed);
  }

  private static Problem random(Lock lock, RotationFamily family, Rules rules, int seed) {
    return Problem.of(
        lock, family, rules, Combination.zeros(lock.shape()), Samples.uniform(lock, seed));
  }
}
