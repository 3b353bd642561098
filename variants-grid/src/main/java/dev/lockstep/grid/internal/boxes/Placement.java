package dev.lockstep.grid.internal.boxes;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Rotation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Boxes placed against a {@link CornerResidual}, and the ways to change them by one unit: a face
 * moves to where it fits best, a box is dropped, or one grows from an open corner.
 */
final class Placement {
  /** Past so many boxes for each corner, a box of several units is not split to move one. */
  private static final int MOST_BOXES = 3;

  private static final int BOXES_BETWEEN_CHECKS = 16_384;

  private final BoxSpace space;
  private final CornerResidual residual;
  private final Face face;
  private final EndChoice choice;
  private final SplittableRandom random;
  private final int[] lengths;

  /** The ends of one box take so many places. */
  private final int span;

  /** On a torus, one end of each span lies on the first lap. There is room for one box more. */
  private int[] ends;

  private long[] turns;
  private int count;
  private double totalTurns;
  private float temperature;
  private float boxPenalty;

  Placement(CornerResidual residual, SplittableRandom random) {
    this.space = residual.grid.space;
    this.residual = residual;
    this.face = new Face(residual);
    this.choice = new EndChoice(space, face, random);
    this.random = random;
    this.lengths = space.shape.lengths();
    this.span = 2 * space.axes;
    this.turns = new long[16];
    this.ends = new int[turns.length * span];
  }

  double totalTurns() {
    return totalTurns;
  }

  List<Rotation> moves() {
    return IntStream.range(0, count).mapToObj(i -> space.move(ends, i * span, turns[i])).toList();
  }

  /**
   * Tries every face of every box, and a birth for every other open corner.
   *
   * @param penalty what one unit of a box adds to the energy
   * @return the iterations taken
   */
  long sweep(float temperature, float penalty, BooleanSupplier stop) {
    this.temperature = temperature;
    boxPenalty = penalty;
    for (int box = 0; box < count; box++) {
      if ((box + 1) % BOXES_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
        return 0;
      }
      visit(box);
    }
    int births = residual.openCount() / 2 + 1;
    for (int i = 0; i < births && residual.openCount() > 0; i++) {
      tryBirth();
    }
    return (long) span * count + (long) space.axes * births;
  }

  private void visit(int box) {
    for (int axis = 0; axis < lengths.length; axis++) {
      face.of(ends, box * span, axis);
      if (axis == 0 && tryDropping(box)) {
        return;
      }
      tryMoving(box, axis, 0);
      tryMoving(box, axis, 1);
    }
    if (space.periodic && space.oneWay) {
      tryTurningInsideOut(box);
    }
  }

  /** A box is dropped by moving one face onto the other. */
  private boolean tryDropping(int box) {
    int x = ends[box * span];
    int y = ends[box * span + 1];
    if (face.shiftChange(x, y, 0) - boxPenalty >= slack(random.nextLong())) {
      return false;
    }
    face.shift(x, y, 0);
    totalTurns -= (double) residual.unit();
    turns[box] -= residual.unit();
    if (turns[box] == 0) {
      count--;
      System.arraycopy(ends, count * span, ends, box * span, span);
      turns[box] = turns[count];
    }
    return true;
  }

  private void tryMoving(int box, int axis, int side) {
    int at = box * span + 2 * axis + side;
    if (space.periodic) {
      int laps = Face.lap(ends[at ^ 1], lengths[axis]) * lengths[axis];
      ends[at] -= laps;
      ends[at ^ 1] -= laps;
    }
    int from = ends[at];
    int fixed = ends[at ^ 1];
    long bits = random.nextLong();
    int way = space.oneWay ? Integer.signum(from - fixed) : 0;
    int to = choice.choose(axis, fixed, from, way, side, bits);
    if (to != EndChoice.NONE && face.shiftChange(from, to, side) < slack(bits) && canDetach(box)) {
      face.shift(from, to, side);
      int moved = detach(box);
      ends[moved * span + 2 * axis + side] = to;
    }
  }

  /** In one direction, a box may go the other way round only on two axes at once. */
  private void tryTurningInsideOut(int box) {
    long bits = random.nextLong();
    int first = RandomBits.few(bits, lengths.length);
    int second = (first + 1 + RandomBits.many(bits, lengths.length - 1)) % lengths.length;
    if (!canGoRound(box, first) || !canGoRound(box, second) || !canDetach(box)) {
      return;
    }
    System.arraycopy(ends, box * span, ends, count * span, span);
    if (goRound(count, first, false) + goRound(count, second, false) < slack(bits)) {
      int moved = detach(box);
      goRound(moved, first, true);
      goRound(moved, second, true);
    }
  }

  private boolean canGoRound(int box, int axis) {
    int rest =
        lengths[axis] - Math.abs(ends[box * span + 2 * axis] - ends[box * span + 2 * axis + 1]);
    return rest > 0 && rest <= space.width(axis);
  }

  /** Takes a span the other way round, and returns the change; the residual follows on request. */
  @CanIgnoreReturnValue
  private float goRound(int box, int axis, boolean place) {
    int at = box * span + 2 * axis;
    int laps = Face.lap(ends[at + 1], lengths[axis]) * lengths[axis];
    int from = ends[at] - laps;
    ends[at + 1] -= laps;
    ends[at] = from + (from < ends[at + 1] ? lengths[axis] : -lengths[axis]);
    face.of(ends, box * span, axis);
    float change = face.shiftChange(from, ends[at], 0);
    if (place) {
      face.shift(from, ends[at], 0);
    }
    return change;
  }

  private void tryBirth() {
    long bits = random.nextLong();
    int corner = residual.open(RandomBits.many(bits, residual.openCount()));
    float lean = residual.changes[2 * corner] - residual.changes[2 * corner + 1];
    int sign = lean < 0 ? 0 : lean > 0 ? 1 : (int) bits & 1;
    float allowed = slack(bits) - boxPenalty;
    if (!grow(corner, sign, RandomBits.few(bits, lengths.length)) || face.change(0, 0) >= allowed) {
      return;
    }
    // A box grows without its pins on the anchors, so on a torus it is weighed again.
    int offset = count * span;
    face.of(ends, offset, 0);
    if (!space.periodic || face.shiftChange(ends[offset + 1], ends[offset], 0) < allowed) {
      face.shift(ends[offset + 1], ends[offset], 0);
      totalTurns += (double) residual.unit();
      append();
    }
  }

  /**
   * Grows a box from a pin into the spare place, axis by axis, each time to where it fits best.
   * From an anchor it goes all the way round.
   *
   * @return whether the box is legal
   */
  private boolean grow(int corner, int sign, int firstAxis) {
    face.seed(2 * corner + sign);
    boolean negative = sign == 1;
    int axis = firstAxis;
    for (int left = lengths.length; left > 0; left--) {
      int x = residual.grid.node(corner, axis);
      int y;
      if (space.periodic && x == lengths[axis]) {
        if (space.width(axis) < lengths[axis]) {
          return false;
        }
        x = 0;
        y = lengths[axis];
      } else {
        face.aim(axis, x);
        int way = !space.oneWay || left > 1 ? 0 : negative ? -1 : 1;
        y = choice.choose(axis, x, x, way, 1, random.nextLong());
        if (y == EndChoice.NONE) {
          return false;
        }
        face.grow((space.periodic ? Face.node(y, lengths[axis]) : y) - x);
      }
      negative ^= y < x;
      int at = count * span + 2 * axis + (axis == 0 ? sign : 0);
      ends[at] = x;
      ends[at ^ 1] = y;
      axis = (axis == 0 ? lengths.length : axis) - 1;
    }
    return !(space.oneWay && negative);
  }

  private boolean canDetach(int box) {
    return count < MOST_BOXES * residual.grid.size() || turns[box] == residual.unit();
  }

  /** One unit of a box, as a box of its own. */
  private int detach(int box) {
    if (turns[box] == residual.unit()) {
      return box;
    }
    turns[box] -= residual.unit();
    System.arraycopy(ends, box * span, ends, count * span, span);
    append();
    return count - 1;
  }

  private void append() {
    turns[count++] = residual.unit();
    if (count == turns.length) {
      turns = Arrays.copyOf(turns, count + count / 2);
      ends = Arrays.copyOf(ends, turns.length * span);
    }
  }

  private float slack(long bits) {
    return temperature * RandomBits.exponential(bits);
  }
}
