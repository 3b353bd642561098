package dev.lockstep.app.web;

import com.google.common.base.Splitter;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Whether dials that a person picked may turn together. */
final class PickedDials {
  private PickedDials() {}

  /**
   * What one turn of some dials costs; empty if the family or the width limit forbids it.
   *
   * @param numbers the dials between commas, from 1 in reading order
   * @param steps how far one turn moves each of them, between commas; null if all move one step
   */
  static OptionalLong cost(Problem problem, String numbers, @Nullable String steps) {
    Shape shape = problem.shape();
    int[] dials =
        Arrays.stream(integers(numbers, "a dial to turn", 1, shape.size()))
            .map(dial -> dial - 1)
            .toArray();
    if (steps != null) {
      long most = Limits.VALUE.max();
      Knob knob = Knob.geared(dials, integers(steps, "a step", -most, most));
      if (knob.isGeared()) {
        return LegalSets.find(problem, knob).stream().mapToLong(Knob::cost).findAny();
      }
    }
    DialSet.Listed listed = DialSet.of(dials);
    OptionalLong asBox =
        asBox(shape, listed).map(box -> LegalSets.cost(problem, box)).orElse(OptionalLong.empty());
    return asBox.isPresent() ? asBox : LegalSets.cost(problem, listed);
  }

  private static int[] integers(String list, String name, long least, long most) {
    return Splitter.on(',')
        .splitToStream(list)
        .mapToInt(text -> (int) ValueParser.integer(name, text, least, most))
        .toArray();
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
