package dev.lockstep.core.internal;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.Optional;

/** The CP-SAT integer program. */
public final class IntegerProgram implements Solver {
  @Override
  public String name() {
    return "program";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.of("it is not built yet");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {}
}
