package dev.lockstep.core;

import dev.lockstep.core.internal.steps.Slice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A slice that the loop has handed out. It is in line for a thread from the start. */
final class Turn extends Opening implements Slice {
  private final Loop loop;
  private final String credit;
  private final long work;
  private final SplittableRandom random;
  private final Findings before;
  private final LongAdder spent = new LongAdder();
  private final WorkerPool.Job job;

  Turn(Loop loop, Scope scope, Added added, long work, SplittableRandom random) {
    super(
        scope,
        scope.attempt.part(added.step().name(), () -> loop.isCalledOff() || scope.finished),
        added.isOwn());
    this.loop = loop;
    this.credit = scope.creditFor(added.step().name());
    this.work = work;
    this.random = random;
    this.before = attempt().findings();
    this.job =
        loop.submit(
            credit,
            () -> {
              if (!isLate()) {
                added.step().run(this);
              }
            });
  }

  void await() {
    job.await();
  }

  long spent() {
    return spent.sum();
  }

  /** Whether it found a better plan or bound than it was told of. */
  boolean hasGained() {
    return attempt().findings().improveOn(before);
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public void spend(long more) {
    spent.add(more);
  }

  @Override
  public boolean hasWork() {
    return spent() < work && !isLate();
  }

  @Override
  public SplittableRandom random() {
    return random;
  }

  @Override
  public Duration timeLeft() {
    return loop.timeLeft();
  }

  @Override
  public boolean isLate() {
    return loop.isLate() || attempt().isOver();
  }

  @Override
  public <T> List<T> all(List<Supplier<T>> tasks) {
    Clock clock = attempt().clock();
    long started = clock.elapsed();
    List<@Nullable T> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
    List<WorkerPool.Job> jobs = new ArrayList<>();
    for (Supplier<T> task : tasks) {
      int place = jobs.size();
      jobs.add(loop.submit(credit, () -> results.set(place, task.get())));
    }
    jobs.forEach(WorkerPool.Job::await);
    // The tasks were charged for themselves.
    loop.charge(credit, started - clock.elapsed());
    loop.throwIfFailed();
    return results.stream().map(Objects::requireNonNull).toList();
  }
}
