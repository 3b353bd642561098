package dev.lockstep.app.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The shutdown hook behind Ctrl-C. It interrupts the command and gives it time to print what it
 * has. Java then deletes the temporary files and exits with 130.
 */
final class Interruption extends Thread {
  private static final long GRACE_NANOS = 1_500_000_000;
  private static final long POLL_MILLIS = 10;

  private final Thread command = Thread.currentThread();
  private volatile boolean finished;
  private volatile boolean reading;
  private volatile boolean signalled;

  /** Says that the command has printed all, and ends the program. */
  void exit(int code) {
    finished = true;
    // After a signal Java is already on its way out, with the signal's own code.
    if (!signalled) {
      System.exit(code);
    }
  }

  /** The input, watched: a read cannot be interrupted, so there is no use in waiting for one. */
  InputStream watch(InputStream input) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        reading = true;
        try {
          return in.read(into, offset, length);
        } finally {
          reading = false;
        }
      }
    };
  }

  @Override
  public void run() {
    signalled = true;
    command.interrupt();
    long started = System.nanoTime();
    int readingPolls = 0;
    try {
      while (!finished && readingPolls < 10 && System.nanoTime() - started < GRACE_NANOS) {
        Thread.sleep(POLL_MILLIS);
        readingPolls = reading ? readingPolls + 1 : 0;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
