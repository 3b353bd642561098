package dev.lockstep.app.cli;

import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Tab completion, made from the options themselves. */
@Command(
    name = "completion",
    description = "Print a tab-completion script for bash and zsh.",
    footer = {"  lockstep completion > ~/.lockstep-completion", "  source ~/.lockstep-completion"})
final class CompletionCommand extends Subcommand {
  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("lockstep", CommandParser.parser("")));
    return Exit.ANSWERED;
  }
}
