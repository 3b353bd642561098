package dev.lockstep.core.internal.auto;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * A schedule of solving steps. Each round runs those that are due, in order, until the attempt is
 * over.
 */
public final class Rounds {
  private record Step(IntPredicate isDue, IntConsumer action) {}

  private final List<Step> steps = new ArrayList<>();

  /** Adds a step for every round. It is given the round's number, from 0. */
  @CanIgnoreReturnValue
  public Rounds always(IntConsumer action) {
    return when(round -> true, action);
  }

  /** Adds a step for every round from {@code first} on. */
  @CanIgnoreReturnValue
  public Rounds from(int first, IntConsumer action) {
    return when(round -> round >= first, action);
  }

  /** Adds a step for round {@code first}, and every second round after it. */
  @CanIgnoreReturnValue
  public Rounds everyOther(int first, IntConsumer action) {
    return when(round -> round >= first && (round - first) % 2 == 0, action);
  }

  /** Runs at most so many rounds. */
  public void run(int rounds, Attempt attempt) {
    for (int round = 0; round < rounds && !attempt.isOver(); round++) {
      for (Step step : steps) {
        if (step.isDue().test(round) && !attempt.isOver()) {
          step.action().accept(round);
        }
      }
    }
  }

  @CanIgnoreReturnValue
  private Rounds when(IntPredicate isDue, IntConsumer action) {
    steps.add(new Step(isDue, action));
    return this;
  }
}
