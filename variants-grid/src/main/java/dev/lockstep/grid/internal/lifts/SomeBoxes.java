package dev.lockstep.grid.internal.lifts;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A family that lists only some of its boxes. A bound on it is no bound on the whole family. */
record SomeBoxes(RotationFamily whole, List<DialSet> boxes) implements RotationFamily {
  /** These boxes of the problem's family, and the single dials, with which there is a plan. */
  static SomeBoxes of(Problem problem, Stream<DialSet> boxes) {
    Stream<DialSet> singles = problem.family().sets(problem.shape(), 1);
    return new SomeBoxes(problem.family(), Stream.concat(boxes, singles).distinct().toList());
  }

  /** Builds a lift from these boxes, with so much work; empty if its values are past the limit. */
  Optional<Solution> reach(Shape shape, long[] lift, long work, Attempt attempt) {
    // The linear program's dive mostly meets the bound, before the integer program has begun.
    Portfolio programs =
        Portfolio.of("programs", List.of(DialByDial.SOLVER, new PriceSolver(), Solvers.program()));
    return SubProblems.reaching(Lock.withoutWrap(shape), this, lift)
        .map(plain -> plain.solve(programs.upTo(work), attempt.remaining()));
  }

  @Override
  public String name() {
    return whole.name();
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return boxes.stream();
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return whole.cost(shape, set);
  }

  @Override
  public boolean isPeriodic() {
    return whole.isPeriodic();
  }
}
