package dev.lockstep.app.options;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Splitter;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses several solvers. */
public final class SolverListOption {
  @Option(
      names = "--solver",
      paramLabel = "NAMES",
      completionCandidates = Choices.OfSolver.class,
      description = "Only these solvers, as in formula,program. Default: all that apply.")
  public @Nullable String names;

  /** The solvers that were named; empty without the flag. */
  public Optional<List<Solver>> of(RotationFamily family) {
    if (names == null) {
      return Optional.empty();
    }
    List<String> each = Splitter.on(',').trimResults().splitToList(names);
    require(
        !each.contains(""),
        "--solver is %s, but must look like formula,program",
        Quoting.quote(names));
    return Optional.of(each.stream().map(name -> Solvers.named(name, family)).toList());
  }
}
