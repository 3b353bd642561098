package dev.lockstep.app.cli;

import dev.lockstep.app.io.Key;
import dev.lockstep.app.io.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses a solver. */
final class SolverOption {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = Choices.OfSolver.class,
      description =
          "auto, formula (Theorem 1), program (OR-Tools), search (exhaustive), or one of the"
              + " family's own. Default: auto.")
  @Nullable String name;

  void applyTo(Request request) {
    request.set(Key.SOLVER, name);
  }
}
