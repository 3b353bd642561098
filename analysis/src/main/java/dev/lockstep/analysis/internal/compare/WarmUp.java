package dev.lockstep.analysis.internal.compare;

import dev.lockstep.analysis.internal.work.Deadline;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.steps.DirectSolver;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.line.Intervals;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs a solver off the clock before it is first timed in a process, so that its times hold neither
 * the loading of classes and OR-Tools nor most of the compiler's work.
 */
public final class WarmUp {
  private static final Duration TIME = Duration.ofMillis(100);

  /** The general solvers practise on this, since the search keeps the table of the last lock. */
  private static final Problem ROW =
      Problem.of(Lock.row(3, 9), Intervals.all(), Combination.of(0, 0, 0), Combination.of(4, 8, 2));

  private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

  private WarmUp() {}

  /** Prepares a solver that has no objection to the problem. A plug-in's runs just once. */
  public static void before(Solver solver, Problem problem, Budget budget) {
    if (!WARM.add(solver.getClass().getName() + " " + solver.name())) {
      return;
    }
    if (!(solver instanceof DirectSolver)) {
      offTheRecord(OrTools::load);
    }
    boolean general =
        !Portfolio.isPlugIn(solver)
            && problem.family().solvers().stream().noneMatch(solver.getClass()::isInstance)
            && ROW.objectionOf(solver).isEmpty();
    Solver alone =
        solver.equals(Solvers.auto()) ? solver : Solvers.alone(solver, OptionalLong.empty());
    // The row is solved to the end, so that every class is loaded. The user's lock may be hard.
    Budget brief =
        Budget.standard()
            .withThreads(budget.threads())
            .withTimeLimit(general ? Budget.standard().timeLimit() : TIME)
            .withListener(best -> {});
    Runnable solve = () -> (general ? ROW : problem).solve(alone, brief);
    offTheRecord(solve);
    Deadline end = Deadline.after(TIME);
    while (!Portfolio.isPlugIn(solver) && !end.hasPassed()) {
      offTheRecord(solve);
    }
  }

  private static void offTheRecord(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      // If the fault concerns the timed run, that will meet it too, and report it.
    }
  }
}
