package dev.lockstep.analysis;

/** Hears how far a long computation has come. Calls come one at a time, from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (done, total) -> {};

  /** Says that {@code done} of {@code total} steps are finished. */
  void report(long done, long total);
}
