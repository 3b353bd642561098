package dev.lockstep.grid.internal.boxes;

import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan as a table with the turns of every box up to some width, the <em>reach</em>. A box's place
 * in it is made of one <em>span</em> for each axis: its first dial times the reach, plus its length
 * less 1.
 */
final class BoxTable {
  /** Stands for N without wrap-around: it makes the forbidden direction too dear to take. */
  private static final long NO_MODULUS = 1L << 58;

  /** From one span of an axis to the next. */
  final int[] strides;

  private final BoxSpace space;
  private final long modulus;
  private final boolean oneWay;
  private final int[] reaches;

  /** For each axis and span, see {@link #cuts}. */
  private final int[][][] cuts;

  private final long[] turns;
  private final BitSet used = new BitSet();

  /** The moves that do not fit the table, and stay as they are. */
  private final List<Rotation> others = new ArrayList<>();

  private long cost;

  BoxTable(BoxSpace space, int reach, Plan plan) {
    this.space = space;
    this.modulus = space.modulus == 0 ? NO_MODULUS : space.modulus;
    this.oneWay = space.oneWay;
    this.reaches =
        IntStream.range(0, space.axes).map(a -> Math.min(reach, space.width(a))).toArray();
    this.strides = new int[space.axes];
    this.cuts = new int[space.axes][][];
    int size = 1;
    for (int axis = space.axes - 1; axis >= 0; axis--) {
      strides[axis] = size;
      cuts[axis] = listCuts(axis);
      size *= cuts[axis].length;
    }
    this.turns = new long[size];
    plan.moves().forEach(this::load);
  }

  /** The entries that a table of this reach has; a double, since they can be vast. */
  static double size(BoxSpace space, int reach) {
    double size = space.shape.size();
    for (int axis = 0; axis < space.axes; axis++) {
      size *= Math.min(reach, space.width(axis));
    }
    return size;
  }

  private void load(Rotation move) {
    int[] ends = space.ends((DialSet.Box) move.set());
    long amount = space.mirrored(Turns.shortest(space.problem, move.turns()));
    int box = 0;
    boolean fits = true;
    for (int axis = 0; axis < space.axes; axis++) {
      int span = span(axis, ends[2 * axis], ends[2 * axis + 1]);
      fits &= span >= 0;
      box += span * strides[axis];
    }
    if (fits) {
      add(box, amount);
    } else {
      others.add(move);
      cost += Math.abs(move.turns());
    }
  }

  /** The span between two ends in either order; −1 if the table has none. */
  private int span(int axis, int x, int y) {
    int dials = space.shape.length(axis);
    int length = Math.abs(y - x);
    boolean outside = !space.periodic && (Math.min(x, y) < 0 || Math.max(x, y) > dials);
    if (length == 0 || length > reaches[axis] || outside) {
      return -1;
    }
    return (length == dials ? 0 : Math.floorMod(Math.min(x, y), dials)) * reaches[axis]
        + length
        - 1;
  }

  private int[][] listCuts(int axis) {
    int dials = space.shape.length(axis);
    int reach = reaches[axis];
    int[][] all = new int[dials * reach][];
    for (int span = 0; span < all.length; span++) {
      int x = span / reach;
      int y = x + span % reach + 1;
      if (x > reach && x < dials - 2 * reach) {
        // Away from the edges, the cuts of a span depend on its length alone.
        all[span] = all[span - reach];
        continue;
      }
      ImmutableIntArray.Builder list = ImmutableIntArray.builder();
      for (int z = y - reach; z <= x + reach; z++) {
        int first = span(axis, x, z);
        int second = span(axis, z, y);
        if (first >= 0 && second >= 0) {
          list.add(first - span).add(Integer.signum(z - x));
          list.add(second - span).add(Integer.signum(y - z));
        }
      }
      all[span] = list.build().toArray();
    }
    return all;
  }

  /**
   * The ways to write a span as two others: from x to y is from x to z and from z to y, for z
   * inside it or outside. Each way is four numbers: for both parts, how many spans on it lies, and
   * its sign.
   */
  int[] cuts(int axis, int span) {
    return cuts[axis][span];
  }

  void findSpans(int box, int[] spans) {
    int rest = box;
    for (int axis = 0; axis < spans.length - 1; axis++) {
      spans[axis] = rest / strides[axis];
      rest -= spans[axis] * strides[axis];
    }
    spans[spans.length - 1] = rest;
  }

  /** The first box from this one on that turns; −1 if none. */
  int nextUsed(int box) {
    return used.nextSetBit(box);
  }

  int size() {
    return turns.length;
  }

  long turns(int box) {
    return turns[box];
  }

  long cost() {
    return cost;
  }

  /** What {@link #add} would add to the cost. */
  long growth(int box, long amount) {
    long before = turns[box];
    return Math.abs(shortest(before + amount)) - Math.abs(before);
  }

  void add(int box, long amount) {
    cost += growth(box, amount);
    turns[box] = shortest(turns[box] + amount);
    used.set(box, turns[box] != 0);
  }

  private long shortest(long amount) {
    if (oneWay) {
      return amount < 0 ? amount + modulus : amount >= modulus ? amount - modulus : amount;
    }
    return 2 * Math.abs(amount) <= modulus ? amount : amount - Long.signum(amount) * modulus;
  }

  Plan plan() {
    Plan.Builder plan = Plan.builder(others.size() + used.cardinality());
    others.forEach(move -> plan.add(move.set(), move.turns()));
    int[] spans = new int[space.axes];
    int[] ends = new int[2 * space.axes];
    for (int box = nextUsed(0); box >= 0; box = nextUsed(box + 1)) {
      findSpans(box, spans);
      for (int axis = 0; axis < space.axes; axis++) {
        ends[2 * axis] = spans[axis] / reaches[axis];
        ends[2 * axis + 1] = ends[2 * axis] + spans[axis] % reaches[axis] + 1;
      }
      Rotation move = space.move(ends, 0, turns[box]);
      plan.add(move.set(), move.turns());
    }
    return plan.build();
  }
}
