package dev.lockstep.app.terminal;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A {@link StatusLine} for a known number of steps. Any thread may report. Close it, then print.
 */
public final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 24;

  private final String label;
  private final AtomicLong done = new AtomicLong();
  private volatile long total;
  private final StatusLine line;

  public ProgressBar(Terminal terminal, String label, long total) {
    this.label = label;
    this.total = total;
    this.line = new StatusLine(terminal, this::text);
  }

  /** Reports one more step. */
  void step() {
    done.incrementAndGet();
  }

  /** Reports where the work stands. */
  public void update(long steps, long outOf) {
    total = outOf;
    done.set(steps);
  }

  private String text(Duration elapsed) {
    long steps = done.get();
    double share = Math.min(1, steps / (double) Math.max(1, total));
    int full = (int) (share * CELLS);
    String bar = "#".repeat(full) + "-".repeat(CELLS - full);
    String left =
        steps == 0
            ? ""
            : ", " + (long) Math.ceil(elapsed.toMillis() * (1 / share - 1) / 1e3) + " s left";
    return String.format(Locale.ROOT, "%s [%s] %,d of %,d%s", label, bar, steps, total, left);
  }

  @Override
  public void close() {
    line.close();
  }
}
