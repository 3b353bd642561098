package dev.lockstep.app.cli;

import picocli.CommandLine.Command;

@Command(name = "serve")
final class ServeCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    throw new UnsupportedOperationException("serve");
  }
}
