package dev.lockstep.app.options;

import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The two combinations of one lock. */
public final class LockArguments {
  @Parameters(
      index = "0",
      paramLabel = "START",
      description =
          "What the lock shows: 9167, lock, 12,38,4, a grid 123/456/789, @FILE, or - for"
              + " standard input.")
  @Nullable String start;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TARGET",
      description = "What it should show. Default: every dial at its first symbol.")
  @Nullable String target;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The dials: 4, 3x3, 2x2x2. Puts back leading zeros that were dropped.")
  @Nullable String shape;

  /** The combinations alone, for a caller that has no parser. */
  public static LockArguments of(String start, @Nullable String target) {
    LockArguments dials = new LockArguments();
    dials.start = start;
    dials.target = target;
    return dials;
  }

  public void applyTo(RequestDraft draft, Sources sources) {
    draft
        .set(Key.SHAPE, shape)
        .setArgument(Key.START, start, sources)
        .setArgument(Key.TARGET, target, sources);
  }
}
