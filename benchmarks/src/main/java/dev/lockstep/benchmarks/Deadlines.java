package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import java.time.Duration;
import java.util.List;

/** How late a solve ends, on locks so large that the limit cuts into one stage or another. */
final class Deadlines {
  private static final List<Long> LIMIT_MILLIS = List.of(0L, 300L, 1000L, 3000L, 10_000L);
  private static final Rules UP = Rules.none().withDirection(Direction.UP);

  private Deadlines() {}

  static void report() {
    Markdown.heading("family", "shape", "rules", "solver", "most past the limit");
    report("interval", Rules.none(), Solvers.program(), 500);
    report("interval", Rules.none(), Solvers.search(), 7);
    report("interval", Rules.none().withMaxWidth(5), Solvers.auto(), 1_000_000);
    report("arc", Rules.none().withMaxWidth(4), Solvers.auto(), 100_000);
    report("rectangle", Rules.none(), Solvers.program(), 25, 25);
    report("rectangle", Rules.none(), Solvers.auto(), 2000, 2000);
    report("rectangle", UP, Solvers.auto(), 1000, 1000);
    report("rectangle", Rules.none(), Solvers.auto(), 100, 100, 100);
    report("torus", Rules.none(), Solvers.program(), 18, 18);
    report("torus", UP, Solvers.auto(), 250, 250);
    report("torus", Rules.none(), Solvers.auto(), 30, 30, 30);
    report("torus", Rules.none(), Solvers.auto(), 1000, 1000);
    report("torus", Rules.none(), Solvers.auto(), 2000, 2000);
    report("convex", Rules.none(), Solvers.auto(), 5, 6);
    report("convex", Rules.none(), Solvers.auto(), 60, 60);
    report("convex", Rules.none(), Solvers.auto(), 1000, 1000);
  }

  private static void report(String family, Rules rules, Solver solver, int... lengths) {
    Lock lock = Lock.of(Shape.of(lengths), 10);
    Combination zeros = Combination.zeros(lock.shape());
    Problem problem =
        Problem.of(lock, Families.named(family), rules, zeros, Samples.uniform(lock, 1));
    long most = 0;
    for (long limit : LIMIT_MILLIS) {
      long started = System.nanoTime();
      problem.solve(solver, Budget.standard().withTimeLimit(Duration.ofMillis(limit)));
      most = Math.max(most, (System.nanoTime() - started) / 1_000_000 - limit);
    }
    Markdown.row(
        List.of(
            family,
            "" + lock.shape(),
            rules.equals(Rules.none()) ? "none" : "" + rules,
            solver.name(),
            "%.2f s".formatted(most / 1e3)));
  }
}
