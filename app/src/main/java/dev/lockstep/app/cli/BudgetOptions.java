package dev.lockstep.app.cli;

import dev.lockstep.app.io.Key;
import dev.lockstep.app.io.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a solve may spend. */
final class BudgetOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each lock: seconds, or 500ms, 2m. Default: 30.")
  @Nullable String timeLimit;

  @Option(names = "--threads", paramLabel = "K", description = "Default: all cores.")
  @Nullable String threads;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Fixes every random choice. Default: 1.")
  @Nullable String seed;

  void applyTo(Request request) {
    request.set(Key.TIME_LIMIT, timeLimit).set(Key.THREADS, threads).set(Key.SEED, seed);
  }
}
