package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Fewest rotations on a row or ring without wrap-around when a move spans at most w dials, in O(n)
 * time.
 *
 * <p>A rotation carries one unit from a jump to another at most w away, so this is a minimum-cost
 * flow, and it can be had greedily. An upward and a downward move that overlap can trade ends and
 * both get shorter, so each dial turns one way only. Then it is best to begin a move only when one
 * is lacking, and to end the oldest first. {@link Marks} is the dual, and gives the bound.
 */
public final class NarrowFlow implements DirectSolver {
  /** Turns, without their sign, that began at a dial and have not ended. */
  private record Open(int first, long turns) {}

  @Override
  public String name() {
    return "flow";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.rules().narrows(problem.shape()) || problem.lock().wraps()) {
      return Optional.of("it is for a width limit without wrap-around");
    }
    return start(problem).isEmpty()
        ? Optional.of("every dial of the ring must turn the same way, so it cannot be cut open")
        : Optional.empty();
  }

  /** Where a ring can be cut open: at a dial that stays, or turns against the one before. */
  private static OptionalInt start(Problem problem) {
    int dials = problem.shape().size();
    return IntStream.range(0, dials)
        .filter(
            dial ->
                !problem.family().isPeriodic()
                    || problem.difference(dial) == 0
                    || problem.difference(dial) * problem.difference((dial + dials - 1) % dials)
                        < 0)
        .findFirst();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    int start = start(problem).orElseThrow();
    int dials = problem.shape().size();
    attempt.offer(plan(problem, start, place -> problem.difference((start + place) % dials)));
    long bound = new Marks(problem, start).worth();
    attempt.proveByPrices(bound, () -> new Marks(problem, start).prices());
  }

  /**
   * The cheapest plan that turns each dial by its lift, and has no move across the start.
   *
   * @param start the dial from which the lifts count, round the ring
   */
  static Plan plan(Problem problem, int start, IntToLongFunction lifts) {
    int dials = problem.shape().size();
    int width = problem.rules().maxWidth();
    Plan.Builder plan = Plan.builder(dials);
    Deque<Open> open = new ArrayDeque<>();
    long before = 0;
    for (int dial = 0; dial <= dials; dial++) {
      long value = dial < dials ? lifts.applyAsLong(dial) : 0;
      int sign = Long.signum(before);
      long held = Math.abs(before);
      long useful = Math.max(0, sign * value);
      while (held > useful || (held > 0 && dial - open.getFirst().first() == width)) {
        Open oldest = open.removeFirst();
        long ended =
            dial - oldest.first() == width
                ? oldest.turns()
                : Math.min(oldest.turns(), held - useful);
        plan.add(
            DialSet.box((start + oldest.first()) % dials, (start + dial - 1) % dials),
            sign * ended);
        held -= ended;
        if (ended < oldest.turns()) {
          open.addFirst(new Open(oldest.first(), oldest.turns() - ended));
        }
      }
      if (held < Math.abs(value)) {
        open.addLast(new Open(dial, Math.abs(value) - held));
      }
      before = value;
    }
    return plan.build();
  }
}
