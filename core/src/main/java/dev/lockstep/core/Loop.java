package dev.lockstep.core;

import com.google.common.base.Throwables;
import com.google.common.collect.ComparisonChain;
import dev.lockstep.core.internal.steps.Account;
import dev.lockstep.core.internal.steps.Portfolio;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one schedule: a queue of events in virtual time. At one kind a step gets a slice, with all
 * that is known by then. At the other the loop waits for that slice, and takes in what it found.
 * Each step's {@link Account} sets the times.
 *
 * <p>So the slices, what each is told, and the order in which they report depend on the problem and
 * the seed alone. Threads only decide how many of those that are handed out run at a time.
 */
final class Loop {
  /** The time to finish a plan, write it down and replay it: at least, and for each dial. */
  private static final long RESERVE_NANOS = 20_000_000;

  private static final long RESERVE_NANOS_A_DIAL = 1500;

  /** The reserve takes at most one part in so many of the time. */
  private static final int RESERVE_SHARE = 4;

  /** A step, and the time of its next event. */
  static final class Entry implements Comparable<Entry> {
    private final Scope scope;
    private final Opening.Added added;
    private final Account account;
    private final long number;
    private double time;

    /** Null unless a slice is handed out. */
    private @Nullable Turn turn;

    private Entry(Scope scope, Opening.Added added, long number) {
      boolean beside = !added.isOwn() && scope.hasOwnSteps;
      this.scope = scope;
      this.added = added;
      this.account =
          new Account(added.step(), scope.attempt.model(), scope.portfolio, beside, scope.weight);
      this.number = number;
    }

    /** At a tie slices are handed out first, which keeps the threads busy. */
    @Override
    public int compareTo(Entry other) {
      return ComparisonChain.start()
          .compare(time, other.time)
          .compareFalseFirst(turn != null, other.turn != null)
          .compare(number, other.number)
          .result();
    }
  }

  private final Attempt attempt;
  private final Clock clock;
  private final SplittableRandom random;
  private final Duration reserve;
  private final NavigableSet<Entry> queue = new TreeSet<>();
  private final Set<Entry> unclosed = new LinkedHashSet<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean ended;
  private double now;
  private long entered;

  private Loop(Scope scope) {
    this.attempt = scope.attempt;
    this.clock = attempt.clock();
    this.random = new SplittableRandom(attempt.remaining().seed());
    this.reserve =
        Duration.ofNanos(
            Math.min(
                RESERVE_NANOS + RESERVE_NANOS_A_DIAL * scope.problem.shape().size(),
                Math.max(0, clock.left()) / RESERVE_SHARE));
  }

  /** Runs a solver under its name; a {@link Portfolio}, with all its steps. */
  static void run(Solver solver, Problem problem, Attempt attempt) {
    if (!(solver instanceof Portfolio portfolio)) {
      Stints.Stint outer = attempt.stints().begin(solver.name());
      solver.solve(problem, attempt);
      attempt.stints().end(outer);
      return;
    }
    for (Solver own : portfolio.own()) {
      if (Portfolio.isPlugIn(own)) {
        new SideBySide(problem, attempt).run(portfolio);
        return;
      }
    }
    Opening opening = new Opening(new Scope(problem, attempt, portfolio, null, 1), attempt, true);
    complete(opening, portfolio.own());
  }

  /** Opens these of the family's solvers and the general ones, and runs all steps. */
  static void complete(Opening opening, List<Solver> own) {
    opening.open(own, true);
    opening.open(opening.portfolio().general(), false);
    if (opening.leavesWork()) {
      Stints.Stint outer = opening.attempt().stints().rest();
      new Loop(opening.scope).events(opening);
      opening.attempt().stints().end(outer);
    }
  }

  private void events(Opening opening) {
    try {
      enter(opening);
      review(opening.scope, 0);
      while (!queue.isEmpty() && !attempt.isSettled() && failure.get() == null) {
        Entry entry = queue.first();
        queue.remove(entry);
        now = entry.time;
        if (entry.turn == null) {
          handOut(entry);
        } else {
          takeIn(entry, entry.turn);
        }
      }
    } finally {
      ended = true;
      for (Entry entry : unclosed) {
        if (entry.turn != null) {
          entry.turn.await();
        }
        entry.added.step().close();
      }
    }
    throwIfFailed();
  }

  /** Takes in the steps that an opening or a slice left, and those of its parts. */
  private void enter(Opening opening) {
    register(opening);
    reviewParts(opening);
  }

  private void register(Opening opening) {
    Scope scope = opening.scope;
    scope.hasOwnSteps |= opening.hasOwnSteps();
    for (Opening.Added added : opening.steps) {
      Entry entry = new Entry(scope, added, entered++);
      scope.entries.add(entry);
      unclosed.add(entry);
    }
    scope.reductions.addAll(opening.reductions);
    opening.parts.forEach(this::register);
  }

  private void reviewParts(Opening opening) {
    for (Opening part : opening.parts) {
      reviewParts(part);
      review(part.scope, 0);
    }
  }

  private void handOut(Entry entry) {
    if (attempt.isOver(reserve)) {
      review(entry.scope, 0);
      return;
    }
    long work = entry.account.begin(now, entry.scope.attempt.best());
    entry.turn = new Turn(this, entry.scope, entry.added, work, random.split());
    entry.time = entry.account.due();
    queue.add(entry);
  }

  private void takeIn(Entry entry, Turn turn) {
    entry.turn = null;
    turn.await();
    if (entry.scope.finished) {
      close(entry);
    } else if (failure.get() == null) {
      entry.scope.attempt.takeIn(turn.attempt());
      entry.account.book(turn.spent(), turn.hasGained());
      enter(turn);
      review(entry.scope, turn.spent());
    }
  }

  /** Plans the idle steps of a scope by what is known now, and tells the scope above. */
  private void review(Scope scope, long spent) {
    if (scope.finished) {
      return;
    }
    boolean busy = scope.reductions.stream().anyMatch(reduced -> reduced.unfinished > 0);
    for (Entry entry : scope.entries) {
      busy |= entry.turn != null || plan(entry);
    }
    Scope.Reduced origin = scope.origin;
    if (!busy || scope.attempt.isSettled()) {
      finish(scope);
    }
    if (origin != null && origin.hear(scope, spent)) {
      review(origin.whole, spent);
    }
  }

  /** Puts the step's next slice into the queue; false if it has none. */
  private boolean plan(Entry entry) {
    queue.remove(entry);
    if (entry.scope.attempt.isSettled() || entry.scope.isWaiting()) {
      return false;
    }
    entry.time = entry.account.nextStart(now, entry.scope.attempt.best());
    return Double.isFinite(entry.time) && !attempt.isOver(reserve) && queue.add(entry);
  }

  private void finish(Scope scope) {
    if (scope.finished) {
      return;
    }
    scope.finished = true;
    for (Entry entry : scope.entries) {
      if (entry.turn == null) {
        queue.remove(entry);
        close(entry);
      }
    }
    scope.entries.clear();
    scope.reductions.forEach(reduced -> reduced.parts.forEach(this::finish));
    if (scope.origin != null) {
      scope.origin.unfinished--;
    }
  }

  private void close(Entry entry) {
    unclosed.remove(entry);
    entry.added.step().close();
  }

  /** Puts a task in line. A failure calls off all other work, and is thrown when that has ended. */
  WorkerPool.Job submit(String method, Runnable task) {
    return clock
        .pool()
        .add(
            () -> {
              long started = clock.elapsed();
              try {
                task.run();
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
              }
              charge(method, clock.elapsed() - started);
            });
  }

  /** Adds to a method's time in the log. */
  void charge(String method, long nanos) {
    attempt.stints().charge(method, nanos);
  }

  void throwIfFailed() {
    Throwable first = failure.get();
    if (first != null) {
      Throwables.throwIfUnchecked(first);
    }
  }

  boolean isCalledOff() {
    return ended || failure.get() != null;
  }

  /** The time until only the reserve is left. */
  Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, clock.left() - reserve.toNanos()));
  }

  /** Whether only the reserve is left. */
  boolean isLate() {
    return clock.hasLessThan(reserve.toNanos());
  }
}
