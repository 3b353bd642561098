package dev.lockstep.app.solve;

import dev.lockstep.app.options.LockArguments;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.json.ClaimedPlan;
import dev.lockstep.formats.internal.json.ClaimedPlan.Valid;
import dev.lockstep.formats.internal.json.ClaimedPlan.Verdict;
import dev.lockstep.formats.internal.json.ClaimedPlan.Wrong;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.table.Headline;
import dev.lockstep.formats.internal.table.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Replays a plan that came from anywhere. */
@Command(
    name = "verify",
    description = {
      "Replay a JSON answer: are the moves legal, and do they open the lock?",
      "It does not check that no plan is cheaper; solve does."
    },
    footer = {
      "  lockstep verify 9167 4826 --plan answer.json",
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

  @Mixin LockArguments dials = new LockArguments();
  @Mixin LockOptions lock = new LockOptions();

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    RequestDraft draft = lock.draft(terminal.sources());
    dials.applyTo(draft, terminal.sources());
    Verdict verdict =
        ClaimedPlan.check(draft.build(terminal::note).problem(), plan, terminal.sources());
    terminal.out().println(json ? asJson(verdict) : asText(verdict, terminal));
    return verdict instanceof Valid ? Exit.ANSWERED : Exit.NO;
  }

  private static String asText(Verdict verdict, Terminal terminal) {
    if (verdict instanceof Valid valid) {
      return "%s: the lock opens after %s, at cost %s"
          .formatted(
              terminal.styled(Style.GREEN, "valid"),
              Headline.count(valid.moves(), "move"),
              valid.cost());
    }
    return terminal.styled(Style.RED, "wrong") + ": " + ((Wrong) verdict).reason();
  }

  private static String asJson(Verdict verdict) {
    return JsonAnswers.object(
        fields -> {
          fields.writeBooleanField("valid", verdict instanceof Valid);
          if (verdict instanceof Valid valid) {
            fields.writeNumberField("cost", valid.cost());
          } else {
            fields.writeStringField("message", ((Wrong) verdict).reason());
          }
        });
  }
}
