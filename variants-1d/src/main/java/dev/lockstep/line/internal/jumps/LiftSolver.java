package dev.lockstep.line.internal.jumps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Fewest rotations on a row whose dials differ in size: a dynamic program over each dial's lift.
 *
 * <p>A lift costs half the sum of its jumps, and at least its largest value. So the best lift
 * within ±B is the best of all once it costs no more than B. On a ring this is a plan and proves
 * nothing.
 */
public final class LiftSolver implements DirectSolver {
  private static final long MOST_STATES = 200_000_000;
  private static final long MOST_STATES_A_DIAL = 4_000_000;

  @Override
  public String name() {
    return "lifts";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.lock().hasMixedSizes() || problem.rules().narrows(problem.shape())) {
      return Optional.of("it is for dials of different sizes, without a width limit");
    }
    return new Band(problem, Turns.largestModulus(problem.lock())).fits()
        ? Optional.empty()
        : Optional.of("its dials differ too much in size");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Band band = new Band(problem, Turns.largestModulus(problem.lock()));
    while (band.fits()) {
      long[] lift = band.cheapest(attempt).orElse(null);
      if (lift == null) {
        return;
      }
      Plan plan = Blocks.of(lift);
      attempt.offer(plan);
      long reach = band.reach();
      long cost = Turns.total(plan.moves());
      long bound = Math.min(cost, reach + 1);
      if (!problem.family().isPeriodic()) {
        attempt.proveBound(
            bound,
            () ->
                Explanation.of(
                    ("The solver went along the lock, and tried every way to bring each dial to its target in at most %s steps."
                            + " The cheapest costs %s. Any other way turns some dial further, and so costs more than %s. %s")
                        .formatted(reach, cost, reach, Terms.share(bound, 1))));
      }
      if (bound == cost) {
        return;
      }
      band = new Band(problem, Math.min(cost, 4 * reach));
    }
  }

  /** The lifts that turn no dial more than {@code reach} steps, in the directions allowed. */
  private record Band(Problem problem, long reach) {
    boolean fits() {
      LongSummaryStatistics states =
          IntStream.range(0, problem.shape().size()).mapToLong(this::count).summaryStatistics();
      return states.getSum() <= MOST_STATES && states.getMax() <= MOST_STATES_A_DIAL;
    }

    private long lowest(int dial) {
      long floor = problem.rules().direction().allows(-1) ? -reach : 0;
      return floor + problem.lock().reduce(dial, problem.difference(dial) - floor);
    }

    private long count(int dial) {
      long top = problem.rules().direction().allows(1) ? reach : 0;
      return (top - lowest(dial)) / problem.lock().modulus(dial) + 1;
    }

    /**
     * The best lift; empty if the attempt ends first. The cost of reaching a value changes no
     * faster than the value, so the dial before is best at the nearest value below or above.
     */
    Optional<long[]> cheapest(Attempt attempt) {
      int dials = problem.shape().size();
      BitSet cameFromAbove = new BitSet();
      int state = 0;
      long[] costs = {0};
      long low = 0;
      long gap = 1;
      // One more dial, fixed at 0, ends the row.
      for (int dial = 0; dial <= dials; dial++) {
        if (attempt.isOver()) {
          return Optional.empty();
        }
        long first = dial < dials ? lowest(dial) : 0;
        long size = dial < dials ? problem.lock().modulus(dial) : 1;
        long[] next = new long[dial < dials ? (int) count(dial) : 1];
        for (int i = 0, under = 0; i < next.length; i++, state++) {
          long offset = first + i * size - low;
          while (under + 1 < costs.length && (under + 1) * gap <= offset) {
            under++;
          }
          next[i] = costs[under] + Math.abs(offset - under * gap);
          if (under + 1 < costs.length && costs[under + 1] + (under + 1) * gap - offset < next[i]) {
            next[i] = costs[under + 1] + (under + 1) * gap - offset;
            cameFromAbove.set(state);
          }
        }
        costs = next;
        low = first;
        gap = size;
      }
      return Optional.of(retrace(cameFromAbove, state - 1));
    }

    private long[] retrace(BitSet cameFromAbove, int lastState) {
      long[] lift = new long[problem.shape().size()];
      int state = lastState;
      int firstState = lastState;
      long value = 0;
      for (int dial = lift.length - 1; dial >= 0; dial--) {
        int size = problem.lock().modulus(dial);
        long under = Math.min(count(dial) - 1, Math.max(0, value - lowest(dial)) / size);
        int index = (int) under + (cameFromAbove.get(state) ? 1 : 0);
        value = lowest(dial) + (long) index * size;
        lift[dial] = value;
        firstState -= (int) count(dial);
        state = firstState + index;
      }
      return lift;
    }
  }
}
