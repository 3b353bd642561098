package dev.lockstep.app.options;

import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses a solver. */
public final class SolverOption {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = Choices.OfSolver.class,
      description =
          "auto, formula (Theorem 1), program (OR-Tools), search (exhaustive), or one of the"
              + " family's own. Default: auto.")
  @Nullable String name;

  public void applyTo(RequestDraft draft) {
    draft.set(Key.SOLVER, name);
  }
}
