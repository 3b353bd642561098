package dev.lockstep.app.cli;

import picocli.CommandLine.Command;

@Command(name = "variation")
final class VariationCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new UnsupportedOperationException("variation");
  }
}
