package dev.lockstep.core.internal.boxes;

import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.Turns;
import java.math.RoundingMode;

/** A box in d axes changes 2^d corners, so no plan beats what they need in all, over 2^d. */
public final class CornerWeight {
  private CornerWeight() {}

  /** The bound from some or all of a problem's {@link Differences#corners}, under any rules. */
  public static long bound(Problem problem, long[] corners) {
    long needed = 0;
    for (long corner : corners) {
      long distance = Turns.distance(problem.lock(), corner);
      needed = LongMath.saturatedAdd(needed, problem.rules().rotations(distance));
    }
    return LongMath.divide(needed, perBox(problem), RoundingMode.CEILING);
  }

  /** Proves the {@link #bound}, with prices if these are all corners of plain boxes. */
  public static void prove(Problem problem, long[] corners, Attempt attempt) {
    TableView view = TableView.along(problem.shape(), View.JUMPS);
    boolean all = corners.length == view.size();
    attempt.proveByPrices(
        bound(problem, corners),
        () -> all ? Prices.of(perBox(problem), view.pricedEvenly(1, 1)) : Prices.of(1));
  }

  private static long perBox(Problem problem) {
    return 1L << SubProblems.longAxes(problem.shape()).length;
  }
}
