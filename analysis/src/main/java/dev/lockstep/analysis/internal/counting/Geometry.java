package dev.lockstep.analysis.internal.counting;

import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.grid.internal.anchored.UniquePlan;
import dev.lockstep.grid.internal.convex.ConvexSolver;

/**
 * What a family's sets are on every shape. Boxes say so themselves; any other family vouches for it
 * by bringing a solver that is right for no other sets.
 */
public enum Geometry {
  BOXES,
  WRAPPING_BOXES,
  ANCHORED_BOXES,
  CONVEX,
  UNKNOWN;

  public static Geometry of(RotationFamily family) {
    for (Solver solver : family.solvers()) {
      if (solver instanceof UniquePlan) {
        return ANCHORED_BOXES;
      }
      if (solver instanceof ConvexSolver) {
        return CONVEX;
      }
    }
    return Boxes.of(family)
        .map(boxes -> boxes == Boxes.PLAIN ? BOXES : WRAPPING_BOXES)
        .orElse(UNKNOWN);
  }
}
