package dev.lockstep.grid.internal;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.line.internal.WindowSolver;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Dials picked from a lock and laid out as a smaller one, to be solved on their own. A plan for the
 * part is part of a plan for the whole; a bound carries over only where the caller can show it.
 */
public final class Part {
  private static final Solver CORNERS = CornerSolver.quick();

  /** The dynamic program is left out above this many states, as parts come in numbers. */
  private static final int FEW_STATES = 1000;

  private Part() {}

  /** The problem on some dials of another, under the same rules. */
  public static Problem of(
      Problem whole, RotationFamily family, Shape shape, IntUnaryOperator dialOf) {
    return Problem.of(
        whole.lock().withShape(shape),
        family,
        whole.rules(),
        Combination.generate(shape, dial -> whole.start().get(dialOf.applyAsInt(dial))),
        Combination.generate(shape, dial -> whole.target().get(dialOf.applyAsInt(dial))));
  }

  /** Rectangles from zero to these values; empty if plain integers would be past the limit. */
  public static Optional<Problem> reaching(Lock lock, long[] values) {
    if (Math.max(Longs.max(values), -Longs.min(values)) > Limits.VALUE.max()) {
      return Optional.empty();
    }
    Combination target = Combination.generate(lock.shape(), dial -> (int) values[dial]);
    return Optional.of(Problem.of(lock, Rectangles.all(), Combination.zeros(lock.shape()), target));
  }

  /** The lengths above 1. Leaving out the other axes keeps the numbers of the dials. */
  public static int[] longAxes(Shape shape) {
    return Arrays.stream(shape.lengths()).filter(length -> length > 1).toArray();
  }

  /** Solves for rectangles or intervals with a fixed amount of work, within the attempt's time. */
  public static Solution solveQuickly(Problem part, Attempt attempt) {
    return part.solve(new Quick(), attempt.remaining());
  }

  private static final class Quick implements Solver {
    @Override
    public String name() {
      return "quick";
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return Optional.empty();
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      if (longAxes(problem.shape()).length > 1) {
        attempt.delegate(CORNERS.objection(problem).isEmpty() ? CORNERS : new GridSweep());
      } else if (!(problem.family() instanceof Intervals)) {
        AsRow.carryOver(solveQuickly(AsRow.row(problem, Intervals.all()), attempt), attempt);
      } else {
        for (Solver solver : problem.family().solvers()) {
          boolean slow = solver instanceof WindowSolver && hasManyStates(problem);
          if (!slow && !attempt.isSettled() && solver.objection(problem).isEmpty()) {
            attempt.delegate(solver);
          }
        }
      }
    }

    private static boolean hasManyStates(Problem row) {
      return row.lock().wraps()
          && Math.pow(row.lock().modulus(), row.rules().maxWidth() - 1) > FEW_STATES;
    }
  }
}
