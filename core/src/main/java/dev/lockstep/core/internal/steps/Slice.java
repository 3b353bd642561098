package dev.lockstep.core.internal.steps;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** One call of a {@link Step}. */
public interface Slice extends Agenda {
  /** About how much to do, in nanoseconds of one core. */
  long work();

  /** Reports work that was done, to be charged to the step's {@link Account}. Tasks may call it. */
  void spend(long work);

  /**
   * Whether some of the work is unspent, and it is not late. Not for tasks, which share the sum.
   */
  boolean hasWork();

  /** Random numbers that the seed fixes. A task that {@link #all} runs needs a split of its own. */
  SplittableRandom random();

  /** The time that is left for searching, by which a {@link Pace} cuts a run short. */
  Duration timeLeft();

  /** Whether to stop searching, and write down the plan at hand. */
  boolean isLate();

  /** Runs independent tasks on the threads that are free, and gives their results in order. */
  <T> List<T> all(List<Supplier<T>> tasks);
}
