package dev.lockstep.core;

import static com.google.common.base.Preconditions.checkElementIndex;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.LongMath;
import dev.lockstep.core.internal.moves.CycleSweep;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.search.Odometer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The least cost from all zeros to every combination of a small lock: exhaustive search. Immutable.
 *
 * <p>Rotations commute, so the table takes in one set at a time, in O(N^n log N) steps a set. A
 * combination's <em>index</em> is its dials read as a number, each digit in the base of its
 * modulus.
 */
public final class CostTable {
  private static final int UNREACHED = Integer.MAX_VALUE / 2;
  private static final int MOST_COST = UNREACHED - 1;

  /** Rotations of several steps walk each cycle of a set, which must fit a buffer. */
  private static final int LONGEST_CYCLE = 1 << 21;

  private final Lock lock;
  private final Odometer odometer;
  private final SetList sets;
  private final Rules rules;
  private final int[] costs;

  /** Where a rotation may have several steps: the fewest steps of a plan of least cost. */
  private final int[] lengths;

  private CostTable(Lock lock, SetList sets, Rules rules) {
    this.lock = lock;
    this.odometer = new Odometer(lock);
    this.sets = sets;
    this.rules = rules;
    this.costs = new int[(int) Odometer.combinations(lock)];
    this.lengths = new int[rules.maxSteps() > 1 ? costs.length : 0];
    Arrays.fill(costs, 1, costs.length, UNREACHED);
  }

  /** Why no table can be built: no wrap-around, or a size past the {@link Limits}. */
  public static Optional<String> objection(Lock lock, RotationFamily family, Rules rules) {
    if (!lock.wraps()) {
      return Optional.of("without wrap-around there is no end of combinations to search");
    }
    long combinations = Odometer.combinations(lock);
    if (combinations > Limits.SEARCH_COMBINATIONS.max()) {
      String many = lock.hasMixedSizes() ? "too many" : lock.modulus() + "^" + lock.shape().size();
      return Optional.of(
          "it has %s combinations, and exhaustive search stops at %s"
              .formatted(many, Limits.SEARCH_COMBINATIONS.max()));
    }
    long period = Turns.period(lock);
    if (rules.maxSteps() > 1 && period > LONGEST_CYCLE) {
      return Optional.of(
          "with rotations of several steps, exhaustive search stops at a modulus, or a common multiple of the sizes, of "
              + LONGEST_CYCLE);
    }
    long count = family.count(lock.shape(), rules.maxWidth());
    if (count > Limits.SETS.max() || count * combinations > Limits.SEARCH_STEPS.max()) {
      return Optional.of(
          "its combinations times its sets exceed the %s steps of exhaustive search"
              .formatted(Limits.SEARCH_STEPS.max()));
    }
    long dearest =
        SetList.stream(lock.shape(), family, rules.maxWidth())
            .mapToLong(Knob::cost)
            .max()
            .orElse(1);
    // No least plan has more turns than this, which bounds the diameter of the group.
    long dials = IntStream.range(0, lock.shape().size()).filter(d -> lock.modulus(d) > 1).count();
    long diameter = Math.min(combinations - 1, (period - 1) * dials);
    if (LongMath.saturatedMultiply(dearest, diameter) > MOST_COST) {
      return Optional.of(
          "a plan might need %s turns at a cost of %s each, and exhaustive search counts to %s"
              .formatted(diameter, dearest, MOST_COST));
    }
    return Optional.empty();
  }

  /**
   * Builds the table.
   *
   * @param stop polled now and then; once it is true the result is empty
   * @throws InvalidInputException if there is an {@link #objection}, or the family refuses the lock
   */
  public static Optional<CostTable> build(
      Lock lock, RotationFamily family, Rules rules, BooleanSupplier stop) {
    family.check(lock, rules);
    Optional<String> objection = objection(lock, family, rules);
    require(objection.isEmpty(), "cannot search this lock: %s", objection.orElse(""));
    return unchecked(lock, family, rules, stop);
  }

  /** The table of a lock to which there is no {@link #objection}. */
  static Optional<CostTable> unchecked(
      Lock lock, RotationFamily family, Rules rules, BooleanSupplier stop) {
    return SetList.of(lock.shape(), family, rules, stop)
        .map(sets -> new CostTable(lock, sets, rules))
        .filter(table -> table.fill(stop));
  }

  /** The number of combinations. */
  public int size() {
    return costs.length;
  }

  /** The least cost of the combination with this index; empty if no plan reaches it. */
  public OptionalLong cost(int index) {
    return costs[index] == UNREACHED ? OptionalLong.empty() : OptionalLong.of(costs[index]);
  }

  /** The combination with this index. */
  public Combination combination(int index) {
    return Odometer.combination(lock, checkElementIndex(index, costs.length));
  }

  /** The lock whose combinations these are. */
  Lock lock() {
    return lock;
  }

  /** A least plan from all zeros to the combination with this index, if there is one. */
  Optional<Plan> plan(int index) {
    if (costs[index] == UNREACHED) {
      return Optional.empty();
    }
    Plan.Builder plan = Plan.builder();
    int at = index;
    for (int set = 0; set < sets.size() && at != 0; set++) {
      int[] steps = odometer.steps(sets.knob(set));
      for (int sign = 1; sign >= -1; sign -= 2) {
        long turns = 0;
        int length =
            rules.direction().allows(sign) ? (int) Math.min(rules.maxSteps(), order(set)) : 0;
        while (length > 0) {
          int before = odometer.turned(at, steps, -sign * length);
          long cost = (sets.cost(set) << Integer.SIZE) + (lengths.length > 0 ? length : 0);
          if (rank(before) + cost == rank(at)) {
            at = before;
            turns += (long) sign * length;
          } else {
            length--;
          }
        }
        plan.turn(sets.knob(set), turns);
      }
    }
    return Optional.of(plan.build());
  }

  /** Orders plans by cost, and then by steps. */
  private long rank(int index) {
    return ((long) costs[index] << Integer.SIZE) + (lengths.length > 0 ? lengths[index] : 0);
  }

  private int order(int set) {
    return (int) Turns.order(lock, sets.knob(set));
  }

  private boolean fill(BooleanSupplier stop) {
    return IntStream.range(0, sets.size())
        .allMatch(set -> rules.maxSteps() == 1 ? addByDoubling(set, stop) : addByCycles(set, stop));
  }

  /** Moves of 1, 2, 4, ... turns add up to any number of turns of a set. */
  private boolean addByDoubling(int set, BooleanSupplier stop) {
    Direction direction = rules.direction();
    int[] steps = odometer.steps(sets.knob(set));
    int order = order(set);
    int most = direction == Direction.BOTH ? order / 2 : order - 1;
    for (int turns = 1; turns <= most; turns *= 2) {
      int cost = (int) (turns * sets.cost(set));
      if (direction.allows(1)) {
        relax(odometer.shift(steps, -turns), cost);
      }
      if (direction.allows(-1) && (direction == Direction.DOWN || 2 * turns != order)) {
        relax(odometer.shift(steps, turns), cost);
      }
      if (stop.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** Lets every combination be reached by one more move, given the shift that undoes it. */
  private void relax(Odometer.Shift back, int cost) {
    int[] lowBefore = back.low();
    for (int high = 0; high < costs.length / lowBefore.length; high++) {
      int from = back.high().applyAsInt(high);
      int to = high * lowBefore.length;
      for (int low = 0; low < lowBefore.length; low++) {
        costs[to + low] = Math.min(costs[to + low], costs[from + lowBefore[low]] + cost);
      }
    }
  }

  /** A set turns the combinations round cycles, each as long as its order. */
  private boolean addByCycles(int set, BooleanSupplier stop) {
    Odometer.Shift turn = odometer.shift(odometer.steps(sets.knob(set)), 1);
    int[] low = turn.low();
    int[] high = IntStream.range(0, costs.length / low.length).map(turn.high()).toArray();
    int[] cycle = new int[order(set)];
    long[] ranks = new long[cycle.length];
    CycleSweep sweep = new CycleSweep(cycle.length, rules);
    BitSet seen = new BitSet(costs.length);
    int cycles = 0;
    for (int first = 0; first < costs.length; first = seen.nextClearBit(first)) {
      if (cycles++ % 1024 == 0 && stop.getAsBoolean()) {
        return false;
      }
      for (int i = 0, at = first;
          i < cycle.length;
          i++, at = high[at / low.length] + low[at % low.length]) {
        seen.set(at);
        cycle[i] = at;
        ranks[i] = rank(at);
      }
      sweep.relax(ranks, cycle.length, sets.cost(set) << Integer.SIZE, 1);
      for (int i = 0; i < cycle.length; i++) {
        costs[cycle[i]] = (int) (ranks[i] >> Integer.SIZE);
        lengths[cycle[i]] = (int) ranks[i];
      }
    }
    return true;
  }
}
