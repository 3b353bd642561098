package dev.lockstep.formats.internal.picture;

import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.svg.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What there is to draw.
 *
 * @param problem the lock and its two combinations
 * @param plan empty if there is none
 * @param symbols the face that shows a value
 */
record Scene(Problem problem, Plan plan, PlanPicture.FaceNames symbols) {
  private static final int LONGEST_SYMBOL = 14;

  /** Dials that are neighbours in reading order, both ends included. */
  record Run(int first, int last) {
    int length() {
      return last - first + 1;
    }
  }

  Shape shape() {
    return problem.shape();
  }

  List<Rotation> moves() {
    return plan.moves();
  }

  /** Whether some move has gears or a name, which blocks and arcs cannot show. */
  boolean hasKnobs() {
    return IntStream.range(0, plan.size())
        .mapToObj(plan::knob)
        .flatMap(Optional::stream)
        .anyMatch(knob -> knob.isGeared() || knob.name().isPresent());
  }

  /** The face of a value, cut short if it is very long. */
  String symbol(int dial, long value) {
    return cut(
        value == (int) value ? symbols.name(dial, (int) value) : Long.toString(value),
        LONGEST_SYMBOL);
  }

  static String cut(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  String start(int dial) {
    return symbol(dial, problem.start().get(dial));
  }

  String target(int dial) {
    return symbol(dial, problem.target().get(dial));
  }

  /** The width of the widest face in the start or the target. */
  double widestSymbol(double size) {
    double widest = 0;
    for (int dial = 0; dial < shape().size(); dial++) {
      widest = Math.max(widest, Ink.width(start(dial), size));
      widest = Math.max(widest, Ink.width(target(dial), size));
    }
    return widest;
  }

  int[] dials(Rotation move) {
    return move.set().listed(shape()).dials().toArray();
  }

  /** The dials of a move as runs, none of which goes past the end of a line of the lock. */
  List<Run> runs(Rotation move) {
    int columns = shape().length(shape().axes() - 1);
    int[] dials = dials(move);
    List<Run> runs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= dials.length; i++) {
      if (i == dials.length || dials[i] != dials[i - 1] + 1 || dials[i] % columns == 0) {
        runs.add(new Run(dials[first], dials[i - 1]));
        first = i;
      }
    }
    return runs;
  }
}
