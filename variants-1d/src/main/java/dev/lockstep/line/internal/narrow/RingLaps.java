package dev.lockstep.line.internal.narrow;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.line.internal.narrow.WindowTables.Lap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest tour of a ring through the {@link WindowTables}: the wrap-around Viterbi algorithm
 * of tail-biting codes, carried on until it is exact.
 *
 * <p>A tour ends in the state in which it began. If a lap begins with any costs v and ends with v′,
 * a tour through s costs at least v′(s) − v(s), and exactly that if the best path to s began in s.
 * Each lap takes v from the end of the one before, and begins only in states that are still
 * <em>open</em>: whose bound is below the best tour.
 *
 * <p>On a random ring one lap closes all states. On a regular one, such as 5555…, paths from other
 * states keep a bound low. So after a lap that closes few, the next begins in half as many. A lap
 * from a single state always closes it.
 */
final class RingLaps {
  /** The first v comes from so many dials before the seam. Earlier ones hardly change it. */
  private static final int RUN_UP = 200;

  /** A lap closes few states if that is less than one in so many of those in which it began. */
  private static final int FEW = 8;

  private final Problem problem;
  private final WindowTables window;
  private final int states;
  private final Random shuffling = new Random(1);

  /** For each state, the least that a tour through it can cost, as an entry without its origin. */
  private final long[] bounds;

  /** By rising bound. */
  private final List<Integer> open = new ArrayList<>();

  private long @Nullable [] ends;
  private int starts;
  private long best = WindowTables.UNREACHED;
  private int seam;

  /** The lap of the best tour, until its plan is offered. */
  private @Nullable Lap unreported;

  RingLaps(Problem problem) {
    this.problem = problem;
    this.window = new WindowTables(problem);
    this.states = window.states();
    this.bounds = new long[states];
    this.starts = states;
    IntStream.range(0, states).forEach(open::add);
  }

  boolean isDone() {
    return open.isEmpty();
  }

  /** The rotations that every tour needs, by the laps so far. */
  long bound() {
    return window.rotations(isDone() ? best : bounds[open.get(0)]);
  }

  /** Runs one more lap; false if the attempt ended first. */
  boolean lap(Attempt attempt) {
    long[] before = ends;
    if (before == null) {
      int from = Math.max(0, problem.shape().size() - RUN_UP);
      before = window.lap(new long[states], from, attempt).map(Lap::last).orElse(null);
      if (before == null) {
        return false;
      }
    }
    // Without a tour no state can close, and a lap from one state is sure to find one.
    boolean needsTour = ends != null && best == WindowTables.UNREACHED;
    List<Integer> tried = open.subList(0, needsTour ? 1 : starts);
    long least = withoutOrigin(Longs.min(before));
    long[] first = window.unreached();
    for (int state : tried) {
      first[state] = withoutOrigin(before[state]) - least + state;
    }
    Lap lap = window.lap(first.clone(), 0, attempt).orElse(null);
    if (lap == null) {
      return false;
    }
    ends = lap.last();
    for (int state : tried) {
      long gain = withoutOrigin(ends[state]) - withoutOrigin(first[state]);
      bounds[state] = Math.max(bounds[state], gain);
      if (ends[state] % states == state && gain < best) {
        best = gain;
        seam = state;
        unreported = lap;
      }
    }
    close(tried);
    return true;
  }

  private void close(List<Integer> tried) {
    long closed = tried.stream().filter(state -> bounds[state] >= best).count();
    int began = tried.size();
    open.removeIf(state -> bounds[state] >= best);
    Collections.shuffle(open, shuffling);
    open.sort(Comparator.comparingLong(state -> bounds[state]));
    if (2 * closed >= began) {
      starts *= 2;
    } else if (FEW * closed < began) {
      starts = Math.max(1, Math.min(starts, open.size()) / 2);
    }
    starts = Math.min(starts, open.size());
  }

  /** Offers the plan of the best tour, unless it has done so. */
  void offer(Attempt attempt) {
    if (unreported != null) {
      window.plan(unreported, seam, attempt).ifPresent(attempt::offer);
      unreported = null;
    }
  }

  private long withoutOrigin(long entry) {
    return entry - entry % states;
  }
}
