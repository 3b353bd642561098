package dev.lockstep.core.internal.natives;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Runs a native solve on a thread of its own, because OR-Tools can overrun its time limit and some
 * of it cannot be cancelled. A call that outlasts the attempt is left to end and clean up by
 * itself.
 */
public final class NativeCall {
  static final long POLL_MILLIS = 5;
  private static final long GRACE_NANOS = 300_000_000;

  private NativeCall() {}

  /**
   * The result of the call; empty if it did not end soon after the attempt. A call never begins
   * once the attempt is over. If no thread can start, the caller runs it, and nothing cancels it.
   *
   * @param cancel run again and again once the attempt is over, since an early one can be lost
   */
  public static <T> Optional<T> run(Attempt attempt, Callable<T> call, Runnable cancel) {
    return run(attempt::isOver, call, cancel);
  }

  /** The same for work that is no attempt, and is over once {@code stop} says so. */
  public static <T> Optional<T> run(BooleanSupplier stop, Callable<T> call, Runnable cancel) {
    // Taken by the call as it begins, or by the waiter as it gives up on the loading.
    AtomicBoolean taken = new AtomicBoolean();
    FutureTask<Optional<T>> task =
        new FutureTask<>(
            () -> {
              OrTools.load();
              return stop.getAsBoolean() || taken.getAndSet(true)
                  ? Optional.empty()
                  : Optional.ofNullable(call.call());
            });
    if (!start(task, "lockstep-native")) {
      task.run();
    }
    long lastRunning = System.nanoTime();
    while (System.nanoTime() - lastRunning < GRACE_NANOS) {
      try {
        return Objects.requireNonNull(
            Uninterruptibles.getUninterruptibly(task, POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        if (!stop.getAsBoolean()) {
          lastRunning = System.nanoTime();
        } else if (taken.getAndSet(true)) {
          cancel.run();
        } else {
          break;
        }
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw new IllegalStateException(e.getCause());
      }
    }
    return Optional.empty();
  }

  /** Starts the work on a thread that keeps no program alive; false if the system has none left. */
  @CanIgnoreReturnValue
  static boolean start(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    try {
      thread.start();
      return true;
    } catch (OutOfMemoryError noThread) {
      return false;
    }
  }
}
