package dev.lockstep.app.terminal;

import com.google.common.base.Strings;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One line on standard error that is redrawn while work goes on and erased when it ends. It shows
 * only on a terminal, and only once the work has lasted long enough to notice.
 */
public final class StatusLine implements AutoCloseable {
  private static final long FIRST_MILLIS = 400;
  private static final long EVERY_MILLIS = 100;

  private final Terminal terminal;
  private final Function<Duration, String> text;
  private final long started = System.nanoTime();
  private final @Nullable ScheduledExecutorService clock;

  /** The columns drawn on. Spaces erase them, since not every console knows escape codes. */
  private int drawn;

  private boolean closed;

  /** The text is asked for from another thread, given the time so far. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the task; it has no result.
  public StatusLine(Terminal terminal, Function<Duration, String> text) {
    this.terminal = terminal;
    this.text = text;
    this.clock = terminal.screen().err() ? Executors.newSingleThreadScheduledExecutor() : null;
    if (clock != null) {
      try {
        clock.scheduleWithFixedDelay(this::draw, FIRST_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
      } catch (OutOfMemoryError noThread) {
        // The work matters more than its line.
      }
    }
  }

  /** A time as people read it: {@code 12 ms}, {@code 3.4 s}. */
  public static String time(Duration time) {
    return time.toMillis() < 1000
        ? time.toMillis() + " ms"
        : String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1e3);
  }

  private synchronized void draw() {
    if (!closed) {
      String line = text.apply(Duration.ofNanos(System.nanoTime() - started));
      int room = terminal.screen().width() - 1;
      String shown = Strings.padEnd(line.substring(0, Math.min(line.length(), room)), drawn, ' ');
      terminal.err().print("\r" + shown);
      terminal.err().flush();
      drawn = shown.length();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (clock != null) {
      clock.shutdown();
    }
    if (drawn > 0) {
      terminal.err().print("\r" + " ".repeat(drawn) + "\r");
      terminal.err().flush();
      drawn = 0;
    }
  }
}
