package dev.lockstep.app.web;

import com.google.common.base.Splitter;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dials that a person picked: whether they may turn together, and if not, why. */
final class PickedDials {
  private final Problem problem;

  /** The ways to write the dials that a family may know them by. */
  private final List<Knob> forms;

  private PickedDials(Problem problem, List<Knob> forms) {
    this.problem = problem;
    this.forms = forms;
  }

  /**
   * Reads the dials.
   *
   * @param numbers the dials between commas, from 1 in reading order
   * @param steps how far one turn moves each of them, between commas; null if all move one step
   */
  static PickedDials of(Problem problem, String numbers, @Nullable String steps) {
    Shape shape = problem.shape();
    int[] dials =
        Arrays.stream(integers(numbers, "a dial to turn", 1, shape.size()))
            .map(dial -> dial - 1)
            .toArray();
    if (steps != null) {
      long most = Limits.VALUE.max();
      Knob knob = Knob.geared(dials, integers(steps, "a step", -most, most));
      if (knob.isGeared()) {
        return new PickedDials(problem, List.of(knob));
      }
    }
    DialSet.Listed listed = DialSet.of(dials);
    Stream<DialSet> sets = Stream.concat(asBox(shape, listed).stream(), Stream.of(listed));
    return new PickedDials(problem, sets.map(Knob::of).toList());
  }

  /** What one rotation costs; empty if the family or the width limit forbids it. */
  OptionalLong cost() {
    return forms.stream()
        .flatMap(form -> LegalSets.find(problem, form).stream())
        .mapToLong(Knob::cost)
        .findFirst();
  }

  /** Why there is no {@link #cost}. */
  String objection() {
    Shape shape = problem.shape();
    RotationFamily family = problem.family();
    Optional<Knobs> knobs = family.knobs(shape);
    for (Knob form : forms) {
      boolean inFamily =
          knobs.isPresent()
              ? knobs.get().find(form).isPresent()
              : !form.isGeared() && family.cost(shape, form.set()).isPresent();
      if (inFamily) {
        return "this move is %s dials wide, but the widest allowed is %s"
            .formatted(family.width(shape, form.set()), problem.rules().maxWidth());
      }
    }
    return forms.get(0).isGeared()
        ? "no move turns these dials by these steps"
        : family.objection(shape, forms.get(0).set());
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
