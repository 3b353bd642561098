package dev.lockstep.core.internal.branch;

import com.google.common.base.Suppliers;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.program.TurnLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The equations of a lock, with a column for each set and each way that it may turn. A plan changes
 * an entry of a table by its residue and a whole number of <em>laps</em>. The laps of all entries
 * are the plan's lift. Immutable.
 */
final class Matrix {
  /** So many steps of an entry, which are negative if it is lowered. */
  record Effect(int entry, int steps) {
    /** Twice the entry, and one more if it is lowered. */
    int side() {
      return 2 * entry + (steps < 0 ? 1 : 0);
    }
  }

  final Problem problem;
  final int entries;
  final int columns;
  final long[] costs;

  /** The most steps that one column has in all its terms. */
  final long heaviest;

  /** The terms of column c lie from {@code starts[c]} up to {@code starts[c + 1]}. */
  final int[] starts;

  /** Of each term, its place among the {@link #effects}. */
  final int[] terms;

  /** The few different things that terms do. Each is priced once, for all its terms. */
  final List<Effect> effects = new ArrayList<>();

  private final Equations equations;
  private final int[] signs;
  private final Supplier<Long> dearest;

  /** The sets by their number of terms, which lets the processor predict the loops over those. */
  private final int[] sets;

  Matrix(Problem problem, Equations equations) {
    this.problem = problem;
    this.equations = equations;
    this.dearest = Suppliers.memoize(() -> new TurnLimits(problem, equations).dearest());
    this.signs = IntStream.of(1, -1).filter(problem.rules().direction()::allows).toArray();
    this.sets =
        IntStream.range(0, equations.sets.size())
            .boxed()
            .sorted(Comparator.comparing(set -> equations.starts[set + 1] - equations.starts[set]))
            .mapToInt(set -> set)
            .toArray();
    this.entries = equations.wanted.length;
    this.columns = signs.length * sets.length;
    this.starts = new int[columns + 1];
    this.terms = new int[signs.length * equations.rows.length];
    Map<Effect, Integer> places = new HashMap<>();
    this.costs = new long[columns];
    long most = 1;
    for (int column = 0, to = 0; column < columns; column++) {
      int set = sets[column / signs.length];
      long weight = 0;
      for (int term = equations.starts[set]; term < equations.starts[set + 1]; term++, to++) {
        int step = signs[column % signs.length] * equations.coefficients[term];
        Effect effect = new Effect(equations.rows[term], step);
        terms[to] = places.computeIfAbsent(effect, unseen -> effects.size());
        if (terms[to] == effects.size()) {
          effects.add(effect);
        }
        weight += Math.abs(step);
      }
      starts[column + 1] = to;
      costs[column] = equations.sets.cost(set);
      most = Math.max(most, weight);
    }
    this.heaviest = most;
  }

  /** Up to this cost, no plan moves an entry farther than a double can count. */
  long mostCost() {
    return (1L << 50) / heaviest;
  }

  /** If there is a plan, one costs no more than this. */
  long dearest() {
    return dearest.get();
  }

  /** About the most work between two pauses. */
  long roundWork() {
    return 200L * entries * entries + 2L * terms.length;
  }

  /** The steps in one lap of an entry; 0 without wrap-around. */
  int modulus(int entry) {
    return equations.modulus(entry);
  }

  /** By how much a plan changes an entry if it goes so many laps beyond the residue. */
  long value(int entry, long laps) {
    return equations.wanted[entry] + laps * modulus(entry);
  }

  /** All plans that cost at most so much. No entry can move farther than that pays for. */
  Node root(long most) {
    long[] reach = new long[2 * entries];
    long turns = most / Arrays.stream(costs).min().orElse(1);
    for (Effect effect : effects) {
      reach[effect.side()] = Math.max(reach[effect.side()], turns * Math.abs(effect.steps));
    }
    long[] least = new long[entries];
    long[] greatest = new long[entries];
    if (problem.lock().wraps()) {
      Arrays.setAll(least, at -> -Math.floorDiv(reach[2 * at + 1] + value(at, 0), modulus(at)));
      Arrays.setAll(
          greatest,
          at -> Math.max(least[at], Math.floorDiv(reach[2 * at] - value(at, 0), modulus(at))));
    }
    return new Node(least, greatest, Map.of(), IntStream.range(0, columns).toArray());
  }

  /** The signed turns of each set, if so many turns of some columns open the lock. */
  Optional<long[]> opening(Map<Integer, Long> counts) {
    long[] missing = equations.wanted.clone();
    long[] turns = new long[sets.length];
    counts.forEach(
        (column, count) -> {
          turns[sets[column / signs.length]] += signs[column % signs.length] * count;
          for (int term = starts[column]; term < starts[column + 1]; term++) {
            Effect effect = effects.get(terms[term]);
            missing[effect.entry] -= count * effect.steps;
          }
        });
    return IntStream.range(0, entries).allMatch(at -> problem.lock().reduce(at, missing[at]) == 0)
        ? Optional.of(turns)
        : Optional.empty();
  }

  /** How often a plan with these signed turns of each set uses a column. */
  long count(int column, long[] turns) {
    return Math.max(0, signs[column % signs.length] * turns[sets[column / signs.length]]);
  }

  long cost(long[] turns) {
    return equations.sets.cost(problem, turns);
  }

  Plan plan(long[] turns) {
    return equations.sets.plan(problem, set -> turns[set]);
  }
}
