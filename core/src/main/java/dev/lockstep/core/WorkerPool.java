package dev.lockstep.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * The threads of one solve, its sub-problems included. At most so many work at a time, and one that
 * waits for a job gives its place to the next in line. With one thread, or if no other can start,
 * the caller does every job itself.
 */
final class WorkerPool {
  /** Made only when a solve has work for a second thread. */
  private static final class Threads {
    static final Executor SHARED = Executors.newCachedThreadPool(WorkerPool::newThread);
  }

  /** Work that has been handed in. */
  final class Job {
    private final Runnable work;
    private boolean begun;
    private boolean awaited;
    private boolean done;

    private Job(Runnable work) {
      this.work = work;
    }

    /** Returns once the work is done. Meanwhile other jobs run, as far as there are places. */
    void await() {
      if (takeOrWait(this)) {
        work.run();
      }
    }
  }

  private final Set<Job> line = new LinkedHashSet<>();
  private final Executor threads;
  private final Runnable onInterrupt;
  private int free;

  /** A pool that counts the caller as one of its places. An interrupt ends no wait, but is told. */
  WorkerPool(int places, Runnable onInterrupt) {
    this(places, work -> Threads.SHARED.execute(work), onInterrupt);
  }

  WorkerPool(int places, Executor threads, Runnable onInterrupt) {
    this.free = places - 1;
    this.threads = threads;
    this.onInterrupt = onInterrupt;
  }

  /** A thread that does not keep the program from ending. */
  static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "lockstep-step");
    thread.setDaemon(true);
    return thread;
  }

  /** Puts work that throws nothing in line. Someone must {@link Job#await} it. */
  synchronized Job add(Runnable work) {
    Job job = new Job(work);
    line.add(job);
    return job;
  }

  /** Like {@link #add}, for work that only {@link #startNow} or its waiter begins. */
  Job reserve(Runnable work) {
    return new Job(work);
  }

  /** Starts a job unless it has begun, even if that takes a place too many. */
  synchronized void startNow(Job job) {
    if (!job.begun) {
      start(job);
    }
  }

  private void fillPlaces() {
    boolean started = true;
    while (started && free > 0 && !line.isEmpty()) {
      started = start(line.iterator().next());
    }
  }

  @CanIgnoreReturnValue
  private boolean start(Job job) {
    try {
      threads.execute(
          () -> {
            job.work.run();
            end(job);
          });
    } catch (OutOfMemoryError noThread) {
      // The job stays in line, for whoever awaits it.
      return false;
    }
    job.begun = true;
    line.remove(job);
    free--;
    return true;
  }

  /** Whoever waits for the job gets its place. */
  private synchronized void end(Job job) {
    job.done = true;
    if (job.awaited) {
      notifyAll();
    } else {
      free++;
      fillPlaces();
    }
  }

  /** True if nobody has begun the job, so that the caller is to do it. */
  private synchronized boolean takeOrWait(Job job) {
    boolean taken = !job.begun;
    job.begun = true;
    line.remove(job);
    if (!taken && !job.done) {
      job.awaited = true;
      free++;
    }
    fillPlaces();
    boolean interrupted = false;
    while (!taken && !job.done) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        onInterrupt.run();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return taken;
  }
}
