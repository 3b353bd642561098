package dev.lockstep.line.internal.narrow;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Fewest rotations on a row or ring when a move spans at most w dials: a dynamic program over the
 * turns still open on the next w − 1 dials, in O(n w N^(w−1)) time. A ring needs a few {@link
 * RingLaps}.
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
    return states(problem) * problem.shape().size() * problem.rules().maxWidth();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    boolean isRing = problem.family().isPeriodic();
    double mostLaps = isRing ? states(problem) : 1;
    if (states(problem) <= FEW_STATES && mostLaps * steps(problem) <= FEW_STEPS) {
      if (isRing) {
        new Laps(problem).run(agenda.attempt(), () -> true);
      } else {
        solveRow(problem, agenda.attempt());
      }
    } else if (isRing) {
      agenda.add(new Laps(problem));
    } else {
      agenda.add(new Once(name(), steps(problem), slice -> solveRow(problem, slice.attempt())));
    }
  }

  /** A move may hang over the end of a row, where it is cut off: any last state will do. */
  private static void solveRow(Problem problem, Attempt attempt) {
    WindowTables window = new WindowTables(problem);
    long[] first = window.unreached();
    first[0] = 0;
    WindowTables.Lap lap = window.lap(first, 0, attempt).orElse(null);
    if (lap != null) {
      long least = Longs.min(lap.last());
      window.plan(lap, Longs.indexOf(lap.last(), least), attempt).ifPresent(attempt::offer);
      prove(problem, window.rotations(least), attempt);
    }
  }

  private final class Laps implements Step {
    private final Problem problem;
    private @Nullable RingLaps laps;

    Laps(Problem problem) {
      this.problem = problem;
    }

    @Override
    public String name() {
      return WindowSolver.this.name();
    }

    @Override
    public Kind kind() {
      return Kind.DECISIVE;
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public long asks(Solution best) {
      return laps != null && laps.isDone() ? NEVER : (long) steps(problem);
    }

    @Override
    public void run(Slice slice) {
      run(
          slice.attempt(),
          () -> {
            slice.spend((long) steps(problem));
            return slice.hasWork();
          });
    }

    void run(Attempt attempt, BooleanSupplier goesOn) {
      RingLaps ring = laps == null ? new RingLaps(problem) : laps;
      laps = ring;
      boolean more = true;
      while (more) {
        more = ring.lap(attempt) && goesOn.getAsBoolean() && !ring.isDone();
      }
      ring.offer(attempt);
      prove(problem, ring.bound(), attempt);
    }
  }

  private static void prove(Problem problem, long bound, Attempt attempt) {
    attempt.proveBound(bound, Simplest.or(problem, bound, () -> explain(problem, bound)));
  }

  private static Explanation explain(Problem problem, long cost) {
    return Explanation.of(
        ("No move is wider than %s, so the moves that begin before a dial affect only the next few."
                + " The solver went along the lock dial by dial. For each way in which earlier"
                + " moves can leave the next dials, it kept the cheapest. That covers every plan,"
                + " and %s %s. %s")
            .formatted(
                problem.rules().maxWidth(),
                problem.family().isPeriodic()
                    ? "a lap of the ring that ends as it began costs at least"
                    : "the cheapest in the end costs",
                cost,
                Terms.share(cost, 1)));
  }
}
