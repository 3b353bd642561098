package dev.lockstep.periodic.internal.ring;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.DirectSolver;
import dev.lockstep.line.internal.jumps.Jumps;
import java.util.Arrays;
import java.util.Optional;

/**
 * Fewest rotations on a ring, in O(n log n) time at worst; docs/algorithms.md has the proof.
 *
 * <p>A lift costs the larger of its cyclic rises and its greatest magnitude. If every lift rises by
 * N − 1 or more, the rises decide. Otherwise the best lift spans less than N, and a sweep finds it.
 * For dials that wrap and turn one way only, this gives a plan and a bound that usually meet.
 */
public final class RingSolver implements DirectSolver {
  @Override
  public String name() {
    return "ring";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.rules().narrows(problem.shape())
        ? Optional.of("it knows no width limit")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Jumps jumps = Jumps.ofRing(problem);
    long rise = jumps.leastRise();
    if (problem.lock().wraps() && problem.rules().direction() != Direction.BOTH) {
      solveOneWay(problem, jumps, attempt);
      return;
    }
    RingLift lift = bestLift(problem, jumps);
    attempt.offer(lift.plan());
    attempt.proveByPrices(rise, jumps::prices);
    if (!attempt.isSettled()) {
      DialByDial.bound(problem, attempt);
      attempt.proveBound(lift.cost(), () -> explain(problem, lift));
    }
  }

  public static long leastCost(Problem problem) {
    Jumps jumps = Jumps.ofRing(problem);
    long rise = jumps.leastRise();
    return risesDecide(problem, rise) ? rise : bestLift(problem, jumps).cost();
  }

  private static boolean risesDecide(Problem problem, long rise) {
    return problem.lock().wraps() && rise >= problem.lock().modulus() - 1;
  }

  private static RingLift bestLift(Problem problem, Jumps jumps) {
    if (!problem.lock().wraps()) {
      return new RingLift(jumps.lift());
    }
    if (!risesDecide(problem, jumps.leastRise())) {
      return new RingLift(Threshold.bestLift(problem));
    }
    return new RingLift(grounded(jumps.lift(), problem.lock().modulus(), -1, true));
  }

  private static void solveOneWay(Problem problem, Jumps jumps, Attempt attempt) {
    int sign = problem.rules().direction() == Direction.UP ? 1 : -1;
    RingLift lift = new RingLift(grounded(jumps.lift(), problem.lock().modulus(), sign, false));
    attempt.offer(lift.plan());
    attempt.proveByPrices(jumps.leastRise(), jumps::prices);
    if (!attempt.isSettled()) {
      long[] direct = new long[problem.shape().size()];
      Arrays.setAll(direct, dial -> Turns.shortest(problem, problem.difference(dial)));
      attempt.offer(new RingLift(direct).plan());
      DialByDial.bound(problem, attempt);
    }
  }

  /**
   * Shifts a lift by whole rounds until, measured along {@code sign}, its least value lies in [0,
   * N), or in (−N, 0] if it may {@code cross} 0.
   */
  private static long[] grounded(long[] lift, long modulus, int sign, boolean cross) {
    long least = sign > 0 ? Longs.min(lift) : -Longs.max(lift);
    long rounds = Math.floorDiv(least + (cross ? modulus - 1 : 0), modulus);
    Arrays.setAll(lift, dial -> lift[dial] - sign * rounds * modulus);
    return lift;
  }

  private static Explanation explain(Problem problem, RingLift lift) {
    return Explanation.of(
            Terms.total(problem.lock())
                + " Go once round the ring, and add up how much the totals rise from dial to dial. One rotation adds at most 1 to that sum, and at most 1 to any total, so a plan needs as many rotations as the larger of the two.")
        .then(
            "On a ring this easy, the best totals turn down the dials that have furthest to go up, and turn up the rest. The solver tried every such split, and this is the best.",
            lift.table())
        .then(
            "These rise by %s in all, and turn no dial further than %s. %s"
                .formatted(lift.rise(), lift.height(), Terms.share(lift.cost(), 1)));
  }
}
