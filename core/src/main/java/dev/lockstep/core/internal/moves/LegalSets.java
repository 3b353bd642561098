package dev.lockstep.core.internal.moves;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Problem;
import java.util.OptionalLong;

/** Which sets a problem lets turn. */
public final class LegalSets {
  private LegalSets() {}

  /** What one turn of a set costs; empty if the family or the width limit forbids it. */
  public static OptionalLong cost(Problem problem, DialSet set) {
    OptionalLong cost = problem.family().cost(problem.shape(), set);
    return cost.isPresent()
            && problem.family().width(problem.shape(), set) <= problem.rules().maxWidth()
        ? cost
        : OptionalLong.empty();
  }
}
