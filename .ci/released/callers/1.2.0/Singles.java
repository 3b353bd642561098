import dev.lockstep.core.*;
import java.util.*;
import java.util.stream.*;

/**
 * A plug-in in which each dial turns alone, with the default methods and invariants of 1.2.0. On a
 * row of two dials the second one is stuck.
 */
public final class Singles implements RotationFamily {
  @Override
  public String name() {
    return "singles";
  }

  @Override
  public boolean hasOutlines() {
    return false;
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return IntStream.range(0, loose(shape)).mapToObj(DialSet::of);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    boolean turns = set.width(shape) == 1 && set.listed(shape).dials().get(0) < loose(shape);
    return turns ? OptionalLong.of(1) : OptionalLong.empty();
  }

  @Override
  public List<Solver> solvers() {
    return List.of(new Each());
  }

  private static int loose(Shape shape) {
    return shape.size() == 2 ? 1 : shape.size();
  }

  private static final class Each implements Solver {
    @Override
    public String name() {
      return "each";
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return problem.lock().wraps() && problem.rules().direction() == Direction.BOTH
          ? Optional.empty()
          : Optional.of("it is for dials that wrap round and turn both ways");
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      int modulus = problem.lock().modulus();
      if (loose(problem.shape()) < problem.shape().size() && problem.difference(1) != 0) {
        attempt.offerInvariant(Invariant.of(modulus, 0, 1));
        return;
      }
      Plan.Builder plan = Plan.builder();
      long cost = 0;
      for (int dial = 0; dial < loose(problem.shape()); dial++) {
        long up = problem.difference(dial);
        long turns = 2 * up <= modulus ? up : up - modulus;
        plan.turn(Knob.of(DialSet.of(dial)), turns);
        cost += Math.abs(turns);
      }
      attempt.offer(plan.build());
      if (!attempt.isSettled()) {
        attempt.proveBound(cost, () -> Explanation.of("Each dial takes its shorter way."));
      }
    }
  }
}
