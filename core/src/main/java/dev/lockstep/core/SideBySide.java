package dev.lockstep.core;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Futures;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a portfolio that has solvers of a plug-in, whose work the loop cannot count or divide.
 *
 * <p>They run once, in order, on the caller's thread. If they are still at work after a head start,
 * the rest of the portfolio begins on another, and both sides see what the other finds. On a budget
 * of one thread the sides take turns, by waiting in {@link Attempt#isOver}.
 */
final class SideBySide {
  private static final long HEAD_START_MILLIS = 100;

  /** The period in which each side has one turn, and the plug-in's part of it. */
  private static final long PERIOD_NANOS = 40_000_000;

  private static final long PLUG_IN_NANOS = 21_000_000;

  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, WorkerPool::newThread);

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(1, TimeUnit.MINUTES);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private final Problem problem;
  private final Attempt attempt;
  private final boolean takeTurns;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean plugInRuns;
  private volatile boolean restRuns;

  SideBySide(Problem problem, Attempt attempt) {
    this.problem = problem;
    this.attempt = attempt;
    this.takeTurns = attempt.remaining().threads() == 1;
  }

  void run(Portfolio portfolio) {
    List<Solver> own = portfolio.own();
    int first = Iterables.indexOf(own, Portfolio::isPlugIn);
    Map<Boolean, List<Solver>> later =
        own.stream().skip(first).collect(Collectors.partitioningBy(Portfolio::isPlugIn));
    Stints.Stint outer = attempt.stints().rest();
    Opening rest = opening(portfolio, false);
    rest.open(own.subList(0, first), true);
    if (!attempt.isSettled()) {
      runBoth(
          () -> opening(portfolio, true).open(later.getOrDefault(true, List.of()), true),
          () -> Loop.complete(rest, later.getOrDefault(false, List.of())));
    }
    attempt.stints().end(outer);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  private Opening opening(Portfolio portfolio, boolean forPlugIn) {
    Attempt side = attempt.side(() -> awaitTurn(forPlugIn));
    return new Opening(new Scope(problem, side, portfolio, null, 1), side, true);
  }

  private void runBoth(Runnable plugIn, Runnable rest) {
    WorkerPool pool = attempt.clock().pool();
    WorkerPool.Job job =
        pool.reserve(
            () -> {
              restRuns = true;
              guarded(rest);
              restRuns = false;
            });
    plugInRuns = true;
    Future<?> alarm = setAlarm(() -> pool.startNow(job));
    try {
      guarded(plugIn);
    } finally {
      plugInRuns = false;
      alarm.cancel(false);
      job.await();
    }
  }

  /** Without a thread for the timer, the sides run one after the other. */
  private static Future<?> setAlarm(Runnable start) {
    try {
      return TIMER.schedule(start, HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
    } catch (OutOfMemoryError noThread) {
      return Futures.immediateVoidFuture();
    }
  }

  private void guarded(Runnable side) {
    try {
      if (failure.get() == null) {
        side.run();
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  /** Returns when it is one side's turn; true if the other has failed, which calls it off. */
  private boolean awaitTurn(boolean forPlugIn) {
    if (takeTurns && plugInRuns && restRuns) {
      long phase = Math.floorMod(System.nanoTime(), PERIOD_NANOS);
      if (forPlugIn != (phase < PLUG_IN_NANOS)) {
        LockSupport.parkNanos((forPlugIn ? PERIOD_NANOS : PLUG_IN_NANOS) - phase);
      }
    }
    return failure.get() != null;
  }
}
