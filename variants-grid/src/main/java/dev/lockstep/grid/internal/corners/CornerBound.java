package dev.lockstep.grid.internal.corners;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.CornerCount;
import dev.lockstep.core.internal.explain.Simplest;
import java.util.Arrays;
import java.util.Optional;

/** No plan is shorter than a quarter of the weight of the {@link LightestMatrix}. */
public final class CornerBound {
  private CornerBound() {}

  /** Whether there is a choice of lifts, for which OR-Tools solves a flow. */
  public static boolean needsFlow(Lock lock) {
    return lock.wraps() && lock.modulus() > 2;
  }

  /** Proves the corner bound, which holds under any rules, and returns its matrix. */
  @CanIgnoreReturnValue
  public static Optional<long[]> prove(Problem problem, Attempt attempt) {
    return prove(problem, Corners.of(problem.shape()).matrix(problem), attempt);
  }

  public static Optional<long[]> prove(Problem problem, long[] nearest, Attempt attempt) {
    Lock lock = problem.lock();
    Corners corners = Corners.of(problem.shape());
    TableView view = TableView.along(problem.shape(), View.JUMPS);
    CornerWeight.prove(problem, nearest, attempt);
    if (!needsFlow(lock)) {
      return Optional.of(nearest);
    }
    Optional<long[]> lightest = LightestMatrix.of(corners, lock.modulus(), nearest, attempt);
    lightest.ifPresent(
        matrix -> {
          long bound = (Corners.weight(matrix) + 3) / 4;
          attempt.proveBound(
              bound,
              Simplest.or(problem, bound, () -> CornerCount.ofLightest(problem, matrix)),
              () -> prices(view, corners, lock.modulus(), matrix));
        });
    return lightest;
  }

  /**
   * The tolls cancel on every rectangle, and make each corner cheapest the way that the matrix
   * takes it.
   */
  private static Prices prices(TableView view, Corners corners, long modulus, long[] lightest) {
    Potentials potentials = Potentials.of(corners, modulus, lightest);
    long[] up = new long[lightest.length];
    long[] down = new long[lightest.length];
    Arrays.setAll(up, corner -> modulus - potentials.toll(corner));
    Arrays.setAll(down, corner -> modulus + potentials.toll(corner));
    return Prices.of(4 * modulus, view.priced(up, down));
  }
}
