package dev.lockstep.core.internal.guided;

import com.google.common.primitives.Doubles;

/**
 * A proportional-integral controller for a guided local search. The energy is a charge for each
 * rotation placed, plus penalties for the residual. The setpoint of the residual falls evenly to
 * nothing over the run, and the charge is steered to follow it: while it is high, only sets that
 * fit nearly everywhere are kept.
 *
 * <p>An iteration moves a unit of turns that suits the size of the residual, and is halved as that
 * shrinks. So the work does not grow with N, but the last small turns need another method.
 */
public final class ResidualController {
  /** The turns that a table's rows still need. */
  public interface Rows {
    /** How many turns that is in all. */
    double weight();

    /** The rows that need any. */
    int openCount();

    /** Sets the turns that an iteration moves. */
    void setUnit(long turns);

    /** Changes the penalties once; the arguments are those of {@link SearchParameters}. */
    void updatePenalties(float rise, float fall, float decay, float skewDecay);
  }

  /** The unit is halved when less than so many are to be left in each row, at most so often. */
  private static final double UNITS_LEFT = 0.3;

  private static final int HALVINGS = 6;

  /** The first unit suits a residual of at most this share of the lock. */
  private static final double MOST_SHARE = 0.1;

  /**
   * A residual this far off its setpoint, as a share of the lock, counts as far even at the end.
   */
  private static final double TOLERANCE = 0.013;

  /** How far the charge's logarithm drifts each time, at least and at most. */
  private static final double LEAST_DRIFT = 0.003;

  private static final double MOST_DRIFT = 0.2;

  /** Below this charge, a set would be placed for nothing. */
  private static final double LEAST_CHARGE = 0.55;

  private final Rows rows;
  private final SearchParameters parameters;
  private final double firstWeight;
  private final int firstOpen;
  private final long firstUnit;
  private long unit;
  private double settledCharge = 1;
  private double excess;

  /** The controller for a whole lock. Without {@code coarse}, the unit is one turn throughout. */
  public ResidualController(Rows rows, SearchParameters parameters, boolean coarse) {
    this.rows = rows;
    this.parameters = parameters;
    this.firstWeight = rows.weight();
    this.firstOpen = Math.max(1, rows.openCount());
    double units =
        Math.min(MOST_SHARE, parameters.firstShare()) * firstWeight / (UNITS_LEFT * firstOpen);
    this.firstUnit = coarse ? Math.max(1, Long.highestOneBit((long) units)) : 1;
    this.unit = firstUnit;
    rows.setUnit(unit);
  }

  /** Starts from another charge than 1. */
  void startAt(double charge) {
    settledCharge = charge;
  }

  /** The charge, apart from its passing answer to a residual that is off its setpoint. */
  double settledCharge() {
    return settledCharge;
  }

  /** The energy of one rotation. */
  public double charge() {
    return settledCharge * StrictMath.exp(-parameters.controllerGain() * excess);
  }

  /**
   * Sets the unit and the charge at this progress. The charge's logarithm drifts by up to so much.
   */
  public void steer(double done, double drift) {
    double setpoint =
        firstWeight * parameters.firstShare() * Math.max(0, 1 - done / parameters.cleared());
    if (unit > Math.max(1, firstUnit >> HALVINGS) && setpoint < UNITS_LEFT * firstOpen * unit) {
      unit /= 2;
      rows.setUnit(unit);
    }
    double far = setpoint / 2 + TOLERANCE * Math.max(1, firstWeight) * unit / firstUnit;
    double weight = rows.weight();
    excess = weight == 0 ? -1 : Doubles.constrainToRange((weight - setpoint) / far, -1, 1);
    double step = Doubles.constrainToRange(drift, LEAST_DRIFT, MOST_DRIFT);
    settledCharge = Math.max(LEAST_CHARGE, settledCharge * StrictMath.exp(-step * excess));
  }

  /**
   * Changes the penalties, so many times as hard as the parameters say. When a first plan is
   * overdue, they only rise, until the last rows give in.
   */
  public void updatePenalties(double done, float scale, boolean hasPlan) {
    float rise = scale * parameters.rise();
    float fall = scale * parameters.fall();
    if (!hasPlan && done > parameters.cleared()) {
      rows.updatePenalties(2 * rise, fall, 0, 0);
    } else {
      rows.updatePenalties(rise, fall, parameters.decay(), parameters.skewDecay());
    }
  }
}
