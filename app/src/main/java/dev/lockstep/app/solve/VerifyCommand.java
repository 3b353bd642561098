package dev.lockstep.app.solve;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.app.options.LockArguments;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Problem;
import dev.lockstep.formats.Verdict;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks an answer that came from anywhere. */
@Command(
    name = "verify",
    description = {
      "Check a JSON answer without a solver: do its moves open the lock?",
      "If it has a certificate, also check that no plan is cheaper, or that none exists."
    },
    footer = {
      "  lockstep solve 9167 4826 --certificate > answer.json",
      "  lockstep verify --plan answer.json",
      "  lockstep solve 9167 --family arc --json |",
      "      lockstep verify 9167 --family arc --plan -"
    })
public final class VerifyCommand extends Subcommand {
  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description = "An answer as solve --json prints it, or its moves alone; - is standard input.")
  String plan = "";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "START",
      description = "What the lock shows. Default: the request that the answer holds.")
  @Nullable String start;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TARGET",
      description = "What it should show. Default: every dial at its first symbol.")
  @Nullable String target;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The dials: 4, 3x3, 2x2x2. Puts back leading zeros that were dropped.")
  @Nullable String shape;

  @Mixin LockOptions lock = new LockOptions();

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    Sources sources = terminal.sources();
    require(
        start != null || (shape == null && lock.areDefaults()),
        "options for the lock need START; without it, the lock is the answer's own request");
    Problem problem = start == null ? null : problem(start, terminal);
    Reader answer = sources.open(plan);
    Verdict verdict;
    try {
      verdict = problem == null ? Verdict.on(answer) : Verdict.on(problem, answer);
    } catch (InvalidInputException e) {
      throw refusal("%s: %s", Sources.describe(plan), e.getMessage());
    }
    terminal.out().println(json ? verdict.toJson() : verdict.toText(terminal.display()));
    if (problem != null && !verdict.isValid() && verdict.holdsRequest()) {
      terminal.note(
          "that is for the lock on the command line; leave out START and the options to use the"
              + " answer's own request");
    }
    return verdict.isValid() ? Exit.ANSWERED : Exit.NO;
  }

  private Problem problem(String shown, Terminal terminal) {
    RequestDraft draft = lock.draft(terminal).set(Key.SHAPE, shape);
    LockArguments.of(shown, target).applyTo(draft, terminal.sources());
    return draft.build(terminal::note).problem();
  }
}
