package dev.lockstep.core;

import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * A solver that hands nothing over to the general methods, so that what it proves is its own.
 *
 * @param least the least cost, if another solver has proved it; else 0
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
    if (!Portfolio.isPlugIn(solver)) {
      Loop.run(Portfolio.of(name(), List.of(solver)).until(least), problem, attempt);
      DialByDial.ensurePlan(problem, attempt);
      return;
    }
    Clock clock = attempt.clock();
    long grace = clock.left() / PROVING_SHARE;
    AtomicLong matched = new AtomicLong(Long.MAX_VALUE);
    BooleanSupplier spent =
        () -> {
          Findings.Found found = attempt.findings().found();
          return found != null
              && found.cost() <= least
              && clock.elapsed() - matched.accumulateAndGet(clock.elapsed(), Math::min) > grace;
        };
    Stints.Stint outer = attempt.stints().rest();
    Loop.run(solver, problem, attempt.sideAlone(spent, this::passOn));
    attempt.stints().end(outer);
  }

  /** What becomes of a solver to which the plug-in delegates. */
  private Optional<Solver> passOn(Solver other) {
    return other.equals(Solvers.auto()) || Solvers.isGeneral(other)
        ? Optional.empty()
        : Optional.of(new Alone(other, least));
  }
}
