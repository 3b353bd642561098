package dev.lockstep.app.cli;

import picocli.CommandLine.Command;

@Command(name = "discrepancy")
final class DiscrepancyCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new UnsupportedOperationException("discrepancy");
  }
}
