package dev.lockstep.core.internal.prices;

import com.google.common.math.LongMath;
import dev.lockstep.core.Knob;
import java.math.RoundingMode;

/** A rotation as a column of the linear program. */
final class Column {
  final Knob knob;
  final int sign;
  final long cost;

  /** The rows that it moves. */
  final int[] rows;

  private final long[] stepsUp;

  /** How often the fractional plan makes the rotation. */
  double turns;

  Column(Knob knob, int sign, int[] rows, long[] stepsUp) {
    this.knob = knob;
    this.sign = sign;
    this.cost = knob.cost();
    this.rows = rows;
    this.stepsUp = stepsUp;
  }

  /** The same set turned the other way. */
  Column reversed() {
    return new Column(knob, -sign, rows, stepsUp);
  }

  /** How far it moves one of its {@link #rows}. */
  long steps(int term) {
    return sign * stepsUp[term];
  }

  /** What it collects for each unit of its cost, rounded up. */
  long collects(long[] up, long[] down) {
    long sum = 0;
    for (int term = 0; term < rows.length; term++) {
      long steps = steps(term);
      sum =
          Math.addExact(
              sum, Math.multiplyExact((steps > 0 ? up : down)[rows[term]], Math.abs(steps)));
    }
    return cost == 1 ? sum : LongMath.divide(sum, cost, RoundingMode.CEILING);
  }
}
