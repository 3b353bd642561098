package dev.lockstep.core.internal.natives;

import com.google.ortools.linearsolver.MPSolver;
import org.jspecify.annotations.Nullable;

/**
 * One of OR-Tools' linear solvers, which another thread may cancel at any time, even after it is
 * closed.
 */
public final class NativeLinearSolver implements AutoCloseable {
  private @Nullable MPSolver solver;
  private volatile boolean cancelled;

  /** Makes the solver with this OR-Tools name, such as GLOP. OR-Tools must be loaded. */
  public synchronized MPSolver open(String name) {
    close();
    solver = MPSolver.createSolver(name);
    return solver;
  }

  /** Whether to stop building or solving. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** Asks a running solve to stop. */
  public synchronized void cancel() {
    cancelled = true;
    if (solver != null) {
      solver.interruptSolve();
    }
  }

  @Override
  public synchronized void close() {
    if (solver != null) {
      solver.delete();
      solver = null;
    }
  }
}
