package dev.lockstep.app.cli;

import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.solve.BatchCommand;
import dev.lockstep.app.solve.SolveCommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Failures;
import dev.lockstep.app.terminal.Interruption;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.files.OutputException;
import org.jspecify.annotations.Nullable;

/** The {@code lockstep} program. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    String plugIns = System.getenv("LOCKSTEP_CLASSPATH");
    if (plugIns != null) {
      PlugInPath.check(plugIns, interruption.terminal()::note);
    }
    interruption.exit(run(interruption.terminal(), WindowsArguments.or(args)));
  }

  /** Runs a command on this thread, and returns its exit code. */
  static int run(Terminal terminal, String... args) {
    int code;
    try {
      Subcommand plain = withoutOptions(args);
      code = plain != null ? plain.run(terminal) : CommandParser.run(terminal, args);
    } catch (Exception | Error e) {
      code = Failures.report(terminal, e);
    }
    try {
      if (code != Exit.CANNOT_WRITE && code != Exit.CLOSED_PIPE) {
        terminal.out().flush();
      }
    } catch (OutputException e) {
      code = Failures.report(terminal, e);
    }
    return Thread.currentThread().isInterrupted() ? Exit.INTERRUPTED : code;
  }

  /**
   * The command, if the arguments are {@code solve START [TARGET]} or {@code batch FILE} and no
   * more. Those need no parser, which takes as long to start as all the rest.
   */
  private static @Nullable Subcommand withoutOptions(String... args) {
    if (args.length < 2
        || args.length > 3
        || args[1].startsWith("-")
        || args[args.length - 1].startsWith("-")) {
      return null;
    }
    if (args[0].equals("solve")) {
      return SolveCommand.of(args[1], args.length == 3 ? args[2] : null);
    }
    if (args[0].equals("batch") && args.length == 2) {
      return BatchCommand.of(args[1]);
    }
    return null;
  }
}
