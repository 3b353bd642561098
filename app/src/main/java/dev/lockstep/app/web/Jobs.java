package dev.lockstep.app.web;

import com.google.common.util.concurrent.UncheckedExecutionException;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The long work under way, each job on a thread of its own. To stop a job is to interrupt that
 * thread; its slot is free once the work has really returned.
 */
final class Jobs {
  private static final long POLL_MILLIS = 100;

  /** How long past the cap on time a job may take to end by itself. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Caps caps;
  private final Map<String, Thread> running = new HashMap<>();

  Jobs(Caps caps) {
    this.caps = caps;
  }

  /**
   * Does some work and waits for it.
   *
   * @param name what {@link #stop} knows the job by
   * @param abandoned whether nobody waits for the result any more
   * @throws Refusal if every slot is taken, or the name is
   */
  String run(String name, BooleanSupplier abandoned, Callable<String> work) {
    FutureTask<String> result = new FutureTask<>(() -> thenRelease(name, work));
    Thread worker = new Thread(result, "lockstep-job");
    worker.setDaemon(true);
    admit(name, worker);
    long deadline = System.nanoTime() + caps.time().plus(GRACE).toNanos();
    while (true) {
      try {
        return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (System.nanoTime() - deadline > 0 || abandoned.getAsBoolean()) {
          worker.interrupt();
        }
      } catch (InterruptedException e) {
        worker.interrupt();
        Thread.currentThread().interrupt();
        throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "the server is stopping");
      } catch (ExecutionException e) {
        throw new UncheckedExecutionException(e);
      }
    }
  }

  /** Interrupts a job, and says whether there was one of this name. */
  synchronized boolean stop(String name) {
    Thread worker = running.get(name);
    if (worker != null) {
      worker.interrupt();
    }
    return worker != null;
  }

  synchronized void stopAll() {
    running.values().forEach(Thread::interrupt);
  }

  synchronized int count() {
    return running.size();
  }

  private synchronized void admit(String name, Thread worker) {
    if (running.containsKey(name)) {
      throw new Refusal(HttpStatus.CONFLICT, "a job of this name is already running");
    }
    if (running.size() >= caps.jobs()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "the server is busy with " + caps.jobs() + " other solves; try again when one has ended");
    }
    worker.start();
    running.put(name, worker);
  }

  private String thenRelease(String name, Callable<String> work) throws Exception {
    try {
      return work.call();
    } finally {
      synchronized (this) {
        running.remove(name);
      }
    }
  }
}
