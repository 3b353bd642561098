package dev.lockstep.grid.internal.peeling;

import static dev.lockstep.grid.internal.peeling.Heights.DOWN;
import static dev.lockstep.grid.internal.peeling.Heights.UP;

import com.google.common.primitives.Ints;
import dev.lockstep.core.internal.steps.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A local search over the latest choices of a {@link Peeling}, whose effects can be seen by now. It
 * takes the first change that is no worse, and looks only at a window that slides inwards.
 *
 * <p>The cells decided last form a <em>band</em> round the undecided ones. A trial sends one of
 * them the other way round, and decides again every later cell whose floors that changes. It stands
 * unless the band has become higher.
 */
final class BandSearch {
  /**
   * The band holds so many cells for each cube root of the cells left, with little work or much.
   */
  private static final double NARROWEST = 12;

  private static final double WIDEST = 36;

  /** Trials leave out the newest cells, of which nothing can be seen yet. */
  private static final double TRIED_SHARE = 0.75;

  /** A lift within this share of a round of its aim is not in doubt. */
  private static final double CERTAIN = 0.25;

  /** A trial is given up when it has raised the band by so many rounds. */
  private static final double CUTOFF = 3;

  /** The penalty for the square of a lift, in rounds. It keeps the two functions level. */
  private static final double IMBALANCE = 0.4;

  private static final long ITERATIONS_A_FLOOR = 12;

  /** A cell of the band, with the basis that leads from it to later cells. */
  private static final class Member {
    int point;
    int along;
    int inwards;
    long floorUp;
    long floorDown;

    /** The ranks of all cells whose floors may depend on this one. */
    int[] readers = new int[8];

    int readerCount;
  }

  private record Before(Member member, long floorUp, long floorDown, long lift) {}

  private final Heights heights;
  private final Points points;
  private final Lifts lifts;
  private final Effort effort;
  private final double breadth;

  /** By rank, round and round. */
  private final Member[] members;

  /** The cells to decide again, by rank less {@link #oldest}. */
  private final BitSet stale = new BitSet();

  private final List<Before> changes = new ArrayList<>();
  private int oldest;

  BandSearch(Heights heights, Lifts lifts, Effort effort) {
    this.heights = heights;
    this.points = heights.points();
    this.lifts = lifts;
    this.effort = effort;
    double passes = (double) effort.pace().iterations() / Effort.ITERATIONS_A_CELL / points.size();
    this.breadth = Math.min(WIDEST, NARROWEST * StrictMath.cbrt(Math.max(1, passes - 1)));
    this.members = new Member[2 * Integer.highestOneBit(width(points.size()) + 1)];
    Arrays.setAll(members, rank -> new Member());
  }

  private int width(int cellsLeft) {
    return 1 + (int) (breadth * StrictMath.cbrt(cellsLeft));
  }

  /** Takes in the cell whose floors were read last, and makes the trials that are due. */
  void follow(int point, int along, int inwards, long floorUp, long floorDown) {
    int decided = heights.decided();
    oldest = Math.max(oldest, decided - width(points.size() - decided));
    Member member = member(decided - 1);
    member.point = point;
    member.along = along;
    member.inwards = inwards;
    member.floorUp = floorUp;
    member.floorDown = floorDown;
    member.readerCount = 0;
    noteReads(decided - 1);
    Pace pace = effort.pace();
    pace.count(Effort.ITERATIONS_A_CELL);
    int tried = 1 + (int) (TRIED_SHARE * (decided - 1 - oldest));
    while (pace.progress() < (double) decided / points.size()) {
      pace.count(ITERATIONS_A_FLOOR * tryOtherWay(member(oldest + effort.random().nextInt(tried))));
    }
  }

  /** Makes one trial, and gives the number of floors that it worked out. */
  private int tryOtherWay(Member first) {
    int cell = points.cell(first.point);
    long round = lifts.modulus();
    double off = Lifts.aim(first.floorUp, first.floorDown) - heights.lift(cell);
    if (Math.abs(off) < CERTAIN * round) {
      return 0;
    }
    changes.clear();
    long other = lifts.nearest(cell, heights.lift(cell) + Math.signum(off) * round);
    double rise = change(first, first.floorUp, first.floorDown, other);
    int floors = 0;
    for (int at = stale.nextSetBit(0);
        at >= 0 && rise < CUTOFF * round;
        at = stale.nextSetBit(at + 1)) {
      rise += decideAgain(oldest + at);
      floors += 2;
    }
    stale.clear();
    if (rise > 0) {
      for (Before old : changes) {
        place(old.member(), old.floorUp(), old.floorDown(), old.lift());
      }
    }
    return floors;
  }

  /** By how much the band rose. */
  private double decideAgain(int rank) {
    Member member = member(rank);
    heights.forgetReads();
    long up = heights.floor(UP, member.point, rank, member.along, member.inwards);
    long down = heights.floor(DOWN, member.point, rank, member.along, member.inwards);
    noteReads(rank);
    if (up == member.floorUp && down == member.floorDown) {
      return 0;
    }
    int cell = points.cell(member.point);
    boolean sameAim = up - down == member.floorUp - member.floorDown;
    return change(member, up, down, sameAim ? heights.lift(cell) : lifts.soonest(cell, up, down));
  }

  /** By how much the band rose. */
  private double change(Member member, long floorUp, long floorDown, long lift) {
    int cell = points.cell(member.point);
    long up = heights.get(UP, cell);
    long down = heights.get(DOWN, cell);
    changes.add(new Before(member, member.floorUp, member.floorDown, up - down));
    place(member, floorUp, floorDown, lift);
    if (up == heights.get(UP, cell) && lift == up - down) {
      return 0;
    }
    for (int i = 0; i < member.readerCount; i++) {
      stale.set(member.readers[i] - oldest);
    }
    double squares = (double) (lift - (up - down)) * (lift + (up - down));
    long higher = heights.get(UP, cell) - up + heights.get(DOWN, cell) - down;
    return higher + IMBALANCE * squares / lifts.modulus();
  }

  private void place(Member member, long floorUp, long floorDown, long lift) {
    member.floorUp = floorUp;
    member.floorDown = floorDown;
    heights.set(points.cell(member.point), floorUp, floorDown, lift);
  }

  private void noteReads(int reader) {
    for (int i = 0; i < heights.readCount(); i++) {
      if (heights.rankRead(i) >= oldest) {
        Member read = member(heights.rankRead(i));
        int at = read.readerCount - 1;
        while (at >= 0 && read.readers[at] != reader) {
          at--;
        }
        if (at < 0) {
          read.readers = Ints.ensureCapacity(read.readers, read.readerCount + 1, read.readerCount);
          read.readers[read.readerCount++] = reader;
        }
      }
    }
  }

  private Member member(int rank) {
    return members[rank & (members.length - 1)];
  }
}
