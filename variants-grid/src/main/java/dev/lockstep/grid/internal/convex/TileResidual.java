package dev.lockstep.grid.internal.convex;

import com.google.common.math.LongMath;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import java.util.Arrays;

/**
 * The turns that each dial of a tile still needs, and what one more move would gain there.
 *
 * <p>A move turns its dials by one <em>unit</em>, which is the greatest common divisor of the
 * residual unless that is small beside it. A dial's <em>burden</em> is about its residual in units.
 * It grows a little faster, so that the far dials go first and many dials stay open to choose from,
 * and it grows where a residual persists.
 */
final class TileResidual {
  private static final double BEND = 0.12;
  private static final float WEIGHT_RATE = 0.008f;
  private static final float TILT_RATE = 0.045f;
  private static final float MEMORY = 0.992f;

  /** The unit is chosen so that a typical turn still to make lies on a dial so many units away. */
  private static final int TYPICAL_UNITS = 4;

  private final Direction direction;
  private final int[] points;

  /** 0 without wrap-around. */
  private final long modulus;

  /** With wrap-around, the lowest residual that is the shortest legal way round. */
  private final long lowest;

  private final long[] values;
  private final float[] gainsUp;
  private final float[] gainsDown;

  /** How much more than usual a residual of either sign weighs. */
  private final float[] weights;

  /** How much more a positive residual weighs, and how much less a negative one. */
  private final float[] tilts;

  private long divisor = 1;
  private long unit = 1;
  private double perUnit = 1;
  private long total;

  TileResidual(Tile tile) {
    Problem problem = tile.problem();
    this.direction = problem.rules().direction();
    this.modulus = problem.lock().wraps() ? problem.lock().modulus() : 0;
    this.lowest =
        switch (direction) {
          case BOTH -> -(modulus - 1) / 2;
          case UP -> 0;
          case DOWN -> 1 - modulus;
        };
    this.points = tile.window().points();
    int size = Integer.highestOneBit(2 * Lattice.at(0, tile.window().rows()) - 1);
    this.values = new long[size];
    this.weights = new float[size];
    this.tilts = new float[size];
    this.gainsUp = new float[size];
    Arrays.fill(gainsUp, Float.NEGATIVE_INFINITY);
    this.gainsDown = gainsUp.clone();
    for (int point : points) {
      set(point, tile.needs().applyAsLong(point));
    }
  }

  /** The turns that a dial still needs, by the shortest legal way. */
  long value(int point) {
    return values[point];
  }

  /** The cost of making the residual dial by dial. */
  long total() {
    return total;
  }

  long unit() {
    return unit;
  }

  /** Whether the unit is too large to make all of the residual. */
  boolean isCoarse() {
    return unit > divisor;
  }

  /**
   * For each point, by how much a move of this sign would lower the burden; minus infinity where it
   * must not go. The length is a power of two, so that a mask makes any number an index.
   */
  float[] gains(int sign) {
    return sign > 0 ? gainsUp : gainsDown;
  }

  /** Takes a move of this sign at one dial off the residual. */
  void turn(int point, int sign) {
    set(point, shortest(values[point] - sign * unit));
  }

  /**
   * Picks the unit that suits what is left, which must be something, and forgets what was learnt.
   */
  void chooseUnit() {
    double squares = 0;
    divisor = 0;
    for (int point : points) {
      squares += (double) values[point] * values[point];
      divisor = divisor == 1 ? 1 : LongMath.gcd(divisor, Math.abs(values[point]));
    }
    unit = divisor * Math.max(1, (long) (squares / total / TYPICAL_UNITS / divisor));
    perUnit = 1.0 / unit;
    for (int point : points) {
      weights[point] = 0;
      tilts[point] = 0;
      set(point, values[point]);
    }
  }

  /** Makes every residual weigh more, like the multipliers of an augmented Lagrangian. */
  void learn() {
    for (int point : points) {
      long value = values[point];
      float units = (float) Math.min(2, Math.abs(value) * perUnit);
      weights[point] = MEMORY * weights[point] + WEIGHT_RATE * units;
      if (direction == Direction.BOTH) {
        tilts[point] = MEMORY * tilts[point] + TILT_RATE * Long.signum(value) * Math.min(1, units);
      }
      set(point, value);
    }
  }

  private void set(int point, long value) {
    total += Math.abs(value) - Math.abs(values[point]);
    values[point] = value;
    double burden = burden(point, value);
    gainsUp[point] = (float) (burden - burden(point, shortest(value - unit)));
    gainsDown[point] = (float) (burden - burden(point, shortest(value + unit)));
  }

  /** For turns within one round of the shortest, which spares a division. */
  private long shortest(long turns) {
    if (turns < lowest) {
      return turns + modulus;
    }
    return turns >= lowest + modulus ? turns - modulus : turns;
  }

  private double burden(int point, long value) {
    if (modulus == 0 && !direction.allows(value)) {
      return Double.POSITIVE_INFINITY;
    }
    double units = Math.abs(value) * perUnit;
    double tilt = 2 * value == modulus ? 0 : tilts[point] * perUnit * value;
    return (1 + weights[point]) * units * (1 + BEND * (units - 1)) + tilt;
  }
}
