package dev.lockstep.analysis.internal.scramble;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.BoxFamily;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.grid.AnchoredBoxes;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws among the legal moves of a problem, each equally likely. A family that is too large to list
 * is drawn from its boxes.
 */
public final class RandomKnobs {
  private static final int MOST_TRIES = 100_000;

  private final Problem problem;
  private final boolean listed;
  private final List<Knob> knobs;

  /** Lists the family, unless it has only boxes or is too large. */
  public RandomKnobs(Problem problem) {
    Shape shape = problem.shape();
    RotationFamily family = problem.family();
    int width = problem.rules().maxWidth();
    this.problem = problem;
    this.listed =
        !(family instanceof BoxFamily || family instanceof AnchoredBoxes)
            && family.count(shape, width) <= Limits.SETS.max();
    this.knobs =
        listed ? SetList.stream(shape, family, width).filter(this::isLegal).toList() : List.of();
  }

  /**
   * One move.
   *
   * @throws InvalidInputException if no legal one is found
   */
  public Knob draw(SplittableRandom random) {
    if (!knobs.isEmpty()) {
      return knobs.get(random.nextInt(knobs.size()));
    }
    for (int tries = 0; !listed && tries < MOST_TRIES; tries++) {
      Knob box = Knob.of(box(random));
      if (isLegal(box)) {
        return box;
      }
    }
    throw refusal("no move was found that the family and the rules allow");
  }

  private boolean isLegal(Knob knob) {
    return LegalSets.find(problem, knob).isPresent();
  }

  private DialSet box(SplittableRandom random) {
    Shape shape = problem.shape();
    boolean anchored = problem.family() instanceof AnchoredBoxes;
    int first = 0;
    int last = 0;
    for (int axis = 0; axis < shape.axes(); axis++) {
      int dials = shape.length(axis);
      int from;
      int length;
      // A side that goes all the way round is one side, wherever it begins.
      do {
        from = anchored ? 0 : random.nextInt(dials);
        length = 1 + random.nextInt(Math.min(dials, problem.rules().maxWidth()));
      } while (from + length > dials && (length == dials || !problem.family().isPeriodic()));
      first += from * shape.stride(axis);
      last += (from + length - 1) % dials * shape.stride(axis);
    }
    return DialSet.box(first, last);
  }
}
