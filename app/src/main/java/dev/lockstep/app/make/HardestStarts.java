package dev.lockstep.app.make;

import dev.lockstep.analysis.Generator;
import dev.lockstep.analysis.Generator.HardStart;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import java.util.function.Supplier;

/** The locks of {@code generate --hardest}, with a note on each that is only the hardest seen. */
final class HardestStarts implements Supplier<Combination> {
  private final Terminal terminal;
  private final Generator generator;
  private final Budget budget;

  /** Once one is proved, all that follow come at once. */
  private boolean proved;

  HardestStarts(Terminal terminal, Generator generator, Budget budget) {
    this.terminal = terminal;
    this.generator = generator;
    this.budget = budget;
  }

  @Override
  public Combination get() {
    if (proved) {
      return generator.hardest(budget).start();
    }
    terminal.out().flush();
    HardStart found;
    StatusLine line = new StatusLine(terminal, time -> "searching, " + StatusLine.time(time));
    try (line) {
      found = generator.hardest(budget);
    }
    proved = found.proved();
    if (!proved && !Thread.currentThread().isInterrupted()) {
      terminal.note(
          "not proved hardest: this is the hardest seen in the time limit, and costs at least "
              + NumberText.whole(found.cost()));
    }
    return found.start();
  }
}
