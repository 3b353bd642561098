package dev.lockstep.core.internal.explain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** The words that explanations share, for a reader who has not seen the paper. */
public final class Terms {
  private Terms() {}

  /** Says what the difference of a dial is. */
  static String difference(Lock lock) {
    return lock.wraps()
        ? "A dial's difference is how many steps up take it from start to target."
        : "A dial's difference is its target minus its start.";
  }

  static long[] differences(Problem problem) {
    return IntStream.range(0, problem.shape().size()).mapToLong(problem::difference).toArray();
  }

  /** Says what the total of a dial that wraps round is. */
  public static String total(Lock lock) {
    return "A dial's total is how far a plan turns it in all: target minus start, give or take a"
        + " multiple of %s.".formatted(lock.modulus());
  }

  /** Names the line of dials that begins at one and runs along an axis. */
  public static String line(Shape shape, int axis, int first) {
    if (shape.axes() == 2) {
      return (axis == 1 ? "row " : "column ") + (shape.coordinate(first, 1 - axis) + 1);
    }
    int last = first + (shape.length(axis) - 1) * shape.stride(axis);
    return "the line from dial " + shape.label(first) + " to dial " + shape.label(last);
  }

  /** The bound of a grid from that of one {@link #line}, which every set meets in a run. */
  public static Explanation byLine(String line, Explanation ofLine) {
    return before(
        ("Look at %s alone. Whatever a rotation turns of it is a run of adjacent dials, so the"
                + " whole lock costs at least what this line would as a lock of its own.")
            .formatted(line),
        ofLine);
  }

  /** An explanation with one more step at its start. */
  public static Explanation before(String text, Explanation rest) {
    return new Explanation(
        ImmutableList.copyOf(Iterables.concat(Explanation.of(text).steps(), rest.steps())));
  }

  /** The last sentence of an argument that ends in a division. */
  public static String share(long needed, long each) {
    long bound = LongMath.divide(needed, each, RoundingMode.CEILING);
    return "So no plan costs less than "
        + (each == 1 ? "" : needed + " / " + each + (needed % each == 0 ? " = " : ", rounded up: "))
        + bound
        + ".";
  }

  /** A number with its noun, in the plural unless it is 1. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
