package dev.lockstep.grid.internal.lifts;

import com.google.common.collect.Comparators;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.internal.natives.NativeLinearSolver;
import dev.lockstep.grid.internal.lifts.BoxPrices.Box;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The linear program that builds a lift from the fewest fractional turns, for one lift after
 * another. Its duals go to the {@link BoxPrices}. It starts with single dials, and takes in other
 * boxes as they collect too much. OR-Tools must be loaded.
 */
final class FractionalPlans implements AutoCloseable {
  private static final double TOO_MUCH = 1 + 1e-6;

  private record Counts(MPVariable up, MPVariable down) {}

  private final BoxPrices prices;
  private final NativeLinearSolver glop = new NativeLinearSolver();
  private final MPSolver program;
  private final Map<Box, Counts> counts = new LinkedHashMap<>();
  private double scale = 1;
  private boolean watched;

  FractionalPlans(BoxPrices prices) {
    this.prices = prices;
    this.program = glop.openGlop(prices.shape.size(), true);
    prices.boxes.stream().filter(box -> box.set.width(prices.shape) == 1).forEach(this::add);
  }

  private void add(Box box) {
    counts.put(box, new Counts(count(box, 1), count(box, -1)));
  }

  private MPVariable count(Box box, int sign) {
    return glop.add(1, box.rows, i -> (double) (sign * box.steps[i]));
  }

  /**
   * Solves the program, or only until its bound is enough, and keeps the prices.
   *
   * @param attempt the same at every call
   * @return false if the attempt ended first
   */
  boolean solve(long[] lift, long enough, Attempt attempt) {
    if (!watched) {
      watched = true;
      glop.cancelWhen(attempt::isOver);
    }
    long[] wanted = prices.differences(lift);
    scale = Math.max(1, Arrays.stream(wanted).map(Math::abs).max().orElse(1) / 100.0);
    for (int row = 0; row < wanted.length; row++) {
      glop.want(row, wanted[row] / scale);
    }
    while (!attempt.isOver()) {
      program.setTimeLimit(Math.max(1, attempt.remaining().timeLimit().toMillis()));
      if (program.solve() != MPSolver.ResultStatus.OPTIMAL) {
        break;
      }
      double[] duals = glop.duals();
      double[] checked = prices.checked(duals);
      List<Box> missing = richest(duals);
      if (missing.isEmpty() || BoxPrices.worth(wanted, checked) > enough - 1) {
        prices.keep(checked);
        return true;
      }
      missing.forEach(this::add);
    }
    return false;
  }

  private List<Box> richest(double[] duals) {
    return prices.boxes.stream()
        .filter(box -> box.collects(duals) > TOO_MUCH && !counts.containsKey(box))
        .collect(
            Comparators.greatest(
                duals.length, Comparator.comparingDouble(box -> box.collects(duals))));
  }

  /** The signed turns of each box in the last solution. */
  Map<DialSet, Double> turns() {
    Map<DialSet, Double> turns = new LinkedHashMap<>();
    counts.forEach(
        (box, count) ->
            turns.put(box.set, scale * (count.up.solutionValue() - count.down.solutionValue())));
    return turns;
  }

  @Override
  public void close() {
    glop.close();
  }
}
