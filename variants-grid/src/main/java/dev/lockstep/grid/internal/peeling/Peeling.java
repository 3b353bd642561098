package dev.lockstep.grid.internal.peeling;

import static dev.lockstep.grid.internal.peeling.Heights.DOWN;
import static dev.lockstep.grid.internal.peeling.Heights.UP;

import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a patch, from its corners to its middle, in O(n log n) time for n random dials.
 *
 * <p>A convex set that loses a corner stays convex. So a corner of the undecided cells may take any
 * {@link Heights} from its floors up. The corner that can leave soonest goes first.
 */
final class Peeling {
  private static final int CELLS_BETWEEN_LOOKS = 1024;

  /** A corner, and the sum of the heights that it would get. */
  private record Corner(long leaves, int point) implements Comparable<Corner> {
    @Override
    public int compareTo(Corner other) {
      return leaves != other.leaves
          ? Long.compare(leaves, other.leaves)
          : Integer.compare(point, other.point);
    }
  }

  private final Points points;
  private final Lifts lifts;
  private final Heights heights;
  private final Rim rim;
  private final PriorityQueue<Corner> corners = new PriorityQueue<>();

  // Of the point that was weighed last.
  private long floorUp;
  private long floorDown;
  private long lift;

  private Peeling(Points points, Lifts lifts) {
    this.points = points;
    this.lifts = lifts;
    this.heights = new Heights(points);
    this.rim = new Rim(points);
  }

  /**
   * Heights for every cell. If it is stopped, the cells that are left stand level with the highest,
   * and have not turned as they need.
   */
  static Heights run(Points points, Lifts lifts, @Nullable Effort effort, BooleanSupplier stop) {
    Peeling peeling = new Peeling(points, lifts);
    BandSearch bandSearch =
        effort != null && lifts.leaveAChoice()
            ? new BandSearch(peeling.heights, lifts, effort)
            : null;
    if (peeling.untilFlat(bandSearch, stop)) {
      peeling.finishLine();
    } else {
      peeling.levelOff();
    }
    return peeling.heights;
  }

  /** False if it was stopped. */
  private boolean untilFlat(@Nullable BandSearch bandSearch, BooleanSupplier stop) {
    if (!rim.isFlat()) {
      enqueue(rim.next(0), 0);
    }
    while (!rim.isFlat()) {
      Corner corner = corners.remove();
      int point = corner.point();
      if (heights.isDecided(points.cell(point))) {
        continue;
      }
      long leaves = weighCorner(point);
      if (leaves > corner.leaves()) {
        corners.add(new Corner(leaves, point));
        continue;
      }
      decide(point);
      int before = rim.previous(point);
      int after = rim.next(point);
      if (bandSearch != null) {
        bandSearch.follow(point, after - point, rim.inwards(point), floorUp, floorDown);
      }
      rim.remove(point);
      if (!rim.isFlat()) {
        enqueue(before, after);
      }
      if (heights.decided() % CELLS_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** Queues the corners on a stretch of the rim, with both its ends. */
  private void enqueue(int first, int last) {
    for (int point = first; ; point = rim.next(point)) {
      if (rim.isCorner(point)) {
        corners.add(new Corner(weighCorner(point), point));
      }
      if (point == last) {
        return;
      }
    }
  }

  private long weighCorner(int point) {
    int along = rim.next(point) - point;
    int inwards = rim.inwards(point);
    heights.forgetReads();
    return weigh(
        point,
        heights.floor(UP, point, heights.decided(), along, inwards),
        heights.floor(DOWN, point, heights.decided(), along, inwards));
  }

  /** The last cells lie on a line, and leave it by both ends. */
  private void finishLine() {
    int[] line = undecided().map(points::ofCell).toArray();
    int first = 0;
    int last = line.length - 1;
    if (last > 0) {
      int step = line[1] - line[0];
      int[] beside = {
        heights.highestBeside(UP, line[0], step), heights.highestBeside(DOWN, line[0], step)
      };
      while (first < last) {
        long firstLeaves = weighEnd(line[first], step, beside);
        if (weighEnd(line[last], -step, beside) < firstLeaves) {
          decide(line[last--]);
        } else {
          weighEnd(line[first], step, beside);
          decide(line[first++]);
        }
      }
    }
    int point = line[first];
    weigh(point, heights.floorOfLast(UP, point), heights.floorOfLast(DOWN, point));
    decide(point);
  }

  private long weighEnd(int point, int step, int[] beside) {
    heights.forgetReads();
    return weigh(
        point,
        heights.floorOnLine(UP, point, step, beside[UP]),
        heights.floorOnLine(DOWN, point, step, beside[DOWN]));
  }

  /** Chooses the lift of a point with these floors, and gives the sum of its heights. */
  private long weigh(int point, long up, long down) {
    floorUp = up;
    floorDown = down;
    lift = lifts.soonest(points.cell(point), up, down);
    return up + down + Math.abs(lift - (up - down));
  }

  private void decide(int point) {
    heights.set(points.cell(point), floorUp, floorDown, lift);
  }

  private void levelOff() {
    long up = heights.highest(UP);
    long down = heights.highest(DOWN);
    undecided().forEach(cell -> heights.set(cell, up, down, up - down));
  }

  private IntStream undecided() {
    return IntStream.range(0, points.size()).filter(cell -> !heights.isDecided(cell));
  }
}
