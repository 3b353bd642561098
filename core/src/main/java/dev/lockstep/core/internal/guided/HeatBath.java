package dev.lockstep.core.internal.guided;

import com.google.common.math.LongMath;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Limits;
import dev.lockstep.core.internal.moves.Turns;
import java.util.SplittableRandom;

/**
 * The two moves of the search, by heat-bath sampling. One removes a placed rotation and keeps one
 * of its pins; the other takes the pin that an open row wants. Either then places one set through
 * that pin, or none. It departs from exact sampling in looking at a limited number of sets, and in
 * taking exponential noise for Gumbel noise.
 */
final class HeatBath {
  /** Draws of an exponential distribution, and the largest of them. */
  private static final float[] NOISE = new float[1024];

  private static final float LOUDEST = (float) StrictMath.log(2.0 * NOISE.length);

  static {
    for (int i = 0; i < NOISE.length; i++) {
      NOISE[i] = (float) -StrictMath.log((i + 0.5) / NOISE.length);
    }
  }

  /** The work of changing a row, and of an iteration as such, against that of looking at a term. */
  private static final int WORK_A_CHANGE = 20;

  private static final int WORK_AN_ITERATION = 40;

  /** Under flicks, an amount suits its own row and up to so many others. */
  private static final int MOST_SUITED = 3;

  private final Residual residual;
  private final Pins pins;
  private final int[] starts;
  private final boolean flicks;
  private final SplittableRandom random;
  private final int breadth;

  /** What a rotation of the mean cost adds to the energy. */
  private float charge;

  private float temperature;
  private long work;
  private long bits;
  private float bestScore;
  private int bestSet;
  private long bestTurns;

  /** Moves that look at up to so many sets. */
  HeatBath(Residual residual, int breadth, SplittableRandom random) {
    this.residual = residual;
    this.pins = residual.pins;
    this.starts = pins.equations.starts;
    this.flicks = pins.rules.maxSteps() > 1;
    this.breadth = breadth;
    this.random = random;
    this.bits = random.nextLong();
  }

  /** The terms looked at since this was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  void setEnergy(double chargeOfRotation, double temperature) {
    charge = (float) chargeOfRotation;
    this.temperature = (float) temperature;
  }

  /** Removes a rotation of a set, and places it again, or another, or none. */
  void replace(int set) {
    long turns = residual.turns[set];
    long steps =
        flicks
            ? (Math.abs(turns) - 1) % pins.rules.maxSteps() + 1
            : Math.min(residual.unit(), Math.abs(turns));
    long removed = Long.signum(turns) * steps;
    turn(set, -removed);
    int pin = pins.ofTerms[random.nextInt(starts[set], starts[set + 1])] ^ (removed < 0 ? 1 : 0);
    begin();
    consider(set, removed);
    if (!flicks) {
      scan(pin, residual.unit(), set);
    } else if (random.nextBoolean() || !scanFlicks(pins.row(pin))) {
      scan(pin, steps, set);
    }
    placeBest();
  }

  /** Places a rotation through an open row, or none. */
  void fill(int row) {
    begin();
    scanRow(row);
    placeBest();
  }

  /** The most that a rotation through an open row would take off the residual, for its cost. */
  double gainAt(int row) {
    setEnergy(0, 0);
    begin();
    scanRow(row);
    return bestSet < 0 ? 0 : -bestScore / pins.costs[bestSet];
  }

  private void scanRow(int row) {
    if (flicks) {
      scanFlicks(row);
      return;
    }
    // Of the pins that the row wants, any will do.
    int chosen = -1;
    int pair = row;
    int wanted = 0;
    do {
      for (int pin = 2 * pair; pin < 2 * pair + 2; pin++) {
        if (pins.isUsable(pin) && residual.changeOfPin(pin, residual.unit()) < 0) {
          int sets = pins.count(pin) + (pins.bothWays ? pins.count(pin ^ 1) : 0);
          wanted += sets;
          chosen = random.nextInt(wanted) < sets ? pin : chosen;
        }
      }
      pair = pins.nextPairs[pair];
    } while (pair != 0);
    if (chosen >= 0) {
      scan(chosen, residual.unit(), -1);
    }
  }

  /**
   * Looks through a row with an amount that clears it, or comes nearest; false if there is none.
   */
  @CanIgnoreReturnValue
  private boolean scanFlicks(int row) {
    int pair = row;
    while (pins.nextPairs[pair] != 0
        && (random.nextBoolean() || pins.count(2 * pair) + pins.count(2 * pair + 1) == 0)) {
      pair = pins.nextPairs[pair];
    }
    long value = residual.value(row);
    int modulus = pins.moduli[row];
    boolean falls =
        modulus == 0 ? value < 0 : !pins.bothWays ? random.nextBoolean() : 2 * value > modulus;
    int pin = 2 * pair + (falls ? 1 : 0);
    pin ^= modulus == 0 || pins.isUsable(pin) ? 0 : 1;
    if (value == 0 || !pins.isUsable(pin)) {
      return false;
    }
    long amount =
        modulus == 0 ? value / pins.amount(pin) : Turns.toMove(pins.amount(pin), value, modulus);
    if (amount == 0) {
      return false;
    }
    scan(pin, Math.min(pins.rules.maxSteps(), suitingOthers(pin, amount)), -1);
    return true;
  }

  /** Where dials differ in size, whole rounds of one can be added until others are cleared too. */
  private long suitingOthers(int pin, long amount) {
    if (!pins.equations.lock.hasMixedSizes()) {
      return amount;
    }
    int up = pins.count(pin) > 0 ? pin : pin ^ 1;
    int set = pins.sets[random.nextInt(pins.starts[up], pins.starts[up + 1])];
    long suited = amount;
    long round = pins.moduli[pins.row(pin)];
    for (int others = random.nextInt(MOST_SUITED + 1);
        others > 0 && round <= Limits.VALUE.max();
        others--) {
      int other = pins.ofTerms[random.nextInt(starts[set], starts[set + 1])] ^ up ^ pin;
      int modulus = pins.moduli[pins.row(other)];
      long missing = residual.value(pins.row(other)) - suited % modulus * pins.amount(other);
      long step = round % modulus * pins.amount(other) % modulus;
      long more = suited + round * Turns.toMove(step, missing, modulus);
      if (more <= Math.min(pins.rules.maxSteps(), Limits.VALUE.max())) {
        suited = more;
        round *= modulus / LongMath.gcd(Math.abs(step), modulus);
      }
    }
    return suited;
  }

  private void begin() {
    work += WORK_AN_ITERATION;
    bestScore = -temperature * noise();
    bestSet = -1;
  }

  private void scan(int pin, long amount, int except) {
    int ups = pins.count(pin);
    int downs = pins.bothWays ? pins.count(pin ^ 1) : 0;
    int all = ups + downs;
    int at = all <= breadth ? 0 : random.nextInt(all);
    for (int left = Math.min(all, breadth); left > 0; left--, at = at + 1 == all ? 0 : at + 1) {
      int set = pins.sets[at < ups ? pins.starts[pin] + at : pins.starts[pin ^ 1] + at - ups];
      if (set != except) {
        consider(set, at < ups ? amount : -amount);
      }
    }
  }

  private void consider(int set, long turns) {
    work += 2L + starts[set + 1] - starts[set];
    float score = charge * pins.costs[set] + residual.change(set, turns);
    if (score - temperature * LOUDEST < bestScore) {
      score -= temperature * noise();
      if (score < bestScore) {
        bestScore = score;
        bestSet = set;
        bestTurns = turns;
      }
    }
  }

  private void placeBest() {
    if (bestSet >= 0) {
      turn(bestSet, bestTurns);
    }
  }

  private void turn(int set, long turns) {
    work += (long) WORK_A_CHANGE * (starts[set + 1] - starts[set]);
    residual.turn(set, turns);
  }

  private float noise() {
    bits = bits * 6364136223846793005L + 1442695040888963407L;
    return NOISE[(int) (bits >>> 54)];
  }
}
