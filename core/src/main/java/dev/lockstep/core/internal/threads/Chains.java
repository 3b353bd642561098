package dev.lockstep.core.internal.threads;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.lockstep.core.Attempt;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs two independent searches, side by side if the budget has a second thread. Their number is
 * fixed, so that a seed gives the same plan on any machine.
 */
public final class Chains {
  private Chains() {}

  /** The results of both, in order. Each must end soon after the attempt does. */
  public static <T> List<T> run(Attempt attempt, Supplier<T> first, Supplier<T> second) {
    if (attempt.remaining().threads() < 2) {
      return List.of(first.get(), second.get());
    }
    FutureTask<T> task = new FutureTask<>(second::get);
    Thread thread = new Thread(task, "lockstep-chain");
    thread.setDaemon(true);
    thread.start();
    T result = first.get();
    try {
      return List.of(result, Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      throw rethrown(e);
    }
  }

  public static RuntimeException rethrown(ExecutionException failure) {
    Throwables.throwIfUnchecked(Objects.requireNonNull(failure.getCause()));
    return new IllegalStateException(failure.getCause());
  }
}
