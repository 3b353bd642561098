package dev.lockstep.periodic.internal.ring;

import com.google.common.primitives.Longs;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Plan;
import dev.lockstep.core.internal.explain.Tables;

/** The total turn of each dial of a ring, and the cheapest plan that makes exactly those turns. */
public final class RingLift {
  private final long[] lift;
  private final long rise;
  private final long low;
  private final long high;

  /** Takes over the array. */
  public RingLift(long[] lift) {
    this.lift = lift;
    long sum = 0;
    for (int dial = 0; dial < lift.length; dial++) {
      sum += Math.max(0, jump(dial));
    }
    this.rise = sum;
    this.low = Longs.min(lift);
    this.high = Longs.max(lift);
  }

  long rise() {
    return rise;
  }

  long height() {
    return Math.max(high, -low);
  }

  long cost() {
    return Math.max(rise, height());
  }

  Explanation.Line[] table() {
    return Tables.lines(Explanation.Line.of("totals", lift));
  }

  /**
   * Turns the whole ring by what the height exceeds the rises, then pairs the unit rises and falls
   * in order, first opened first closed. The level at the seam says how far the rises run ahead.
   */
  public Plan plan() {
    int dials = lift.length;
    long whole = high > rise ? high - rise : Math.min(0, low + rise);
    Plan.Builder plan = Plan.builder(dials + 1).add(DialSet.box(0, dials - 1), whole);
    if (rise == 0) {
      return plan.build();
    }
    // Places count on from the lap before, where unit number -rise opens.
    int up = -dials - 1;
    long rises = lift[dials - 1] - whole - rise;
    int down = -1;
    long falls = 0;
    for (long paired = 0; paired < rise; ) {
      while (rises <= paired) {
        rises += Math.max(0, jump(onRing(++up)));
      }
      while (falls <= paired) {
        falls += Math.max(0, -jump(++down));
      }
      long turns = Math.min(rises, falls) - paired;
      paired += turns;
      plan.add(
          DialSet.box(onRing(Math.min(up, down)), onRing(Math.max(up, down) - 1)),
          up < down ? turns : -turns);
    }
    return plan.build();
  }

  private int onRing(int place) {
    return place < 0 ? place + lift.length : place < lift.length ? place : place - lift.length;
  }

  private long jump(int dial) {
    return lift[dial] - lift[dial == 0 ? lift.length - 1 : dial - 1];
  }
}
