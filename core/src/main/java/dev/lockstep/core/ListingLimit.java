package dev.lockstep.core;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds one solve to {@link Budget#mostListed}, and remembers the best plan that it cost. */
final class ListingLimit {
  private final Problem problem;
  private final long most;
  private final AtomicLong leastDropped = new AtomicLong(Long.MAX_VALUE);

  /** The limit of the solve for which this one looks for plans of the same moves, if any. */
  private final @Nullable ListingLimit whole;

  ListingLimit(Problem problem, Budget budget, @Nullable ListingLimit outer) {
    Plan start = budget.start();
    boolean applies =
        budget.mostListed() < Long.MAX_VALUE
            && problem.family().hasOutlines()
            && (start == null || start.listedDials() <= budget.mostListed());
    this.problem = problem;
    this.most = applies ? budget.mostListed() : Long.MAX_VALUE;
    this.whole = applies && outer != null && outer.isFor(problem) ? outer : null;
  }

  private boolean isFor(Problem other) {
    return problem.shape().equals(other.shape()) && problem.family().equals(other.family());
  }

  long most() {
    return most;
  }

  /** Whether a plan that passed replay at this cost may be kept. */
  boolean admits(Plan plan, long cost) {
    if (most == Long.MAX_VALUE || plan.listedDials() <= most) {
      return true;
    }
    leastDropped.accumulateAndGet(cost, Math::min);
    if (whole != null) {
      try {
        long there = Replay.costOf(whole.problem, plan);
        whole.leastDropped.accumulateAndGet(there < 0 ? Long.MAX_VALUE : there, Math::min);
      } catch (InvalidPlanException e) {
        // It was a plan for the part alone.
      }
    }
    return false;
  }

  /** A note, with one more sentence if a plan was dropped that is shorter than the one found. */
  @Nullable Supplier<String> addTo(
      @Nullable Supplier<String> note, Findings.@Nullable Found found) {
    long dropped = leastDropped.get();
    if (dropped >= (found == null ? Long.MAX_VALUE : found.cost())) {
      return note;
    }
    return () ->
        (note == null ? "" : note.get() + " ")
            + String.format(
                Locale.ROOT,
                "With --hulls there is a shorter plan, which would list more than %,d dials.",
                most);
  }
}
