package dev.lockstep.grid.internal.lifts;

import dev.lockstep.core.Problem;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.Lifts;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The light lifts of a plain grid: k rectangles make a corner matrix of weight at most 4k. */
public final class RectangleLifts implements LightLifts {
  private final Corners corners;
  private final Lifts matrices;

  /** The lifts of a problem with this lightest corner matrix. */
  public RectangleLifts(Problem problem, long[] lightest) {
    this.corners = Corners.of(problem.shape());
    this.matrices =
        new Lifts(corners, problem.lock().wraps() ? problem.lock().modulus() : 0, lightest);
  }

  @Override
  public boolean visit(
      LongSupplier mostCost, long steps, BooleanSupplier stop, Consumer<long[]> visitor) {
    return matrices.visit(
        () -> 4 * mostCost.getAsLong(),
        steps,
        stop,
        matrix -> visitor.accept(corners.dials(matrix)));
  }

  @Override
  public void spend(long steps) {
    matrices.spend(steps);
  }
}
