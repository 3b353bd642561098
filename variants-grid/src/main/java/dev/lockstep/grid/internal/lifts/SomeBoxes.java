package dev.lockstep.grid.internal.lifts;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.prices.PriceProgram;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.DialByDial;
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
  Optional<Solution> reach(Shape shape, long[] lift, double work, Attempt attempt) {
    return SubProblems.reaching(Lock.withoutWrap(shape), lift)
        .map(plain -> SubProblems.of(plain, this, shape, dial -> dial))
        .map(plain -> plain.solve(new Programs(work), attempt.remaining()));
  }

  /** The linear program's dive, which mostly meets the bound, and then the integer program. */
  private record Programs(double work) implements Solver {
    private static final double PRICE_STEPS_A_SECOND = 1e9;

    @Override
    public String name() {
      return "program";
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return Optional.empty();
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      DialByDial.ensurePlan(problem, attempt);
      PriceProgram.inSteps(problem, attempt).accept((long) (work * PRICE_STEPS_A_SECOND));
      new IntegerProgram(work).solve(problem, attempt);
    }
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
