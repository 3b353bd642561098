package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;

/**
 * The boxes that a problem allows. Axes of length 1 are left out, which keeps the numbers of the
 * dials, and a downward lock is mirrored into an upward one.
 *
 * <p>A box is two <em>ends</em> on each axis, numbered like the gaps between the dials. The span
 * from x to y raises dials x to y − 1; if y is less than x, it lowers dials y to x − 1. So
 * exchanging two ends negates the box. On a torus ends may be any integers, and dials count modulo
 * the length.
 */
final class BoxSpace {
  final Problem problem;
  final Shape shape;
  final int axes;
  final boolean periodic;
  final boolean oneWay;

  /** 0 without wrap-around. */
  final long modulus;

  private final int sign;

  BoxSpace(Problem problem) {
    this.problem = problem;
    this.shape = Shape.of(SubProblems.longAxes(problem.shape()));
    this.axes = shape.axes();
    this.periodic = problem.family().isPeriodic();
    this.oneWay = problem.rules().direction() != Direction.BOTH;
    this.modulus = problem.lock().wraps() ? problem.lock().modulus() : 0;
    this.sign = problem.rules().direction() == Direction.DOWN ? -1 : 1;
  }

  /** The most dials that a box spans along an axis. */
  int width(int axis) {
    return Math.min(shape.length(axis), problem.rules().maxWidth());
  }

  /** How far a dial must turn; not reduced. */
  long wanted(int dial) {
    return sign * problem.difference(dial);
  }

  /** Turns of this space as turns of the problem, or the reverse. */
  long mirrored(long turns) {
    return sign * turns;
  }

  /** The value nearest to 0 that has the same effect. */
  long nearest(long value) {
    return Turns.shortest(problem.lock(), Direction.BOTH, value);
  }

  /** The move of the problem that turns a box, whose ends begin at {@code ends[offset]}. */
  Rotation move(int[] ends, int offset, long turns) {
    int first = 0;
    int last = 0;
    long signed = mirrored(turns);
    for (int axis = 0; axis < axes; axis++) {
      int x = ends[offset + 2 * axis];
      int y = ends[offset + 2 * axis + 1];
      int length = shape.length(axis);
      int from = Math.abs(y - x) == length ? 0 : Math.min(x, y);
      first += Math.floorMod(from, length) * shape.stride(axis);
      last += Math.floorMod(from + Math.abs(y - x) - 1, length) * shape.stride(axis);
      signed = x < y ? signed : -signed;
    }
    return new Rotation(DialSet.box(first, last), signed);
  }

  /** The ends of a box, ascending on each axis. */
  int[] ends(DialSet.Box box) {
    int[] ends = new int[2 * axes];
    for (int axis = 0; axis < axes; axis++) {
      ends[2 * axis] = shape.coordinate(box.first(), axis);
      ends[2 * axis + 1] = ends[2 * axis] + box.length(shape, axis);
    }
    return ends;
  }
}
