package dev.lockstep.app.options;

import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Failures;
import dev.lockstep.app.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * One command. It returns an {@link Exit} code or throws; {@link Failures} turns what it throws
 * into a message. Ctrl-C interrupts its thread: it should then print what it has and return.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit code. */
  public abstract int run(Terminal terminal);
}
