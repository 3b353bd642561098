package dev.lockstep.app.cli;

import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new UnsupportedOperationException("compare");
  }
}
