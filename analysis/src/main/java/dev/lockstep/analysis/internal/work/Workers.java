package dev.lockstep.analysis.internal.work;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Threads that take the numbers 0, 1, 2, ... in order and run a task on each. */
public final class Workers {
  private final long count;
  private final LongPredicate task;
  private final BiConsumer<Long, Long> progress;
  private final List<Thread> threads = new ArrayList<>();
  private long next;
  private long done;
  private boolean stopped;
  private @Nullable Throwable failure;

  private Workers(long count, LongPredicate task, BiConsumer<Long, Long> progress) {
    this.count = count;
    this.task = task;
    this.progress = progress;
  }

  /**
   * Runs the tasks and waits for them. When one returns false no more are started, so those that
   * ran are the first so many. When one throws or the caller is interrupted, those still running
   * are interrupted; the exception is then rethrown, or the caller's interrupt flag stays set.
   */
  public static void run(
      long count, int threads, LongPredicate task, BiConsumer<Long, Long> progress) {
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    progress.accept(0L, count);
    Workers workers = new Workers(count, task, progress);
    workers.start(Math.min(count, Math.min(threads, 1024)));
    workers.await();
  }

  private synchronized void start(long threadCount) {
    for (int i = 0; i < threadCount; i++) {
      Thread thread = new Thread(this::work, "lockstep-analysis-" + i);
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  private void await() {
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      abort(null);
      threads.forEach(Uninterruptibles::joinUninterruptibly);
      Thread.currentThread().interrupt();
    }
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
  }

  private void work() {
    try {
      for (long index = take(); index >= 0; index = take()) {
        finish(task.test(index));
      }
    } catch (RuntimeException | Error e) {
      abort(e);
    }
  }

  private synchronized long take() {
    return stopped || next == count ? -1 : next++;
  }

  private synchronized void finish(boolean goOn) {
    stopped |= !goOn;
    progress.accept(++done, count);
  }

  private synchronized void abort(@Nullable Throwable cause) {
    stopped = true;
    failure = failure == null ? cause : failure;
    threads.forEach(Thread::interrupt);
  }
}
