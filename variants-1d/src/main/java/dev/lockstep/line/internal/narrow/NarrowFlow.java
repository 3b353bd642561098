package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Fewest rotations on a row without wrap-around when a move spans at most w dials, in O(n) time.
 *
 * <p>A rotation carries one unit from a jump to another at most w away, so this is a minimum-cost
 * flow, and it can be had greedily. An upward and a downward move that overlap can trade ends and
 * both get shorter, so each dial turns one way only. Then it is best to begin a move only when one
 * is lacking, and to end the oldest first. {@link Marks} is the dual, and gives the bound.
 */
public final class NarrowFlow implements Solver {
  /** Turns, without their sign, that began at a dial and have not ended. */
  private record Open(int first, long turns) {}

  @Override
  public String name() {
    return "flow";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    boolean fits = problem.rules().narrows(problem.shape()) && !problem.lock().wraps();
    return fits ? Optional.empty() : Optional.of("it is for a width limit without wrap-around");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.offer(plan(problem));
    long bound = new Marks(problem).worth();
    attempt.proveBound(bound, () -> explain(problem, bound), () -> new Marks(problem).prices());
  }

  private static Plan plan(Problem problem) {
    int dials = problem.shape().size();
    int width = problem.rules().maxWidth();
    Plan.Builder plan = Plan.builder(dials);
    Deque<Open> open = new ArrayDeque<>();
    long before = 0;
    for (int dial = 0; dial <= dials; dial++) {
      long value = dial < dials ? problem.difference(dial) : 0;
      int sign = Long.signum(before);
      long held = Math.abs(before);
      long useful = Math.max(0, sign * value);
      while (held > useful || (held > 0 && dial - open.getFirst().first() == width)) {
        Open oldest = open.removeFirst();
        long ended =
            dial - oldest.first() == width
                ? oldest.turns()
                : Math.min(oldest.turns(), held - useful);
        plan.add(DialSet.box(oldest.first(), dial - 1), sign * ended);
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

  private static Explanation explain(Problem problem, long bound) {
    return Explanation.of(
        ("Mark some dials + and some -, so that two successive marks of one sign are at least %s"
                + " dials apart. One rotation then changes the signed sum of the marked dials by"
                + " at most 1. With the best marks, that sum must change by %s.")
            .formatted(problem.rules().maxWidth(), bound));
  }
}
