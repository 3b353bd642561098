package dev.lockstep.app.solve;

import dev.lockstep.app.options.BudgetOptions;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.SolverOption;
import dev.lockstep.app.options.SteeringOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.batch.Batch;
import dev.lockstep.formats.internal.batch.SavedAnswers;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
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
public final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "JSON Lines, or CSV with the columns start and target; - is standard input.")
  String file = "";

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The dials: 4, 3x3, 2x2x2. Puts back leading zeros that were dropped.")
  @Nullable String shape;

  @Mixin LockOptions lock = new LockOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin BudgetOptions budget = new BudgetOptions();
  @Mixin SteeringOptions steering = new SteeringOptions();

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description = "The JSON answers of an earlier run: each request starts from its own.")
  @Nullable String resume;

  @Option(names = "--json", description = "Answer in JSON Lines, even to CSV.")
  boolean json;

  @Option(
      names = "--certificate",
      description = "Answer in JSON Lines, with prices that prove each bound.")
  boolean certificate;

  @Option(
      names = "--plans",
      paramLabel = "K",
      description = "Answer in JSON Lines, with up to K cheapest plans each.")
  @Nullable String plans;

  @Option(names = "--cost-only", description = "Leave the moves out of the answers.")
  boolean costOnly;

  /** The command without options, for a caller that has no parser. */
  public static BatchCommand of(String file) {
    BatchCommand batch = new BatchCommand();
    batch.file = file;
    return batch;
  }

  @Override
  public int run(Terminal terminal) {
    RequestDraft defaults = lock.draft(terminal).set(Key.SHAPE, shape);
    solver.applyTo(defaults);
    budget.applyTo(defaults);
    steering.applyTo(defaults);
    defaults.set(Key.CERTIFICATE, Boolean.toString(certificate)).set(Key.PLANS, plans);
    try (Reader reader = terminal.sources().open(file);
        Reader earlier = resume == null ? null : terminal.sources().open(resume)) {
      SavedAnswers saved =
          resume == null || earlier == null
              ? null
              : new SavedAnswers(earlier, Sources.describe(resume));
      return new BatchRun(terminal, defaults, saved)
          .answerAll(
              reader,
              file,
              new Batch.Output(terminal.out(), json || certificate || plans != null, !costOnly));
    } catch (IOException e) {
      throw Sources.unreadable(file, e);
    }
  }
}
