package dev.lockstep.app.options;

import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a solve may spend. */
public final class BudgetOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each lock: seconds, or 500ms, 2m. Default: 30.")
  public @Nullable String timeLimit;

  @Option(names = "--threads", paramLabel = "K", description = "Default: all cores.")
  @Nullable String threads;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Fixes every random choice. Default: 1.")
  public @Nullable String seed;

  public void applyTo(RequestDraft draft) {
    draft.set(Key.TIME_LIMIT, timeLimit).set(Key.THREADS, threads).set(Key.SEED, seed);
  }
}
