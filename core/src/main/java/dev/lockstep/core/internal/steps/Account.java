package dev.lockstep.core.internal.steps;

import com.google.common.math.LongMath;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.matrix.Model;

/**
 * What one step has spent and gained, and the policy that turns this into its slices: weighted fair
 * queueing.
 *
 * <p>The loop keeps a <em>virtual time</em>, in which a step with the share s earns s units of work
 * for each unit of time. A slice is due when its work is earned, and the next begins no sooner than
 * what was really spent is earned too. Nothing here depends on a clock or on the threads.
 */
public final class Account {
  /** A step joins as if it had waited so long already. */
  private static final double HEAD_START = Step.MILLI;

  private static final long SHORTEST_SLICE = Step.MILLI / 2;

  /** A slice may begin once the step's age has earned one part in so many of its work. */
  private static final double CREDIT = 2;

  /** A step that can pause gets one part in so many of what its age has earned, up to a limit. */
  private static final double PAUSES = 4;

  private static final long LONGEST_PAUSING_SLICE = 200 * Step.MILLI;

  private static final double DECISIVE_SHARE = 8;

  /** The shares to which searches fall as they stop gaining: the main ones, and any other. */
  private static final double LEAST_MAIN_SHARE = 1 / 2.0;

  private static final double LEAST_SIDE_SHARE = 1 / 32.0;

  /** With wrap-around a relaxation gives only a bound. Without, it usually settles the lock. */
  private static final double WRAPPING_RELAXATION_SHARE = 1 / 4.0;

  /** The gap that a proof is likely to close, and the sets among which: with wrap-around or not. */
  private static final double SMALL_GAP = 4;

  private static final double FEW_SETS = 4000;
  private static final double FEW_SETS_WITHOUT_WRAP = 25_000;

  /** A gap divides the share by at most this, and by less where there are only a few sets. */
  private static final double WORST_ODDS = 32;

  private static final double SETS_FOR_EVEN_ODDS = 16;

  private final Step step;
  private final Model model;
  private final Portfolio portfolio;
  private final boolean besideOwnSteps;
  private final double weight;
  private double joined = Double.NaN;
  private double ready;
  private double started;
  private double share;
  private long lastWork;
  private double spent;
  private double spentAtLastGain;

  /**
   * An empty account.
   *
   * @param besideOwnSteps whether the step is a general one, and the family brought its own
   * @param weight the fraction of the work that goes to the step's problem
   */
  public Account(
      Step step, Model model, Portfolio portfolio, boolean besideOwnSteps, double weight) {
    this.step = step;
    this.model = model;
    this.portfolio = portfolio;
    this.besideOwnSteps = besideOwnSteps;
    this.weight = weight;
  }

  /** When the next slice may begin; infinite if there is none unless the answer changes. */
  public double nextStart(double now, Solution best) {
    joined = Double.isNaN(joined) ? now - HEAD_START / weight : joined;
    long least = leastWork(best);
    share = least == Step.NEVER ? 0 : weight * share(best);
    double start = Math.max(Math.max(now, ready), joined + least / share / CREDIT);
    return (start - joined) * weight <= portfolio.lifetime().applyAsLong(step.name())
        ? start
        : Double.POSITIVE_INFINITY;
  }

  /** Begins the slice that {@link #nextStart} planned, and returns its work. */
  public long begin(double now, Solution best) {
    double earned = share * (now - joined);
    started = now;
    lastWork =
        Math.max(
            leastWork(best),
            (long) (step.canPause() ? Math.min(earned / PAUSES, LONGEST_PAUSING_SLICE) : earned));
    return lastWork;
  }

  /** When the loop takes in what the running slice found. */
  public double due() {
    return started + lastWork / share;
  }

  /** Books the slice that has ended, and whether it improved the plan or the bound. */
  public void book(long work, boolean gained) {
    boolean first = spent == 0;
    ready = started + work / share;
    spent += Math.max(work, lastWork);
    if (gained || (first && !besideOwnSteps)) {
      spentAtLastGain = spent;
    }
  }

  /** A step that must start afresh gets at least twice its last work. */
  private long leastWork(Solution best) {
    long doubled = step.canPause() ? 0 : LongMath.saturatedMultiply(2, lastWork);
    return Math.max(Math.max(SHORTEST_SLICE, doubled), step.asks(best));
  }

  private double share(Solution best) {
    boolean searching = !best.hasPlan() || best.cost() > portfolio.enough();
    return switch (step.kind()) {
      case DECISIVE -> DECISIVE_SHARE;
      case SEARCH ->
          searching ? Math.max(success(), besideOwnSteps ? LEAST_SIDE_SHARE : LEAST_MAIN_SHARE) : 0;
      case SIDE_SEARCH -> searching ? Math.max(success(), LEAST_SIDE_SHARE) : 0;
      case RELAXATION -> model.problem().lock().wraps() ? WRAPPING_RELAXATION_SHARE : 1;
      case PROOF -> 1 / odds(best);
    };
  }

  /** 1 after a gain, and half as much whenever the work spent doubles without one. */
  private double success() {
    return spent > 0 ? spentAtLastGain / spent : besideOwnSteps ? 0 : 1;
  }

  /** How unlikely a proof is, from 1 up. */
  private double odds(Solution best) {
    if (!best.hasPlan()) {
      return 1;
    }
    double sets = (double) model.count();
    double few = model.problem().lock().wraps() ? FEW_SETS : FEW_SETS_WITHOUT_WRAP;
    double byGap = (best.cost() - best.lowerBound()) / SMALL_GAP;
    return Math.max(1, sets / few)
        * Math.max(1, Math.min(byGap, Math.min(WORST_ODDS, sets / SETS_FOR_EVEN_ODDS)));
  }
}
