package dev.lockstep.analysis;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Intervals whose only solver of their own, "suspect", does what a test tells it. */
record WithSolver(BiConsumer<Problem, Attempt> work) implements RotationFamily {
  @Override
  public String name() {
    return "tested";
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
    return List.of(
        new Solver() {
          @Override
          public String name() {
            return "suspect";
          }

          @Override
          public Optional<String> objection(Problem problem) {
            return Optional.empty();
          }

          @Override
          public void solve(Problem problem, Attempt attempt) {
            work.accept(problem, attempt);
          }
        });
  }
}
