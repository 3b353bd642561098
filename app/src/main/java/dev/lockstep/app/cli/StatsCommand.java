package dev.lockstep.app.cli;

import picocli.CommandLine.Command;

@Command(name = "stats")
final class StatsCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new UnsupportedOperationException("stats");
  }
}
