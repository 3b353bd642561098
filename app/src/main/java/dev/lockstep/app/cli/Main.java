package dev.lockstep.app.cli;

import dev.lockstep.app.io.OutputException;
import org.jspecify.annotations.Nullable;

/** The {@code lockstep} program. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    interruption.exit(run(interruption.terminal(), args));
  }

  /** Runs a command on this thread, and returns its exit code. */
  static int run(Terminal terminal, String... args) {
    int code;
    try {
      Subcommand plain = withoutOptions(args);
      code = plain != null ? plain.run(terminal) : Arguments.run(terminal, args);
    } catch (RuntimeException | Error e) {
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
      SolveCommand solve = new SolveCommand();
      solve.dials.start = args[1];
      solve.dials.target = args.length == 3 ? args[2] : null;
      return solve;
    }
    if (args[0].equals("batch") && args.length == 2) {
      BatchCommand batch = new BatchCommand();
      batch.file = args[1];
      return batch;
    }
    return null;
  }
}
