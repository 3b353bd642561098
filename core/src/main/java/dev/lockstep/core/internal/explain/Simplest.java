package dev.lockstep.core.internal.explain;

import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Picks the simplest argument that reaches a bound, whichever method proved it: the farthest dial,
 * the hardest line, or the corners.
 */
public final class Simplest {
  private Simplest() {}

  /** A solver's reason for a bound, which is told only if no simple argument reaches that. */
  public static Supplier<Explanation> or(
      Problem problem, long bound, Supplier<Explanation> reason) {
    return () ->
        farthestDial(problem, bound)
            .or(() -> Boxes.of(problem.family()).flatMap(boxes -> ofBoxes(problem, boxes, bound)))
            .orElseGet(reason);
  }

  private static Optional<Explanation> farthestDial(Problem problem, long bound) {
    // A gear may move a dial any distance in one turn.
    int dials = problem.features().contains(Feature.GEARS) ? 0 : problem.shape().size();
    long most = problem.rules().maxSteps();
    for (int dial = 0; dial < dials; dial++) {
      long turns = Turns.ofDial(problem, dial);
      if (problem.rules().rotations(turns) == bound) {
        return Optional.of(
            Explanation.of(
                "Dial %s is %s from its target%s. %s"
                    .formatted(
                        problem.shape().label(dial),
                        Terms.count(Math.abs(turns), "step"),
                        bound == 1
                            ? ""
                            : ", by the shortest way allowed, and a rotation turns it at most "
                                + Terms.count(most, "step"),
                        bound == 1 ? Terms.share(1, 1) : Terms.share(Math.abs(turns), most))));
      }
    }
    return Optional.empty();
  }

  private static Optional<Explanation> ofBoxes(Problem problem, Boxes boxes, long bound) {
    if (problem.lock().hasMixedSizes() || problem.shape().size() == 1) {
      return Optional.empty();
    }
    return hardestLine(problem, boxes, bound)
        .or(() -> reaching(new CornerCount(problem, boxes), bound));
  }

  private static Optional<Explanation> hardestLine(Problem problem, Boxes boxes, long bound) {
    Shape shape = problem.shape();
    boolean isLine = SubProblems.longAxes(shape).length == 1;
    for (int axis = shape.axes() - 1; axis >= 0 && problem.rules().maxSteps() == 1; axis--) {
      for (int first = 0; first < shape.size() && shape.length(axis) > 1; first++) {
        if (shape.coordinate(first, axis) == 0) {
          TheoremOne line =
              new TheoremOne(
                  problem.lock(), differences(problem, axis, first), boxes == Boxes.WRAPPING);
          if (line.bound() == bound) {
            return Optional.of(
                isLine
                    ? line.explain()
                    : Terms.byLine(Terms.line(shape, axis, first), line.explain()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static long[] differences(Problem problem, int axis, int first) {
    long[] line = new long[problem.shape().length(axis)];
    Arrays.setAll(line, at -> problem.difference(first + at * problem.shape().stride(axis)));
    return line;
  }

  private static Optional<Explanation> reaching(CornerCount corners, long bound) {
    return corners.bound() == bound ? Optional.of(corners.explain()) : Optional.empty();
  }
}
