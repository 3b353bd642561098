package dev.lockstep.app.cli;

import dev.lockstep.app.io.OutputException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The {@code lockstep} program. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    int code = run(Terminal.system(), args);
    interruption.finished.countDown();
    System.exit(code);
  }

  /** Runs a command on this thread, and returns its exit code. */
  static int run(Terminal terminal, String... args) {
    int code;
    try {
      code = Arguments.run(terminal, args);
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
   * On Ctrl-C, interrupts the command and gives it time to print what it has. Java then deletes the
   * temporary files and exits with 130.
   */
  private static final class Interruption extends Thread {
    private static final long GRACE_MILLIS = 1600;

    private final Thread command = Thread.currentThread();
    private final CountDownLatch finished = new CountDownLatch(1);

    @Override
    public void run() {
      command.interrupt();
      try {
        finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
