package dev.lockstep.core.internal.explain;

import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Explanation.Line;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;

/** The argument of {@link CornerWeight}: what the corners need, over those of one box. */
public final class CornerCount {
  /** A taller grid shows only the table that is added up. */
  private static final int MOST_ROWS_OF_DIFFERENCES = 4;

  private final Problem problem;
  private final Boxes boxes;
  private final int[] lengths;
  private final long[] corners;

  CornerCount(Problem problem, Boxes boxes) {
    this(problem, boxes, Differences.corners(problem, boxes));
    Arrays.setAll(corners, at -> Turns.shortest(problem.lock(), Direction.BOTH, corners[at]));
  }

  private CornerCount(Problem problem, Boxes boxes, long[] corners) {
    this.problem = problem;
    this.boxes = boxes;
    this.lengths = SubProblems.longAxes(problem.shape());
    this.corners = corners;
  }

  /** The bound from the lightest corner matrix of a plain grid whose dials wrap round. */
  public static Explanation ofLightest(Problem problem, long[] matrix) {
    long steps = Arrays.stream(matrix).map(Math::abs).sum();
    return new CornerCount(problem, Boxes.PLAIN, matrix)
        .corners(
            (", give or take a multiple of %s. Turning a rectangle changes only its own 4 corners, two up and two down,"
                    + " so the values that a plan clears add up to 0 in each row and column. The solver found the smallest such values.")
                .formatted(problem.lock().modulus()))
        .then(
            "Without signs they add up to %s steps, and a rotation clears at most 4. %s"
                .formatted(steps, Terms.share(steps, 4)));
  }

  long bound() {
    return CornerWeight.bound(problem, corners);
  }

  Explanation explain() {
    Rules rules = problem.rules();
    long each = 1L << lengths.length;
    long needed = Arrays.stream(corners).map(rules::rotations).sum();
    boolean wraps = problem.lock().wraps();
    String noun = lengths.length == 1 ? "jump" : "corner";
    String count =
        rules.maxSteps() == 1
            ? "Without signs they add up to %s steps.".formatted(needed)
            : rules.maxSteps() == Rules.ANY_STEPS
                ? "Here %s of them have to change.".formatted(needed)
                : "At up to %s steps at a time%s, that takes %s changes."
                    .formatted(rules.maxSteps(), wraps ? ", the shorter way round" : "", needed);
    Explanation table =
        lengths.length == 1
            ? TheoremOne.of(problem).jumps()
            : corners(
                wraps
                    ? ", taken the shorter way round a dial of %s."
                        .formatted(problem.lock().modulus())
                    : ".");
    return table.then(
        "Opening the lock brings every %s to 0. %s A rotation changes only the %s %s%s. %s"
            .formatted(
                noun,
                count,
                each,
                lengths.length == 1
                    ? "jumps at its ends"
                    : "corners of the "
                        + (lengths.length == 2 ? "rectangle" : "box")
                        + " that it turns",
                rules.maxSteps() == 1 ? ", by one step each" : "",
                Terms.share(needed, each)));
  }

  /** Defines the corners up to the end of a sentence, which is given, and shows them. */
  private Explanation corners(String ending) {
    Lock lock = problem.lock();
    boolean flat = lengths.length == 2;
    String text =
        "A corner is a point where %s dials meet, %s. Its value is the differences %s"
                .formatted(
                    1L << lengths.length,
                    boxes == Boxes.PLAIN ? "with 0 beyond the edges" : "with opposite edges joined",
                    flat
                        ? "at its top left and bottom right minus the other two"
                        : "round it, added with signs that alternate as on a chessboard")
            + ending;
    Line[] table =
        flat
            ? Tables.rows("corners", corners, lengths[1] + (boxes == Boxes.PLAIN ? 1 : 0))
            : new Line[0];
    return table.length == 0 || lengths[0] > MOST_ROWS_OF_DIFFERENCES
        ? Explanation.of(Terms.difference(lock) + " " + text, table)
        : Explanation.of(
                Terms.difference(lock),
                Tables.rows("differences", Terms.differences(problem), lengths[1]))
            .then(text, table);
  }
}
