package dev.lockstep.core;

import com.google.common.base.Throwables;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Shift;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one schedule. Steps stand in a queue, each with one shift in hand. The loop waits for the
 * first, takes in what it found, and sends it to the back with twice the work and all that is known
 * by then.
 *
 * <p>So the shifts, what each is told, and the order in which they report depend on the problem and
 * the seed alone. Threads only decide how many of those in the queue run at a time.
 */
final class Loop {
  private static final long FIRST_WORK = Step.MILLI;

  /** The time to finish a plan, write it down and replay it: at least, and for each dial. */
  private static final long RESERVE_NANOS = 20_000_000;

  private static final long RESERVE_NANOS_A_DIAL = 1500;

  /** The reserve takes at most one part in so many of the time. */
  private static final int RESERVE_SHARE = 4;

  private final Attempt attempt;
  private final Clock clock;
  private final SplittableRandom random;
  private final long reserve;
  private final Deque<Turn> queue = new ArrayDeque<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean ended;

  private Loop(Problem problem, Attempt attempt) {
    this.attempt = attempt;
    this.clock = attempt.clock();
    this.random = new SplittableRandom(attempt.remaining().seed());
    this.reserve =
        Math.min(
            RESERVE_NANOS + RESERVE_NANOS_A_DIAL * problem.shape().size(),
            Math.max(0, clock.left()) / RESERVE_SHARE);
  }

  /** Runs a solver under its name; a {@link Lineup}, with all its steps. */
  static void run(Solver solver, Problem problem, Attempt attempt) {
    if (!(solver instanceof Lineup lineup)) {
      Stints.Stint outer = attempt.stints().begin(solver.name());
      solver.solve(problem, attempt);
      attempt.stints().end(outer);
      return;
    }
    List<Step> steps = open(lineup, problem, attempt);
    if (!steps.isEmpty() && !attempt.isOver()) {
      Stints.Stint outer = attempt.stints().rest();
      new Loop(problem, attempt).rounds(lineup, steps);
      attempt.stints().end(outer);
    }
  }

  /** Even without time the first solver that applies is opened, as its plan is usually quick. */
  private static List<Step> open(Lineup lineup, Problem problem, Attempt attempt) {
    List<Step> steps = new ArrayList<>();
    for (Solver solver : lineup.solvers()) {
      if (attempt.isSettled()) {
        break;
      }
      if (problem.objectionOf(solver).isPresent()) {
        continue;
      }
      if (solver instanceof Stepwise stepwise) {
        Stints.Stint outer = attempt.stints().begin(solver.name());
        steps.addAll(stepwise.open(problem, attempt));
        attempt.stints().end(outer);
      } else {
        run(solver, problem, attempt);
      }
      if (attempt.isOver()) {
        break;
      }
    }
    return steps;
  }

  private void rounds(Lineup lineup, List<Step> steps) {
    try {
      for (Step step : steps) {
        enqueue(step, FIRST_WORK, lineup);
      }
      while (!queue.isEmpty() && !attempt.isSettled() && failure.get() == null) {
        Turn turn = queue.remove();
        turn.await();
        turn.report();
        enqueue(turn.step, 2 * turn.work, lineup);
      }
    } finally {
      ended = true;
      queue.forEach(Turn::await);
    }
    throwIfFailed();
  }

  /** A step that sits out a round keeps its place in the queue, and so in the order. */
  private void enqueue(Step step, long work, Lineup lineup) {
    if (work <= lineup.mostWork().applyAsLong(step.name())
        && !attempt.isOver(Duration.ofNanos(reserve))) {
      queue.add(new Turn(step, work));
    }
  }

  private void throwIfFailed() {
    Throwable first = failure.get();
    if (first != null) {
      Throwables.throwIfUnchecked(first);
    }
  }

  private boolean isCalledOff() {
    return ended || failure.get() != null;
  }

  /** A step's place in one round. */
  private final class Turn implements Shift {
    private final Step step;
    private final long work;
    private final SplittableRandom own = random.split();
    private final Attempt part;
    private final Crew.@Nullable Job job;

    Turn(Step step, long work) {
      this.step = step;
      this.work = work;
      this.part = attempt.part(step.name(), Loop.this::isCalledOff);
      this.job = step.asks(part.best()) <= work ? start(this::runStep) : null;
    }

    private void runStep() {
      if (!isLate()) {
        step.run(this);
      }
    }

    /** A failure calls off all other work at once, and is thrown when that has stopped. */
    private Crew.Job start(Runnable task) {
      return clock
          .crew()
          .start(
              () -> {
                long started = clock.elapsed();
                try {
                  task.run();
                } catch (RuntimeException | Error e) {
                  failure.compareAndSet(null, e);
                }
                part.stints().charge(clock.elapsed() - started);
              });
    }

    void await() {
      if (job != null) {
        job.await();
      }
    }

    void report() {
      if (job != null) {
        attempt.takeIn(part);
      }
    }

    @Override
    public long work() {
      return work;
    }

    @Override
    public Attempt attempt() {
      return part;
    }

    @Override
    public SplittableRandom random() {
      return own;
    }

    @Override
    public Duration timeLeft() {
      return Duration.ofNanos(Math.max(0, clock.left() - reserve));
    }

    @Override
    public boolean isLate() {
      return part.isOver(Duration.ofNanos(reserve));
    }

    @Override
    public <T> List<T> all(List<Supplier<T>> tasks) {
      long started = clock.elapsed();
      List<@Nullable T> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
      List<Crew.Job> jobs = new ArrayList<>();
      for (Supplier<T> task : tasks) {
        int place = jobs.size();
        jobs.add(start(() -> results.set(place, task.get())));
      }
      jobs.forEach(Crew.Job::await);
      // The tasks were charged for themselves.
      part.stints().charge(started - clock.elapsed());
      throwIfFailed();
      return results.stream().map(Objects::requireNonNull).toList();
    }
  }
}
