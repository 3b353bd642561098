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
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.grid.CustomSets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What each step of {@code auto} is worth: a lock that it is there for, with it and without. */
final class Methods {
  private static final Budget LIMIT = Budget.seconds(3);

  private Methods() {}

  static void report() {
    System.out.printf(
        "%nOne lock each, %s s: plan / bound, and the time of a proof.%n", Samples.seconds(LIMIT));
    Samples.warmUp();
    Markdown.heading("step", "lock", "with it", "without");
    Rules up = Rules.none().withDirection(Direction.UP);
    report("repack", "50×50, scrambled by 150", Samples.scrambledGrid(50, 10, 150, 0));
    report("lift-search", "6×6 torus", random("torus", Rules.none(), 10, 6, 6));
    report("anneal", "30×30, up", random("rectangle", up, 10, 30, 30));
    report("tiles", "10×10, convex", random("convex", Rules.none(), 10, 10, 10));
    report(
        "beam",
        "1,000 dials, width 10",
        random("interval", Rules.none().withMaxWidth(10), 10, 1000));
    report(
        "window",
        "1,000 dials, width 5",
        random("interval", Rules.none().withMaxWidth(5), 10, 1000));
    report(
        "stand-in", "60×60, up, flicks of 2", random("rectangle", up.withMaxSteps(2), 10, 60, 60));
    report("search", "21 lights, 100 random sets", randomSets(21, 2, 100, Rules.none()));
    report("prices", "100×100, scrambled by 100", Samples.scrambledGrid(100, 10, 100, 0));
    report("program", "5×5, up", random("rectangle", up, 10, 5, 5));
    report(
        "leftover",
        "20×20, flicks of any length",
        random("rectangle", Rules.none().withMaxSteps(Rules.ANY_STEPS), 10, 20, 20));
    report(
        "basis",
        "14 dials, N = 12, 30 random sets, any flicks",
        randomSets(14, 12, 30, Rules.none().withMaxSteps(Rules.ANY_STEPS)));
  }

  /** A row on which each set holds about half the dials. */
  private static Problem randomSets(int dials, int modulus, int sets, Rules rules) {
    SplittableRandom random = new SplittableRandom(1);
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
    return random(Lock.row(dials, modulus), CustomSets.of(drawn), rules);
  }

  private static Problem random(String family, Rules rules, int modulus, int... lengths) {
    return random(Lock.of(Shape.of(lengths), modulus), Families.named(family), rules);
  }

  private static Problem random(Lock lock, RotationFamily family, Rules rules) {
    return Problem.of(
        lock, family, rules, Combination.zeros(lock.shape()), Samples.uniform(lock, 0));
  }

  private static void report(String step, String lock, Problem problem) {
    Portfolio all = AutoSolver.withGeneral("auto", problem.family().solvers());
    Portfolio without = all.upTo(name -> name.equals(step) ? 0 : all.lifetime().applyAsLong(name));
    Markdown.row(
        List.of(
            "`" + step + "`",
            lock,
            cell(problem.solve(all, LIMIT)),
            cell(problem.solve(without, LIMIT))));
  }

  private static String cell(Solution solution) {
    return PlugIns.cell(solution)
        + (Grids.isProved(solution)
            ? " in %.2f s".formatted(solution.elapsed().toMillis() / 1e3)
            : "");
  }
}
