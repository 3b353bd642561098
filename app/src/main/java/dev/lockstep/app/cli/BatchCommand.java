package dev.lockstep.app.cli;

import dev.lockstep.app.io.Batch;
import dev.lockstep.app.io.Key;
import dev.lockstep.app.io.Request;
import dev.lockstep.app.io.Sources;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens many locks. */
@Command(
    name = "batch",
    description = {
      "Answer a file of requests, JSON Lines or CSV, in order.",
      "The options are defaults; a request may set its own."
    },
    footer = {
      "  echo '{\"id\": 7, \"start\": \"9167\", \"target\": \"4826\"}' | lockstep batch -",
      "  lockstep batch locks.csv --shape 4 > answers.csv",
      "  lockstep batch grids.jsonl --time-limit 500ms --cost-only"
    })
final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "JSON Lines, or CSV with the columns start and target; - is standard input.")
  String file = "";

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The layout, such as 4 or 3x3. Puts back leading zeros that were dropped.")
  @Nullable String shape;

  @Mixin LockOptions lock = new LockOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin BudgetOptions budget = new BudgetOptions();

  @Option(names = "--json", description = "Answer in JSON Lines, even to CSV.")
  boolean json;

  @Option(names = "--cost-only", description = "Leave the moves out of the answers.")
  boolean costOnly;

  @Override
  int run(Terminal terminal) {
    Request defaults = lock.request(terminal.sources()).set(Key.SHAPE, shape);
    solver.applyTo(defaults);
    budget.applyTo(defaults);
    try (Reader reader = terminal.sources().open(file)) {
      return new BatchRun(terminal, defaults)
          .answerAll(reader, file, new Batch.Output(terminal.out(), json, !costOnly));
    } catch (IOException e) {
      throw Sources.unreadable(file, e);
    }
  }
}
