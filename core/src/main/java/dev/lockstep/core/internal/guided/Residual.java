package dev.lockstep.core.internal.guided;

import dev.lockstep.core.internal.matrix.Equations;
import java.util.Arrays;

/**
 * The turns that are placed, the residual that they leave in each row, and its penalties.
 *
 * <p>A row has a penalty for each step that it must still rise, and another for each that it must
 * fall. One of them grows while the row waits. So a row that is hard to make is made first, and the
 * search cannot rest in a local minimum.
 */
final class Residual implements ResidualController.Rows {
  private static final float LEAST_PENALTY = 0.03f;

  final Pins pins;

  /** The signed turns of each set. */
  final long[] turns;

  /** The sets that turn. */
  final IndexSet placed;

  /** The rows that are more than half a unit from 0. */
  final IndexSet open;

  /** For each pin, what a unit of it adds to the energy. Under flicks, see {@link #change}. */
  private final float[] changes;

  private final int[] changedAt;
  private int now = 1;
  private long amountNow;

  private final boolean flicks;
  private final long longest;

  /** Wanted less made, and with wrap-around the same from 0 to N − 1. */
  private final long[] totals;

  private final long[] values;

  /** 0, or the sign of the only way in which a row can move. */
  private final byte[] ways;

  private final float[] penalties;
  private long unit = 1;
  private double perUnit = 1;
  private double weight;
  private int unfinished;
  private double cost;

  Residual(Pins pins) {
    this.pins = pins;
    this.longest = pins.rules.maxSteps();
    this.flicks = longest > 1;
    this.turns = new long[pins.costs.length];
    this.placed = new IndexSet(turns.length);
    this.open = new IndexSet(pins.rows);
    this.changes = new float[2 * pins.pairRows.length];
    this.changedAt = new int[flicks ? changes.length : 0];
    this.totals = new long[pins.rows];
    this.values = new long[pins.rows];
    this.ways = new byte[pins.rows];
    this.penalties = new float[2 * pins.rows];
    Arrays.fill(penalties, 1);
    for (int row = 0; row < pins.rows; row++) {
      ways[row] = (byte) ((pins.canMove(row, 0) ? 1 : 0) - (pins.canMove(row, 1) ? 1 : 0));
      long wanted = pins.mirrored(pins.equations.wanted[row]);
      int modulus = pins.moduli[row];
      move(
          row,
          modulus == 0 || ways[row] == 0
              ? wanted
              : ways[row] * Math.floorMod(ways[row] * wanted, (long) modulus));
    }
  }

  @Override
  public int openCount() {
    return open.size();
  }

  boolean isEmpty() {
    return unfinished == 0;
  }

  /** The cost of the turns placed. */
  double cost() {
    return cost;
  }

  /** The rotations that the rows would take one by one. */
  @Override
  public double weight() {
    return weight;
  }

  /** How far a row has still to move; with wrap-around, from 0 to N − 1. */
  long value(int row) {
    return values[row];
  }

  /** The turns that an iteration places, unless a rotation may have several. */
  long unit() {
    return unit;
  }

  @Override
  public void setUnit(long other) {
    unit = other;
    perUnit = 1.0 / other;
    for (int row = 0; row < pins.rows; row++) {
      move(row, 0);
    }
  }

  void turn(int set, long times) {
    long before = turns[set];
    turns[set] += times;
    placed.set(set, turns[set] != 0);
    cost +=
        (double) pins.equations.sets.cost(set)
            * (pins.rules.rotations(turns[set]) - pins.rules.rotations(before));
    Equations equations = pins.equations;
    for (int term = equations.starts[set]; term < equations.starts[set + 1]; term++) {
      move(equations.rows[term], -times * equations.coefficients[term]);
    }
    now++;
  }

  /** What so many turns of a set would add to the energy of the residual. */
  float change(int set, long times) {
    int[] ofTerms = pins.ofTerms;
    int flip = times < 0 ? 1 : 0;
    int end = pins.equations.starts[set + 1];
    float sum = 0;
    if (!flicks && Math.abs(times) == unit) {
      for (int term = pins.equations.starts[set]; term < end; term++) {
        sum += changes[ofTerms[term] ^ flip];
      }
      return sum;
    }
    for (int term = pins.equations.starts[set]; term < end; term++) {
      sum += changeOfPin(ofTerms[term] ^ flip, Math.abs(times));
    }
    return sum;
  }

  /** Under flicks the amount varies, so changes are worked out when asked for, and kept a while. */
  float changeOfPin(int pin, long amount) {
    if (!flicks) {
      return amount == unit ? changes[pin] : workOut(pin, amount);
    }
    if (amount != amountNow) {
      amountNow = amount;
      now++;
    }
    if (changedAt[pin] != now) {
      changedAt[pin] = now;
      changes[pin] = workOut(pin, amount);
    }
    return changes[pin];
  }

  /**
   * Raises the penalty that each open row is paying, and lowers its other one. First the mean of
   * the two goes back to 1 by the share {@code decay}, and their difference to 0 by {@code
   * skewDecay}.
   */
  @Override
  public void updatePenalties(float rise, float fall, float decay, float skewDecay) {
    for (int row = 0; row < pins.rows; row++) {
      float mean = (penalties[2 * row] + penalties[2 * row + 1]) / 2;
      float skew = (penalties[2 * row] - mean) * (1 - skewDecay);
      mean += decay * (1 - mean);
      if (open.contains(row)) {
        double rising = due(row, 0, totals[row], values[row]);
        double falling = due(row, 1, totals[row], values[row]);
        boolean either =
            Math.abs(rising - falling) < 0.5 * Math.min(mean, Math.min(rising, falling));
        mean += either ? rise / 2 : (rise - fall) / 2;
        skew += either ? 0 : rising < falling ? (rise + fall) / 2 : -(rise + fall) / 2;
      }
      penalties[2 * row] = Math.max(LEAST_PENALTY, mean + skew);
      penalties[2 * row + 1] = Math.max(LEAST_PENALTY, mean - skew);
      refresh(row);
    }
    now++;
  }

  private void move(int row, long by) {
    long before = distance(row);
    totals[row] += by;
    values[row] = wrapped(row, values[row] + by);
    long after = distance(row);
    weight += size(after) - size(before);
    unfinished += Long.signum(after) - Long.signum(before);
    open.set(row, 2 * after > unit);
    refresh(row);
  }

  private void refresh(int row) {
    if (!flicks) {
      double energy = energy(row, 0);
      int pair = row;
      do {
        long by = unit * pins.pairAmounts[pair];
        changes[2 * pair] = (float) ((energy(row, by) - energy) * perUnit);
        changes[2 * pair + 1] = (float) ((energy(row, -by) - energy) * perUnit);
        pair = pins.nextPairs[pair];
      } while (pair != 0);
    }
  }

  private float workOut(int pin, long amount) {
    int row = pins.row(pin);
    return (float) ((energy(row, amount * pins.amount(pin)) - energy(row, 0)) * perUnit);
  }

  /** The penalty for a row once it has moved so far: for rising the rest, or for falling. */
  private double energy(int row, long moved) {
    long total = totals[row] - moved;
    long value = wrapped(row, values[row] - moved);
    if (value == 0) {
      return 0;
    }
    double rising = due(row, 0, total, value);
    double falling = due(row, 1, total, value);
    return rising < falling ? rising : falling;
  }

  /** A row that moves one way can go the other only as far as it has overshot. */
  private double due(int row, int side, long total, long value) {
    int modulus = pins.moduli[row];
    long steps = side == 0 ? value : modulus - value;
    boolean barred =
        steps < 0 || (modulus > 0 && ways[row] == 2 * side - 1 && ways[row] * total > 0);
    return barred ? Double.POSITIVE_INFINITY : penalties[2 * row + side] * size(steps);
  }

  private double size(long steps) {
    return !flicks
        ? (double) steps
        : steps == 0 ? 0 : steps <= longest ? 1 : (double) ((steps - 1) / longest + 1);
  }

  private long distance(int row) {
    int modulus = pins.moduli[row];
    return modulus == 0 ? Math.abs(values[row]) : Math.min(values[row], modulus - values[row]);
  }

  private long wrapped(int row, long value) {
    int modulus = pins.moduli[row];
    if (modulus == 0 || (value >= 0 && value < modulus)) {
      return value;
    }
    long near = value < 0 ? value + modulus : value - modulus;
    return near >= 0 && near < modulus ? near : Math.floorMod(value, modulus);
  }
}
