package dev.lockstep.app.cli;

import dev.lockstep.app.io.OutputException;

/** The {@code lockstep} program. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    interruption.exit(run(Terminal.system(interruption.watch(System.in)), args));
  }

  /** Runs a command on this thread, and returns its exit code. */
  static int run(Terminal terminal, String... args) {
    int code;
    try {
      SolveCommand plain = SolveCommand.withoutOptions(args);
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
}
