package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Optional;

/**
 * A quick plan of plain boxes in any dimension and under any rules. It proves nothing.
 *
 * <p>In reading order, it clears the mixed difference at each dial with boxes that begin there,
 * chosen so that their other corners cancel as much as they can of what lies ahead.
 */
public final class BoxSweep {
  private static final int LOOK_AHEAD = 96;
  private static final int CORNERS_TRIED = 2048;
  private static final int BOXES_A_DIAL = 16;

  private final Problem problem;
  private final Shape shape;
  private final long[] left;
  private final int[] corners;
  private final int[][] lengths;
  private final int[] lengthCount;
  private final int[] chosen;
  private int first;
  private int bestLast;
  private long bestTurns;
  private double bestGain;

  private BoxSweep(Problem problem) {
    this.problem = problem;
    this.shape = problem.shape();
    this.left = Differences.mixed(shape, problem::difference);
    int axes = shape.axes();
    int perAxis = (int) Math.min(LOOK_AHEAD, Math.pow(CORNERS_TRIED, 1.0 / axes) / 2);
    this.lengths = new int[axes][Math.max(1, perAxis)];
    this.lengthCount = new int[axes];
    this.chosen = new int[axes];
    this.corners = new int[1 << axes];
  }

  /**
   * The plan; empty if the attempt ends first, or if turns can neither wrap nor go back, since then
   * a corner that overshoots is lost.
   */
  public static Optional<Plan> plan(Problem problem, Attempt attempt) {
    if (!problem.lock().wraps() && problem.rules().direction() != Direction.BOTH) {
      return Optional.empty();
    }
    return new BoxSweep(problem).sweep(attempt);
  }

  private Optional<Plan> sweep(Attempt attempt) {
    Plan.Builder plan = Plan.builder();
    for (first = 0; first < left.length; first++) {
      if (first % 256 == 255 && attempt.isOver()) {
        return Optional.empty();
      }
      for (int box = 1; turnsAt(first) != 0; box++) {
        long due = turnsAt(first);
        for (int axis = 0; axis < chosen.length; axis++) {
          shortlist(axis, due);
        }
        bestGain = Double.NEGATIVE_INFINITY;
        choose(0, due);
        long turns = box == BOXES_A_DIAL ? due : bestTurns;
        for (int i = findCorners(bestLast) - 1; i >= 0; i--) {
          int dial = dialOf(corners[i]);
          left[dial] = Math.subtractExact(left[dial], signOf(corners[i]) * turns);
        }
        plan.add(DialSet.box(first, bestLast), turns);
      }
    }
    return Optional.of(plan.build());
  }

  /** The longest length allowed, then the nearest whose far corner would gain. */
  private void shortlist(int axis, long due) {
    int room = shape.length(axis) - shape.coordinate(first, axis);
    int longest = Math.min(room, problem.rules().maxWidth());
    int count = 0;
    lengths[axis][count++] = longest;
    for (int length = 1; length < Math.min(longest, LOOK_AHEAD); length++) {
      int corner = first + length * shape.stride(axis);
      boolean few = longest <= lengths[axis].length;
      if (count < lengths[axis].length && (few || gain(corner, -oneRotation(due)) > 0)) {
        lengths[axis][count++] = length;
      }
    }
    lengthCount[axis] = count;
  }

  private void choose(int axis, long due) {
    if (axis < chosen.length) {
      for (int i = 0; i < lengthCount[axis]; i++) {
        chosen[axis] = lengths[axis][i];
        choose(axis + 1, due);
      }
      return;
    }
    int last = first;
    for (int a = 0; a < chosen.length; a++) {
      last += (chosen[a] - 1) * shape.stride(a);
    }
    int count = findCorners(last);
    boolean stepwise = problem.rules().maxSteps() == 1;
    long turns = stepwise ? due : oneRotation(due);
    for (int i = 1; stepwise && i < count; i++) {
      long clears = Turns.shortest(problem, signOf(corners[i]) * left[dialOf(corners[i])]);
      if (Long.signum(clears) == Long.signum(due) && Math.abs(clears) < Math.abs(turns)) {
        turns = clears;
      }
    }
    double gain = 0;
    for (int i = 1; i < count; i++) {
      gain += gain(dialOf(corners[i]), signOf(corners[i]) * turns) / (double) Math.abs(turns);
    }
    if (gain > bestGain) {
      bestGain = gain;
      bestLast = last;
      bestTurns = turns;
    }
  }

  /** Lists the box's corners that lie on dials; one that counts negative is complemented. */
  private int findCorners(int last) {
    int count = 0;
    corners[count++] = first;
    for (int axis = 0; axis < chosen.length; axis++) {
      int past = shape.coordinate(last, axis) + 1;
      if (past < shape.length(axis)) {
        int offset = (past - shape.coordinate(first, axis)) * shape.stride(axis);
        for (int i = 0; i < count; i++) {
          int moved = dialOf(corners[i]) + offset;
          corners[count + i] = corners[i] < 0 ? moved : ~moved;
        }
        count *= 2;
      }
    }
    return count;
  }

  private static int dialOf(int corner) {
    return corner < 0 ? ~corner : corner;
  }

  private static int signOf(int corner) {
    return corner < 0 ? -1 : 1;
  }

  /** As much of these turns as one rotation makes. */
  private long oneRotation(long due) {
    return Long.signum(due) * Math.min(Math.abs(due), problem.rules().maxSteps());
  }

  private long gain(int dial, long turns) {
    Rules rules = problem.rules();
    return rules.rotations(turnsAt(dial))
        - rules.rotations(Turns.shortest(problem, left[dial] - turns));
  }

  private long turnsAt(int dial) {
    return Turns.shortest(problem, left[dial]);
  }
}
