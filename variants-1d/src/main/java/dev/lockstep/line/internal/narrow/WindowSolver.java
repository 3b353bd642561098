package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Optional;
import java.util.Set;

/**
 * Fewest rotations on a row or ring when a move spans at most w dials: a dynamic program over the
 * turns still open on the next w − 1 dials, in O(n w N^(w−1)) time. A ring runs it once for each
 * state at the seam.
 */
public final class WindowSolver implements Stepwise {
  /** With no more states and steps than these, it is as quick as a sweep. */
  private static final int FEW_STATES = 1000;

  private static final long FEW_STEPS = 50 * Step.MILLI;

  private static final long MOST_STEPS = 1_000_000_000;
  private static final long MOST_STORED = 16_000_000;

  @Override
  public String name() {
    return "window";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.rules().narrows(problem.shape()) || !problem.lock().wraps()) {
      return Optional.of("it is for dials that wrap round, under a width limit");
    }
    int width = problem.rules().maxWidth();
    double dials = problem.shape().size();
    double states = states(problem);
    return steps(problem) > MOST_STEPS
            || (Math.sqrt(dials) + 1) * (width + 1) * states > MOST_STORED
        ? Optional.of("at width " + width + " it would have too many states")
        : Optional.empty();
  }

  private static double states(Problem problem) {
    return Math.pow(problem.lock().modulus(), problem.rules().maxWidth() - 1);
  }

  private static double steps(Problem problem) {
    double seams = problem.family().isPeriodic() ? states(problem) : 1;
    return seams * states(problem) * problem.shape().size() * problem.rules().maxWidth();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    if (states(problem) > FEW_STATES || steps(problem) > FEW_STEPS) {
      agenda.add(new Once(name(), steps(problem), slice -> solve(problem, slice.attempt())));
    } else {
      solve(problem, agenda.attempt());
    }
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    WindowTables window = new WindowTables(problem, attempt::isOver);
    int seam = 0;
    if (problem.family().isPeriodic()) {
      long least = Long.MAX_VALUE;
      for (int state = 0; state < window.states(); state++) {
        long cost = window.costRoundRing(state);
        if (attempt.isOver()) {
          return;
        }
        if (cost < least) {
          least = cost;
          seam = state;
        }
      }
    }
    window
        .solve(seam)
        .ifPresent(
            solved -> {
              attempt.offer(solved.plan());
              attempt.proveBound(
                  solved.cost(),
                  Simplest.or(problem, solved.cost(), () -> explain(problem, solved.cost())));
            });
  }

  private static Explanation explain(Problem problem, long cost) {
    return Explanation.of(
        ("No move is wider than %s, so the moves that begin before a dial affect only the next few."
                + " The solver went along the lock dial by dial. For each way in which earlier"
                + " moves can leave the next dials, it kept the cheapest. That covers every plan,"
                + " and the cheapest in the end costs %s. %s")
            .formatted(problem.rules().maxWidth(), cost, Terms.share(cost, 1)));
  }
}
