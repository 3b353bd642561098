package dev.lockstep.core;

import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Borrowing;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * A solver that gets no help from the others of its family, so that what it proves is its own.
 *
 * @param least no plan costs less, as another solver has proved; else 0
 */
record Alone(Solver solver, long least) implements Solver {
  /** A plug-in's solver that has matched the least cost gets this part of the time to prove it. */
  private static final int PROVING_SHARE = 10;

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Set<Feature> features() {
    return solver.features();
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return solver.objection(problem);
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (DialByDial.blocked(problem).isPresent()) {
      // Seeing a blocked dial is one method, so one name gets it. The program has its own way.
      if (isFirst(problem)) {
        DialByDial.refute(problem, attempt);
      }
      if (attempt.isSettled() || !(solver instanceof IntegerProgram)) {
        return;
      }
    }
    BooleanSupplier spent = Portfolio.isPlugIn(solver) ? afterGrace(attempt) : () -> false;
    Stints.Stint outer = attempt.stints().rest();
    Loop.run(Borrowing.without(solver), problem, attempt.sideAlone(spent, new Watch(problem)));
    attempt.stints().end(outer);
  }

  private boolean isFirst(Problem problem) {
    return Solvers.of(problem.family()).stream()
        .filter(other -> problem.objectionOf(other).isEmpty())
        .limit(1)
        .allMatch(first -> first.name().equals(name()));
  }

  private BooleanSupplier afterGrace(Attempt attempt) {
    Clock clock = attempt.clock();
    long grace = clock.left() / PROVING_SHARE;
    AtomicLong matched = new AtomicLong(Long.MAX_VALUE);
    return () -> {
      Findings.Found found = attempt.findings().found();
      return found != null
          && found.cost() <= least
          && clock.elapsed() - matched.accumulateAndGet(clock.elapsed(), Math::min) > grace;
    };
  }

  /**
   * Keeps the other solvers out of one attempt. There are three ways to reach one: by delegating to
   * it, by calling it with the attempt, and by a solve of the same lock within the attempt's
   * budget.
   */
  final class Watch {
    private final Problem problem;
    private final List<Solver> others = new ArrayList<>(List.of(Solvers.auto()));
    private volatile boolean helped;

    private Watch(Problem problem) {
      this.problem = problem;
      others.addAll(Solvers.of(problem.family()));
      others.removeIf(other -> other.getClass().isInstance(solver));
    }

    /** What runs in place of a solver that is delegated to. */
    Optional<Solver> passOn(Solver next) {
      if (next instanceof Portfolio many) {
        List<Solver> own = many.own().stream().flatMap(one -> passOn(one).stream()).toList();
        return Optional.of(new Portfolio(many.name(), own, List.of(), many.lifetime(), least));
      }
      return isOther(next.getClass()) ? Optional.empty() : Optional.of(Borrowing.without(next));
    }

    /** Hears of a solve that was made within the attempt's budget. */
    void hear(Problem part, Solution answer) {
      if (part.start().equals(problem.start())
          && part.target().equals(problem.target())
          && others.stream().anyMatch(other -> other.name().equals(answer.solver()))) {
        helped = true;
      }
    }

    /** Whether a proof that the calling thread reports is another solver's, by way of a plug-in. */
    boolean isBorrowed() {
      return Portfolio.isPlugIn(solver)
          && (helped
              || StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                  .walk(calls -> calls.anyMatch(call -> isOther(call.getDeclaringClass()))));
    }

    private boolean isOther(Class<?> type) {
      return others.stream().anyMatch(other -> other.getClass() == type);
    }
  }
}
