package dev.lockstep.grid.internal.packing;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.matrix.Groups;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The best of two plans of rectangles, piece by piece: Whitley's partition crossover.
 *
 * <p>The rectangles on which they differ fall into groups that share no corner. Within a group both
 * plans make the same corners, so either side will do, and the cheaper is taken.
 */
public final class PartitionCrossover {
  private PartitionCrossover() {}

  public static Plan of(Problem problem, Plan first, Plan second) {
    Map<DialSet, long[]> turns = new LinkedHashMap<>();
    for (int side = 0; side < 2; side++) {
      for (Rotation move : (side == 0 ? first : second).moves()) {
        turns.computeIfAbsent(move.set(), set -> new long[2])[side] += move.turns();
      }
    }
    Corners corners = Corners.of(problem.shape());
    Groups groups = new Groups(corners.size());
    turns.forEach(
        (set, both) -> {
          if (both[0] != both[1]) {
            int[] at = corners.round(set);

            for (int corner : at) {
              groups.join(at[0], corner);
            }
          }
        });
    long[] saving = new long[corners.size()];
    turns.forEach(
        (set, both) ->
            saving[groups.of(corners.round(set)[0])] += Math.abs(both[0]) - Math.abs(both[1]));
    Plan.Builder plan = Plan.builder(first.size());
    turns.forEach(
        (set, both) -> plan.add(set, both[saving[groups.of(corners.round(set)[0])] >= 0 ? 1 : 0]));
    return plan.build();
  }
}
