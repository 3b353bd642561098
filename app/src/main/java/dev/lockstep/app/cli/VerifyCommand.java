package dev.lockstep.app.cli;

import dev.lockstep.app.cli.Terminal.Style;
import dev.lockstep.app.io.ClaimedPlan;
import dev.lockstep.app.io.ClaimedPlan.Valid;
import dev.lockstep.app.io.ClaimedPlan.Verdict;
import dev.lockstep.app.io.ClaimedPlan.Wrong;
import dev.lockstep.app.io.JsonAnswers;
import dev.lockstep.app.io.Request;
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
final class VerifyCommand extends Subcommand {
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
  int run(Terminal terminal) {
    Request request = lock.request(terminal.sources());
    dials.applyTo(request, terminal.sources());
    Verdict verdict =
        ClaimedPlan.check(request.job(terminal::note).problem(), plan, terminal.sources());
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
