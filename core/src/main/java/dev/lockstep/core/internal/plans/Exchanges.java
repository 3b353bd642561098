package dev.lockstep.core.internal.plans;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ListMultimap;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.matrix.Equations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * More plans of the same cost by breadth-first search over 2-exchanges: one or two rotations give
 * way to two others with the same effect, as when two runs trade their ends. A large lock has such
 * plans in abundance, and they cost next to nothing. It proves nothing about the rest.
 *
 * <p>The effects are compared by a linear hash, so that of four sets the last is looked up.
 */
final class Exchanges {
  private static final int NONE = -1;

  private final Problem problem;
  private final Equations equations;
  private final PlanList plans;
  private final long[] hashes;
  private final Map<Long, Integer> byHash = new HashMap<>();
  private final ListMultimap<Integer, Integer> setsInRow = ArrayListMultimap.create();

  Exchanges(Problem problem, Equations equations, PlanList plans) {
    this.problem = problem;
    this.equations = equations;
    this.plans = plans;
    this.hashes = new long[equations.sets.size()];
    long[] weights = new SplittableRandom(1).longs(equations.wanted.length).toArray();
    for (Integer set : ContiguousSet.closedOpen(0, hashes.length)) {
      for (int term = equations.starts[set]; term < equations.starts[set + 1]; term++) {
        hashes[set] += weights[equations.rows[term]] * equations.coefficients[term];
        setsInRow.put(equations.rows[term], set);
      }
      byHash.put(hashes[set], set);
    }
  }

  /** Goes on until the list overflows, no exchange gives a new plan, or the attempt is over. */
  void search(Attempt attempt) {
    for (int next = 0; next < plans.size(); next++) {
      SortedMap<Integer, Long> plan = plans.turns(next);
      ListMultimap<Integer, Integer> movesInRow = ArrayListMultimap.create();
      plan.keySet()
          .forEach(set -> Arrays.stream(rows(set)).forEach(row -> movesInRow.put(row, set)));
      for (int out : plan.keySet()) {
        if (plans.overflowed() || attempt.isOver()) {
          return;
        }
        int[] own = rows(out);
        for (int in : setsInRow.get(own[0])) {
          exchange(plan, out, NONE, in);
          // What the new set changes beside the old one must be the part of a second move.
          Arrays.stream(rows(in))
              .filter(row -> !Ints.contains(own, row))
              .limit(1)
              .forEach(
                  row -> movesInRow.get(row).forEach(second -> exchange(plan, out, second, in)));
        }
      }
    }
  }

  /**
   * Takes a rotation out of one set and perhaps a second, and puts one into another, either way.
   */
  private void exchange(SortedMap<Integer, Long> plan, int out, int second, int in) {
    long turns = plan.getOrDefault(out, 0L);
    long steps = Math.min(Math.abs(turns), problem.rules().maxSteps());
    int outSign = Long.signum(turns);
    int secondSign = Long.signum(plan.getOrDefault(second, 0L));
    long effect = outSign * hashes[out] + (second == NONE ? 0 : secondSign * hashes[second]);
    for (int inSign = 1; inSign >= -1; inSign -= 2) {
      for (int lastSign = 1; lastSign >= -1; lastSign -= 2) {
        Integer last = byHash.get(lastSign * (effect - inSign * hashes[in]));
        if (last != null) {
          Map<Integer, Long> changes = new HashMap<>(Map.of(out, -outSign * steps));
          changes.merge(second == NONE ? out : second, -secondSign * steps, Long::sum);
          changes.merge(in, inSign * steps, Long::sum);
          changes.merge(last, lastSign * steps, Long::sum);
          takeIfAsCheap(plan, changes);
        }
      }
    }
  }

  private void takeIfAsCheap(SortedMap<Integer, Long> plan, Map<Integer, Long> changes) {
    changes.replaceAll(
        (set, more) -> equations.sets.shortest(problem, set, plan.getOrDefault(set, 0L) + more));
    long before = 0;
    long after = 0;
    for (Map.Entry<Integer, Long> change : changes.entrySet()) {
      int set = change.getKey();
      if (change.getValue() != 0
          && !problem.rules().direction().allows(Long.signum(change.getValue()))) {
        return;
      }
      before += cost(set, plan.getOrDefault(set, 0L));
      after = LongMath.saturatedAdd(after, cost(set, change.getValue()));
    }
    if (after == before && !plans.overflowed()) {
      SortedMap<Integer, Long> changed = new TreeMap<>(plan);
      changed.putAll(changes);
      plans.take(changed);
    }
  }

  private long cost(int set, long turns) {
    return LongMath.saturatedMultiply(problem.rules().rotations(turns), equations.sets.cost(set));
  }

  private int[] rows(int set) {
    return Arrays.copyOfRange(equations.rows, equations.starts[set], equations.starts[set + 1]);
  }
}
