package dev.lockstep.core.internal.moves;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import java.util.List;
import java.util.Optional;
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

  /**
   * The family's cheapest knob that does the same as this one; empty if there is none within the
   * width.
   */
  public static Optional<Knob> find(Problem problem, Knob like) {
    Shape shape = problem.shape();
    Optional<Knobs> knobs = problem.family().knobs(shape);
    if (knobs.isPresent()) {
      return within(shape, problem.family(), problem.rules().maxWidth(), knobs.get().alike(like));
    }
    OptionalLong cost =
        like.isGeared() || like.name().isPresent()
            ? OptionalLong.empty()
            : cost(problem, like.set());
    return cost.isPresent()
        ? Optional.of(Knob.of(like.set()).withCost(cost.getAsLong()))
        : Optional.empty();
  }

  /** The first of some knobs of a family that is within a width. */
  static Optional<Knob> within(Shape shape, RotationFamily family, int maxWidth, List<Knob> knobs) {
    return knobs.stream().filter(own -> own.width(shape, family) <= maxWidth).findFirst();
  }
}
