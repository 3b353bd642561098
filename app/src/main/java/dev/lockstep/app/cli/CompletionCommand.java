package dev.lockstep.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Tab completion, made from the options themselves. */
@Command(
    name = "completion",
    description = "Print a tab-completion script for bash and zsh.",
    footer = "  source <(lockstep completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("lockstep", Arguments.parser("")));
    return Exit.ANSWERED;
  }
}
