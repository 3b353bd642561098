package dev.lockstep.core.internal.steps;

import com.google.common.math.IntMath;
import java.math.RoundingMode;

/**
 * How far a run of annealing has come. It counts iterations, so that a seed fixes the run. Only
 * when the iterations would outlast the time limit does the clock set the pace, so that the run
 * still cools.
 */
public final class Pace {
  /** The clock may be ahead by this share of the time before it counts, as a start is slow. */
  private static final double GRACE = 0.1;

  private static final long ITERATIONS_BETWEEN_CHECKS = 8192;

  /** What a sweep takes even if it has nothing to do. */
  private static final long LEAST_ITERATIONS = 8;

  private final Slice slice;
  private final long iterations;
  private final double workAnIteration;
  private final long bound;
  private final double nanosAtStart;
  private final double shareOfTime;
  private long taken;
  private long nextCheck;
  private double byClock;

  /** A run of so much work, unless the slice's time ends first. */
  public Pace(Slice slice, long work, double workAnIteration) {
    this(slice, work, workAnIteration, 1);
  }

  /** A run of so much work, unless this share of the slice's time ends first. */
  public Pace(Slice slice, long work, double workAnIteration, double shareOfTime) {
    this.slice = slice;
    this.iterations = Math.max(1, (long) (work / workAnIteration));
    this.workAnIteration = workAnIteration;
    this.bound = slice.attempt().best().lowerBound();
    this.nanosAtStart = Math.max(1, (double) slice.timeLeft().toNanos());
    this.shareOfTime = shareOfTime;
  }

  /** The share of the time left that a task may take, if so many are still to be run with it. */
  public static double shareAmong(int tasks, Slice slice) {
    return 1.0 / IntMath.divide(tasks, slice.attempt().remaining().threads(), RoundingMode.CEILING);
  }

  /** The share of the time left that is enough for so much work. */
  public static double shareFor(long work, Slice slice) {
    return Math.min(1, work / (double) slice.timeLeft().toNanos());
  }

  public long iterations() {
    return iterations;
  }

  /** The cost at which there is nothing more to find. */
  public long bound() {
    return bound;
  }

  /** Counts iterations that were taken, and reports their work. */
  public void count(long more) {
    taken += more + LEAST_ITERATIONS;
    slice.spend((long) (workAnIteration * (more + LEAST_ITERATIONS)));
  }

  /** From 0 at the start to 1 at the end. */
  public double progress() {
    if (taken >= nextCheck) {
      nextCheck = taken + ITERATIONS_BETWEEN_CHECKS;
      double used = (1 - slice.timeLeft().toNanos() / nanosAtStart) / shareOfTime;
      byClock = slice.isLate() ? 1 : (used - GRACE) / (1 - GRACE);
    }
    return Math.min(1, Math.max(taken / (double) iterations, byClock));
  }

  /** Whether the attempt has ended. */
  public boolean isOver() {
    return slice.attempt().isOver();
  }
}
