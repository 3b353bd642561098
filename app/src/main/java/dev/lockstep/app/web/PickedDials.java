package dev.lockstep.app.web;

import com.google.common.base.Splitter;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.Optional;
import java.util.OptionalLong;

/** Whether dials that a person picked may turn together. */
final class PickedDials {
  private PickedDials() {}

  /**
   * What one turn of some dials costs; empty if the family or the width limit forbids it.
   *
   * @param numbers the dials between commas, from 1 in reading order
   */
  static OptionalLong cost(Problem problem, String numbers) {
    Shape shape = problem.shape();
    DialSet.Listed listed =
        DialSet.of(
            Splitter.on(',')
                .splitToStream(numbers)
                .mapToInt(
                    text -> (int) ValueParser.integer("a dial to turn", text, 1, shape.size()) - 1)
                .toArray());
    OptionalLong asBox =
        asBox(shape, listed).map(box -> LegalSets.cost(problem, box)).orElse(OptionalLong.empty());
    return asBox.isPresent() ? asBox : LegalSets.cost(problem, listed);
  }

  /** The same dials as a box, which may wrap round, if they are one. */
  private static Optional<DialSet> asBox(Shape shape, DialSet.Listed listed) {
    int[] from = new int[shape.axes()];
    int[] to = new int[shape.axes()];
    for (int axis = 0; axis < shape.axes(); axis++) {
      int length = shape.length(axis);
      boolean[] used = new boolean[length];
      for (int dial : listed.dials().toArray()) {
        used[shape.coordinate(dial, axis)] = true;
      }
      to[axis] = length - 1;
      for (int at = 0; at < length; at++) {
        int next = (at + 1) % length;
        if (used[at] && !used[next]) {
          to[axis] = at;
        } else if (!used[at] && used[next]) {
          from[axis] = next;
        }
      }
    }
    DialSet box = DialSet.box(shape.dial(from), shape.dial(to));
    return box.listed(shape).equals(listed) ? Optional.of(box) : Optional.empty();
  }
}
