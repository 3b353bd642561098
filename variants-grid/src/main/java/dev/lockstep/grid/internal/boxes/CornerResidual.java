package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.internal.guided.ResidualController;
import java.util.Arrays;

/**
 * What the placed boxes have still to make at each corner of a {@link CornerGrid}, and the penalty
 * for leaving it.
 *
 * <p>Each pin has its own penalty, which rises while its corner waits for it. So a corner that is
 * hard to make is made first, and the search cannot rest in a local minimum.
 */
final class CornerResidual implements ResidualController.Rows {
  /** With wrap-around a negative penalty would pay a corner for going round and round. */
  private static final float LEAST_PENALTY = 0.01f;

  final CornerGrid grid;

  /**
   * For each pin, what placing it adds to the energy. It is <em>wanted</em> if that is negative.
   */
  final float[] changes;

  /** For each axis, the mask of the wanted pins. */
  final long[][] masks;

  private final long modulus;
  private final float basePenalty;

  /** With wrap-around, from 0 to N − 1. */
  private final long[] values;

  private final float[] penalties;

  /** The corners that are more than half a unit from 0, and where each stands among them. */
  private final int[] open;

  private final int[] places;
  private int openCount;
  private int unfinished;
  private long unit = 1;
  private double perUnit = 1;
  private double weight;

  /** All that the problem wants, with every pin at the base penalty. */
  CornerResidual(CornerGrid grid, float basePenalty) {
    this.grid = grid;
    this.modulus = grid.space.modulus;
    this.basePenalty = basePenalty;
    this.masks = Arrays.stream(grid.maskWords).mapToObj(long[]::new).toArray(long[][]::new);
    this.values = new long[grid.size()];
    this.changes = new float[2 * grid.size()];
    this.penalties = new float[2 * grid.size()];
    this.open = new int[grid.size()];
    this.places = new int[grid.size()];
    Arrays.fill(penalties, basePenalty);
    for (int corner = 0; corner < values.length; corner++) {
      set(corner, grid.wanted(corner));
    }
  }

  /** How far each dial has still to turn. */
  long[] onDials() {
    return grid.onDials(values);
  }

  /** The distances of all corners from 0, added up. */
  @Override
  public double weight() {
    return weight;
  }

  boolean isEmpty() {
    return unfinished == 0;
  }

  @Override
  public int openCount() {
    return openCount;
  }

  int open(int index) {
    return open[index];
  }

  /** The turns that one pin stands for. */
  long unit() {
    return unit;
  }

  @Override
  public void setUnit(long turns) {
    unit = turns;
    perUnit = 1.0 / turns;
    openCount = 0;
    for (int corner = 0; corner < values.length; corner++) {
      if (2 * distance(values[corner]) > unit) {
        places[corner] = openCount;
        open[openCount++] = corner;
      }
      refresh(corner);
    }
  }

  void place(int pin) {
    set(pin >> 1, wrapped(values[pin >> 1] + ((pin & 1) == 0 ? -unit : unit)));
  }

  /**
   * Raises the penalty for the pin that each open corner waits for, and lowers that of the opposite
   * pin. First the mean of a corner's two penalties goes back to the base by the share {@code
   * decay}, and their difference to 0 by the share {@code skewDecay}.
   */
  @Override
  public void updatePenalties(float rise, float fall, float decay, float skewDecay) {
    for (int corner = 0; corner < values.length; corner++) {
      float mean = (penalties[2 * corner] + penalties[2 * corner + 1]) / 2;
      float skew = (penalties[2 * corner] - mean) * (1 - skewDecay);
      mean += decay * (basePenalty - mean);
      penalties[2 * corner] = mean + skew;
      penalties[2 * corner + 1] = mean - skew;
      if (2 * distance(values[corner]) > unit) {
        updatePenalties(corner, rise, fall);
      }
      refresh(corner);
    }
  }

  private void updatePenalties(int corner, float rise, float fall) {
    boolean raise =
        modulus == 0 ? values[corner] > 0 : changes[2 * corner] < changes[2 * corner + 1];
    int pin = raise ? 2 * corner : 2 * corner + 1;
    boolean eitherWay = modulus > 0 && changes[pin ^ 1] < 0;
    penalties[pin] += eitherWay ? rise / 2 : rise;
    penalties[pin ^ 1] += eitherWay ? rise / 2 : -fall;
  }

  private void set(int corner, long value) {
    long before = distance(values[corner]);
    long after = distance(value);
    values[corner] = value;
    weight += (double) (after - before);
    unfinished += Long.signum(after) - Long.signum(before);
    if (2 * before <= unit && 2 * after > unit) {
      places[corner] = openCount;
      open[openCount++] = corner;
    } else if (2 * before > unit && 2 * after <= unit) {
      int moved = open[--openCount];
      open[places[corner]] = moved;
      places[moved] = places[corner];
    }
    refresh(corner);
  }

  private void refresh(int corner) {
    long value = values[corner];
    double up = penalties[2 * corner];
    double down = penalties[2 * corner + 1];
    double now = energy(value, up, down);
    setChange(2 * corner, (energy(wrapped(value - unit), up, down) - now) * perUnit);
    setChange(2 * corner + 1, (energy(wrapped(value + unit), up, down) - now) * perUnit);
  }

  /** The penalty for raising a corner all the way, or for lowering it, whichever is less. */
  private double energy(long value, double up, double down) {
    if (modulus == 0) {
      return value > 0 ? up * value : -down * value;
    }
    double rising = (up > LEAST_PENALTY ? up : LEAST_PENALTY) * value;
    double falling = (down > LEAST_PENALTY ? down : LEAST_PENALTY) * (modulus - value);
    return rising < falling ? rising : falling;
  }

  private void setChange(int pin, double energy) {
    float change = (float) energy;
    if ((change < 0) != (changes[pin] < 0)) {
      for (int axis = 0; axis < masks.length; axis++) {
        int bit = grid.bit(pin, axis);
        masks[axis][(bit >> 6) * 2 + (pin & 1)] ^= 1L << bit;
      }
    }
    changes[pin] = change;
  }

  private long wrapped(long value) {
    return value < 0 ? value + modulus : value >= modulus ? value - modulus : value;
  }

  private long distance(long value) {
    return modulus == 0 ? Math.abs(value) : Math.min(value, modulus - value);
  }
}
