package dev.lockstep.core.internal.program;

import com.google.common.base.Throwables;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.internal.natives.NativeCall;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of CP-SAT, which reports as it goes and frees its native memory when it ends. */
final class CpSat {
  private final Predicate<IntToLongFunction> onSolution;
  private final LongConsumer onBound;
  private final boolean enumerates;
  private @Nullable SolveWrapper solver;
  private volatile @Nullable Throwable failure;

  /** Held during a report, so that none is under way when the run returns. */
  private final Object reporting = new Object();

  private volatile boolean returned;

  CpSat(Consumer<IntToLongFunction> onSolution, LongConsumer onBound) {
    this(
        value -> {
          onSolution.accept(value);
          return true;
        },
        onBound,
        false);
  }

  private CpSat(Predicate<IntToLongFunction> onSolution, LongConsumer onBound, boolean enumerates) {
    this.onSolution = onSolution;
    this.onBound = onBound;
    this.enumerates = enumerates;
  }

  /** A run through all solutions of a model without an objective, until the visitor says false. */
  static CpSat enumerating(Predicate<IntToLongFunction> visitor) {
    return new CpSat(visitor, bound -> {}, true);
  }

  /**
   * The response; empty if the attempt ended and the solver was slow to follow. Nothing is reported
   * once this has returned.
   *
   * @param work the limit in CP-SAT's deterministic seconds, which repeat exactly
   */
  Optional<CpSolverResponse> run(CpModelProto model, double work, Attempt attempt) {
    Budget budget = attempt.remaining();
    SatParameters parameters =
        SatParameters.newBuilder()
            // Otherwise Ctrl-C aborts the JVM, even after the solve.
            .setCatchSigintSignal(false)
            // Only a single worker repeats exactly.
            .setNumWorkers(1)
            .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
            .setMaxDeterministicTime(work)
            .setMaxTimeInSeconds(budget.timeLimit().toMillis() / 1000.0 + 0.1)
            // Presolve finds little in these equations, and has known wrong answers in 9.15.
            .setCpModelPresolve(false)
            .setLinearizationLevel(2)
            .setSearchBranching(
                enumerates
                    ? SatParameters.SearchBranching.FIXED_SEARCH
                    : SatParameters.SearchBranching.LP_SEARCH)
            .setAbsoluteGapLimit(0)
            .setEnumerateAllSolutions(enumerates)
            .build();
    Optional<CpSolverResponse> response;
    try {
      response =
          NativeCall.run(attempt, () -> solve(model, parameters), this::stop).flatMap(r -> r);
    } finally {
      synchronized (reporting) {
        returned = true;
      }
      stop();
    }
    Throwable failed = failure;
    if (failed != null) {
      Throwables.throwIfUnchecked(failed);
    }
    response.ifPresent(CpSat::checkModel);
    return response;
  }

  /** A model that CP-SAT refuses is a bug, unless the lock's numbers are too large for its sums. */
  static void checkModel(CpSolverResponse response) {
    String why = response.getSolutionInfo();
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID
        && !why.contains("overflow")
        && !why.contains("int64")) {
      throw new IllegalStateException("CP-SAT refused the integer program: " + why);
    }
  }

  private Optional<CpSolverResponse> solve(CpModelProto model, SatParameters parameters) {
    SolveWrapper wrapper = new SolveWrapper();
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            guarded(
                () -> {
                  if (!onSolution.test(this::solutionIntegerValue)) {
                    stop();
                  }
                });
            guarded(() -> onBound.accept(roundedSafely(bestObjectiveBound())));
          }
        };
    try {
      wrapper.setParameters(parameters);
      wrapper.addSolutionCallback(callback);
      // No best-bound callback: in OR-Tools 9.15 it crashes the JVM.
      running(wrapper);
      return returned ? Optional.empty() : Optional.of(wrapper.solve(model));
    } finally {
      running(null);
      wrapper.delete();
      callback.delete();
    }
  }

  private static long roundedSafely(double bound) {
    return (long) Math.ceil(bound - 1e-6 - 2 * Math.ulp(bound));
  }

  /** An exception must not unwind through native frames; it is thrown once the solve has ended. */
  private void guarded(Runnable report) {
    try {
      synchronized (reporting) {
        if (returned) {
          stop();
        } else {
          report.run();
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  private synchronized void running(@Nullable SolveWrapper wrapper) {
    solver = wrapper;
  }

  private synchronized void stop() {
    if (solver != null) {
      solver.stopSearch();
    }
  }
}
