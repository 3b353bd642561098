package dev.lockstep.core.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import dev.lockstep.core.AnySet;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.natives.OrTools;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** When CP-SAT may report, and which models that it refuses are a bug of ours. */
class CpSatTest {
  @Test
  void aReportThatOutlastsTheAttemptEndsBeforeTheRunReturns() {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    model.addVariablesBuilder().addDomain(0).addDomain(1);
    Thread caller = Thread.currentThread();
    List<String> events = new CopyOnWriteArrayList<>();
    CpSat slowToReport =
        new CpSat(
            values -> {
              caller.interrupt();
              // Longer than a native call is waited for.
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(600));
              events.add("reported");
            },
            bound -> {});
    Solver solver =
        new Solver() {
          @Override
          public String name() {
            return "slow";
          }

          @Override
          public Optional<String> objection(Problem problem) {
            return Optional.empty();
          }

          @Override
          public void solve(Problem problem, Attempt attempt) {
            slowToReport.run(model.build(), 1, attempt);
            events.add("returned");
          }
        };
    Problem.of(Lock.row(1, 10), new AnySet(), Combination.of(0), Combination.of(3))
        .solve(solver, Budget.seconds(600));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(events).containsExactly("reported", "returned");
  }

  @Test
  void aMalformedModelIsABug() {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    model
        .addConstraintsBuilder()
        .getLinearBuilder()
        .addVars(7)
        .addCoeffs(1)
        .addDomain(0)
        .addDomain(0);
    assertThatThrownBy(() -> solve(model))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("CP-SAT refused");
  }

  @Test
  void sumsThatCouldOverflowAreNot() {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    model.addVariablesBuilder().addDomain(0).addDomain(1L << 60);
    model
        .addConstraintsBuilder()
        .getLinearBuilder()
        .addVars(0)
        .addCoeffs(1000)
        .addDomain(0)
        .addDomain(5);
    assertThat(solve(model)).isEqualTo(CpSolverStatus.MODEL_INVALID);
  }

  @CanIgnoreReturnValue
  private static CpSolverStatus solve(CpModelProto.Builder model) {
    OrTools.load();
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(
        SatParameters.newBuilder().setCatchSigintSignal(false).setNumWorkers(1).build());
    CpSolverResponse response = solver.solve(model.build());
    solver.delete();
    CpSat.checkModel(response);
    return response.getStatus();
  }
}
