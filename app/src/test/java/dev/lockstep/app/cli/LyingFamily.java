package dev.lockstep.app.cli;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A plug-in of intervals whose solver claims that two dials can never turn as one. */
public final class LyingFamily implements RotationFamily, Solver {
  /** For the service loader. */
  public LyingFamily() {}

  @Override
  public String name() {
    return "liar";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return Intervals.all().sets(shape, maxWidth);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return Intervals.all().cost(shape, set);
  }

  @Override
  public List<Solver> solvers() {
    return List.of(this);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    int turned = Long.signum(problem.difference(0)) + Long.signum(problem.difference(1));
    attempt.proveBound(turned, () -> Explanation.of("Each dial turns alone."));
  }
}
