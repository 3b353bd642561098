package dev.lockstep.core.internal.plans;

import com.google.common.primitives.ImmutableLongArray;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.SetList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Different plans of one cost, each replayed as it joins. A plan is held as its sets and their
 * shortest turns, and written out when it is asked for.
 */
final class PlanList extends AbstractList<Plan> {
  /** The moves of all plans together, which take about 30 bytes each. */
  static final long MOST_MOVES = 5_000_000;

  private final Problem problem;
  private final SetList sets;
  private final Plan first;
  private final long cost;
  private final int most;
  private final List<ImmutableLongArray> held = new ArrayList<>();
  private final Set<ImmutableLongArray> seen = new HashSet<>();
  private long moves;
  private boolean overflowed;

  PlanList(Problem problem, SetList sets, Plan first, int most) {
    this.problem = problem;
    this.sets = sets;
    this.first = first;
    this.cost = problem.replay(first);
    this.most = most;
    take(sets.turnsOf(problem, first));
  }

  /** Takes a plan by the turns of every set; false once there was one that it had no room for. */
  boolean take(long[] turns) {
    SortedMap<Integer, Long> turned = new TreeMap<>();
    for (int set = 0; set < turns.length; set++) {
      if (turns[set] != 0) {
        turned.put(set, sets.shortest(problem, set, turns[set]));
      }
    }
    return take(turned);
  }

  /** The same by the shortest turns of some sets. */
  boolean take(SortedMap<Integer, Long> turns) {
    ImmutableLongArray.Builder pairs = ImmutableLongArray.builder(2 * turns.size());
    turns.forEach(
        (set, times) -> {
          if (times != 0) {
            pairs.add(set).add(times);
          }
        });
    ImmutableLongArray plan = pairs.build();
    if (!overflowed && !seen.contains(plan)) {
      check(written(plan));
      overflowed = held.size() == most || moves >= MOST_MOVES;
      if (!overflowed) {
        seen.add(plan);
        held.add(plan);
        moves += plan.length() / 2;
      }
    }
    return !overflowed;
  }

  private void check(Plan plan) {
    try {
      long spent = problem.replay(plan);
      if (spent != cost) {
        throw new IllegalStateException("a listed plan costs %s, not %s".formatted(spent, cost));
      }
    } catch (InvalidPlanException e) {
      throw new IllegalStateException("a listed plan is wrong: " + e.getMessage(), e);
    }
  }

  /** Whether a plan is known that the list had no room for. */
  boolean overflowed() {
    return overflowed;
  }

  /** The turns of the sets that a plan uses. */
  SortedMap<Integer, Long> turns(int index) {
    ImmutableLongArray pairs = held.get(index);
    SortedMap<Integer, Long> turns = new TreeMap<>();
    for (int at = 0; at < pairs.length(); at += 2) {
      turns.put((int) pairs.get(at), pairs.get(at + 1));
    }
    return turns;
  }

  private Plan written(ImmutableLongArray pairs) {
    Plan.Builder plan = Plan.builder(pairs.length() / 2);
    for (int at = 0; at < pairs.length(); at += 2) {
      plan.turn(sets.knob((int) pairs.get(at)), pairs.get(at + 1));
    }
    return plan.build();
  }

  @Override
  public Plan get(int index) {
    return index == 0 ? first : written(held.get(index));
  }

  @Override
  public int size() {
    return held.size();
  }
}
