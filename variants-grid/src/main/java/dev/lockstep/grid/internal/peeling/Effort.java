package dev.lockstep.grid.internal.peeling;

import dev.lockstep.core.internal.steps.Pace;
import java.util.SplittableRandom;

/**
 * What a peeling may spend on doing better than the greedy pass.
 *
 * @param pace in iterations of {@link #WORK_AN_ITERATION}, which are spread evenly over the cells
 */
public record Effort(Pace pace, SplittableRandom random) {
  public static final long WORK_AN_ITERATION = 10;

  /** What the greedy pass alone takes for each cell. */
  public static final long ITERATIONS_A_CELL = 80;
}
