package dev.lockstep.core.internal.natives;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Attempt;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One of OR-Tools' linear solvers, which another thread may cancel at any time, even after it is
 * closed.
 */
public final class NativeLinearSolver implements AutoCloseable {
  private @Nullable MPSolver solver;
  private MPConstraint[] equations = {};
  private volatile boolean cancelled;
  private boolean inCall;
  private boolean closeAfterCall;

  /**
   * Makes GLOP, with so many equations that each want 0. OR-Tools must be loaded.
   *
   * @param again whether it will be solved many times, each from the basis of the last
   */
  public synchronized MPSolver openGlop(int rows, boolean again) {
    free();
    MPSolver glop = MPSolver.createSolver("GLOP");
    solver = glop;
    if (again) {
      glop.setSolverSpecificParametersAsString(
          "use_dual_simplex: true allow_simplex_algorithm_change: true use_preprocessing: false");
    }
    equations = new MPConstraint[rows];
    Arrays.setAll(equations, row -> glop.makeConstraint(0, 0));
    return glop;
  }

  /** Sets the right-hand side of an equation. */
  public void want(int row, double amount) {
    equations[row].setBounds(amount, amount);
  }

  /**
   * Adds an amount from 0 up, each unit of which costs so much and adds a step to each of some
   * rows.
   */
  @CanIgnoreReturnValue
  public synchronized MPVariable add(double cost, int[] rows, IntToDoubleFunction step) {
    MPSolver glop = Objects.requireNonNull(solver);
    MPVariable amount = glop.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    glop.objective().setCoefficient(amount, cost);
    for (int i = 0; i < rows.length; i++) {
      equations[rows[i]].setCoefficient(amount, step.applyAsDouble(i));
    }
    return amount;
  }

  /** The dual value of each equation in the last solution. */
  public double[] duals() {
    return Arrays.stream(equations).mapToDouble(MPConstraint::dualValue).toArray();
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

  /**
   * Works with the solver in a {@link NativeCall}. One that is left behind puts off the closing.
   */
  public <T> Optional<T> call(Attempt attempt, Callable<T> work) {
    return NativeCall.run(
        attempt,
        () -> {
          try {
            return enter() ? work.call() : null;
          } finally {
            leave();
          }
        },
        this::cancel);
  }

  private synchronized boolean enter() {
    inCall = true;
    return !closeAfterCall;
  }

  private synchronized void leave() {
    inCall = false;
    if (closeAfterCall) {
      free();
    }
  }

  @Override
  public synchronized void close() {
    closeAfterCall = true;
    if (!inCall) {
      free();
    }
  }

  private void free() {
    if (solver != null) {
      solver.delete();
      solver = null;
    }
  }
}
