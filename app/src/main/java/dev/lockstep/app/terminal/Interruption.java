package dev.lockstep.app.terminal;

import dev.lockstep.core.internal.natives.OrTools;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The shutdown hook behind Ctrl-C. It interrupts the command and gives it time to print what it
 * has. Java then deletes the temporary files and exits with 130.
 */
public final class Interruption extends Thread {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 1_000;

  /** On a busy machine, or for millions of moves, a late answer is better than half of one. */
  private static final long ANSWER_MILLIS = 20_000;

  /** A read cannot be interrupted, so there is no use in waiting for one. */
  private static final long READ_MILLIS = 100;

  private final Thread command = Thread.currentThread();
  private final Terminal terminal;
  private volatile boolean finished;
  private volatile boolean reading;
  private volatile boolean signalled;

  /** Made on the thread that will run the command. */
  public Interruption() {
    this.terminal = Terminal.system(new Watched(System.in));
  }

  /** The terminal of this process. */
  public Terminal terminal() {
    return terminal;
  }

  /** Says that the command has printed all, and ends the program. */
  public void exit(int code) {
    finished = true;
    // After a signal Java is already on its way out, with the signal's own code.
    if (!signalled) {
      System.exit(code);
    }
  }

  @Override
  public void run() {
    signalled = true;
    OrTools.awaitUnpacking();
    command.interrupt();
    try {
      long waited = 0;
      long stuck = 0;
      while (!finished
          && stuck < READ_MILLIS
          && waited < (terminal.owesAnswer() ? ANSWER_MILLIS : GRACE_MILLIS)) {
        Thread.sleep(POLL_MILLIS);
        waited += POLL_MILLIS;
        stuck = reading ? stuck + POLL_MILLIS : 0;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    OrTools.awaitUnpacking();
  }

  private final class Watched extends FilterInputStream {
    Watched(InputStream input) {
      super(input);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      reading = true;
      try {
        return in.read(into, offset, length);
      } finally {
        reading = false;
      }
    }
  }
}
