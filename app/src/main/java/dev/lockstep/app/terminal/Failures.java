package dev.lockstep.app.terminal;

import com.google.common.base.Throwables;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.NativeLibraryException;
import dev.lockstep.core.internal.plugins.PlugIns;
import dev.lockstep.formats.internal.files.OutputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Turns whatever a command throws into one line and an exit code. Only a bug shows a trace. */
public final class Failures {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private Failures() {}

  public static int report(Terminal terminal, Throwable thrown) {
    // Work on other threads arrives wrapped.
    for (Throwable failure : Throwables.getCausalChain(thrown)) {
      if (failure instanceof InvalidInputException) {
        return say(terminal, failure.getMessage(), Exit.BAD_INPUT);
      } else if (failure instanceof NativeLibraryException
          && Thread.currentThread().isInterrupted()) {
        return say(terminal, "interrupted", Exit.INTERRUPTED);
      } else if (failure instanceof NativeLibraryException) {
        return say(terminal, failure.getMessage(), Exit.UNAVAILABLE);
      } else if (failure instanceof OutOfMemoryError lack) {
        return say(terminal, advice(lack), Exit.BAD_INPUT);
      } else if (failure instanceof OutputException output) {
        return isClosedPipe(output)
            ? Exit.CLOSED_PIPE
            : say(terminal, failure.getMessage(), Exit.CANNOT_WRITE);
      } else if ((failure instanceof InterruptedException
              || failure instanceof CancellationException)
          && (Thread.currentThread().isInterrupted() || PlugIns.blame(thrown).isEmpty())) {
        return say(terminal, "interrupted", Exit.INTERRUPTED);
      }
    }
    Optional<String> plugIn = PlugIns.blame(thrown);
    if (plugIn.isPresent()) {
      return say(terminal, plugIn.get(), Exit.BUG);
    }
    terminal.note("this is " + PlugIns.suspects() + "; please report it with the command you ran");
    thrown.printStackTrace(terminal.err());
    return Exit.BUG;
  }

  /** Java reports a thread that cannot start as a lack of memory, which no larger heap mends. */
  public static String advice(OutOfMemoryError lack) {
    return String.valueOf(lack.getMessage()).contains("native thread")
        ? "the system starts no more threads; raise its limit on processes (ulimit -u), or lower --threads"
        : heapAdvice();
  }

  public static String heapAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory with a heap of about %s MB; give Java more, as in JAVA_OPTS=-Xmx%sg"
        .formatted(megabytes, Math.max(2, (4 * megabytes + 1023) >> 10));
  }

  static int say(Terminal terminal, @Nullable String message, int code) {
    terminal.note(String.valueOf(message));
    return code;
  }

  /** The system's message may be in any language, so ask what standard output is, too. */
  private static boolean isClosedPipe(OutputException failure) {
    String message = String.valueOf(failure.getMessage());
    if (!message.startsWith("cannot write " + Terminal.OUT) || message.contains("space")) {
      return false;
    }
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET || message.contains("pipe");
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return message.contains("pipe");
    }
  }
}
