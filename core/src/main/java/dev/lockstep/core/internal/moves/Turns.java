package dev.lockstep.core.internal.moves;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Arithmetic on the turns of one set. */
public final class Turns {
  private Turns() {}

  /**
   * The fewest turns in an allowed direction that have the same effect. Without wrap-around that is
   * {@code turns} itself, allowed or not.
   */
  public static long shortest(Lock lock, Direction direction, long turns) {
    long up = lock.reduce(turns);
    if (!lock.wraps() || up == 0) {
      return up;
    }
    boolean down = direction == Direction.BOTH ? 2 * up > lock.modulus() : !direction.allows(1);
    return down ? up - lock.modulus() : up;
  }

  /** The {@link #shortest} turns under the problem's rules. */
  public static long shortest(Problem problem, long turns) {
    return shortest(problem.lock(), problem.rules().direction(), turns);
  }

  /** How many steps a value is from 0, going either way. */
  public static long distance(Lock lock, long value) {
    return Math.abs(shortest(lock, Direction.BOTH, value));
  }

  /** The turns of all moves, without their signs. */
  public static long total(List<Rotation> moves) {
    long total = 0;
    for (Rotation move : moves) {
      total += Math.abs(move.turns());
    }
    return total;
  }

  /** The plan with the moves of each set joined into one, by the shortest way. */
  public static Plan joined(Problem problem, List<Rotation> moves) {
    Map<DialSet, Long> totals = new LinkedHashMap<>();
    for (Rotation move : moves) {
      totals.merge(move.set(), move.turns(), Math::addExact);
    }
    Plan.Builder plan = Plan.builder(totals.size());
    totals.forEach((set, turns) -> plan.add(set, shortest(problem, turns)));
    return plan.build();
  }
}
