package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Status;
import dev.lockstep.grid.Rectangles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in's plain solver, beside the general methods. */
class PlugInSolverTest {
  private static final Problem BUILT_IN =
      Locks.random(Rectangles.all(), Shape.of(3, 3), 10, Rules.none(), 1);

  private final List<Attempt> calls = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneThatRunsUntilTheEndStarvesNoOtherAndIsNotRestarted(int threads) {
    Solution solution =
        withSolver(PlugInSolverTest::untilOver).solve(Locks.AMPLE.withThreads(threads));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(Locks.least(BUILT_IN));
    assertThat(calls).hasSize(1);
  }

  @Test
  void itSeesWhatTheOthersFindAndMayFinishTheProof() {
    long least = Locks.least(BUILT_IN);
    Solution solution =
        withSolver(
                attempt -> {
                  while (!attempt.isOver() && !attempt.best().hasPlan()) {
                    LockSupport.parkNanos(100_000);
                  }
                  assertThat(attempt.best().hasPlan()).isTrue();
                  attempt.proveBound(least, () -> Explanation.of("Because."));
                })
            .solve(Locks.AMPLE);
    assertThat(List.of(solution.cost(), solution.lowerBound())).containsOnly(least);
  }

  @Test
  void whatItThrowsEndsTheSolve() {
    Problem problem =
        withSolver(
            attempt -> {
              throw new ArithmeticException("broken");
            });
    assertThatThrownBy(() -> problem.solve(Locks.AMPLE)).hasMessageContaining("broken");
  }

  @Test
  void anAttemptThatIsKeptIsOverOnceTheSolveReturns() {
    List<Long> heard = new ArrayList<>();
    Problem problem = withSolver(attempt -> {});
    problem.solve(
        problem.family().solvers().get(0),
        Locks.AMPLE.withListener(best -> heard.add(best.lowerBound())));
    Attempt kept = calls.get(0);
    assertThat(kept.isOver()).isTrue();
    kept.proveBound(2, () -> Explanation.of("Too late."));
    assertThat(heard).isNotEmpty().doesNotContain(2L);
  }

  private static void untilOver(Attempt attempt) {
    while (!attempt.isOver()) {
      LockSupport.parkNanos(100_000);
    }
  }

  /** The lock, in a family with the same sets and this solver alone. */
  private Problem withSolver(Consumer<Attempt> work) {
    List<Solver> solvers =
        List.of(
            new Solver() {
              @Override
              public String name() {
                return "own";
              }

              @Override
              public Optional<String> objection(Problem problem) {
                return Optional.empty();
              }

              @Override
              public void solve(Problem problem, Attempt attempt) {
                calls.add(attempt);
                work.accept(attempt);
              }
            });
    return Locks.with(BUILT_IN, Locks.withSolvers(Rectangles.all(), solvers));
  }
}
