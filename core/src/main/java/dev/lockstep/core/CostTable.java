package dev.lockstep.core;

import static com.google.common.base.Preconditions.checkElementIndex;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import dev.lockstep.core.internal.moves.SetList;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/**
 * The least cost from all zeros to every combination of a small lock: exhaustive search. Immutable.
 *
 * <p>Rotations commute, so the table takes in one set at a time, in O(N^n log N) steps a set. A
 * combination's <em>index</em> is its dials read as a number in base N.
 */
public final class CostTable {
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final Lock lock;
  private final SetList sets;
  private final Direction direction;
  private final int[] costs;

  private CostTable(Lock lock, SetList sets, Direction direction) {
    this.lock = lock;
    this.sets = sets;
    this.direction = direction;
    this.costs = new int[(int) combinations(lock)];
    Arrays.fill(costs, 1, costs.length, UNREACHED);
  }

  /** Why no table can be built: no wrap-around, or a size past the {@link Limits}. */
  public static Optional<String> objection(Lock lock, RotationFamily family, Rules rules) {
    if (!lock.wraps()) {
      return Optional.of("without wrap-around there is no end of combinations to search");
    }
    if (combinations(lock) > Limits.SEARCH_COMBINATIONS.max()) {
      return Optional.of(
          "it has %s^%s combinations, and exhaustive search stops at %s"
              .formatted(lock.modulus(), lock.shape().size(), Limits.SEARCH_COMBINATIONS.max()));
    }
    long count = family.count(lock.shape(), rules.maxWidth());
    if (count > Limits.SETS.max() || count * combinations(lock) > Limits.SEARCH_STEPS.max()) {
      return Optional.of(
          "its combinations times its sets exceed the %s steps of exhaustive search"
              .formatted(Limits.SEARCH_STEPS.max()));
    }
    long dearest =
        family
            .sets(lock.shape(), rules.maxWidth())
            .mapToLong(set -> family.cost(lock.shape(), set).orElse(1))
            .max()
            .orElse(1);
    // No least plan has more than n(N - 1) turns: the group has that diameter at most.
    if (LongMath.saturatedMultiply(dearest, (lock.modulus() - 1L) * lock.shape().size())
        >= UNREACHED) {
      return Optional.of("its set costs are too large for exhaustive search");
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
    return SetList.of(lock.shape(), family, rules, stop)
        .map(sets -> new CostTable(lock, sets, rules.direction()))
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
    checkElementIndex(index, costs.length);
    int[] values = new int[lock.shape().size()];
    for (int dial = values.length - 1, rest = index; dial >= 0; dial--, rest /= lock.modulus()) {
      values[dial] = rest % lock.modulus();
    }
    return Combination.of(lock.shape(), values);
  }

  /** A least plan from all zeros to the combination with this index, if there is one. */
  Optional<Plan> plan(int index) {
    if (costs[index] == UNREACHED) {
      return Optional.empty();
    }
    Plan.Builder plan = Plan.builder();
    int at = index;
    for (int set = 0; set < sets.size() && at != 0; set++) {
      int[] dials = indicator(set);
      for (int sign = 1; sign >= -1; sign -= 2) {
        long turns = 0;
        while (direction.allows(sign)) {
          int before = turned(at, dials, 0, dials.length, -sign);
          if (costs[before] + sets.cost(set) != costs[at]) {
            break;
          }
          at = before;
          turns += sign;
        }
        plan.add(sets.get(set), turns);
      }
    }
    return Optional.of(plan.build());
  }

  private static long combinations(Lock lock) {
    return LongMath.saturatedPow(lock.modulus(), lock.shape().size());
  }

  /** Steps of 1, 2, 4, ... turns add up to any number of turns of a set. */
  private boolean fill(BooleanSupplier stop) {
    int most = direction == Direction.BOTH ? lock.modulus() / 2 : lock.modulus() - 1;
    for (int set = 0; set < sets.size() && most > 0; set++) {
      int[] dials = indicator(set);
      for (int step = 1; step <= most; step *= 2) {
        int price = (int) (step * sets.cost(set));
        if (direction.allows(1)) {
          relax(dials, step, price);
        }
        if (direction.allows(-1) && (direction == Direction.DOWN || 2 * step != lock.modulus())) {
          relax(dials, -step, price);
        }
        if (stop.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Lets every combination be reached by one more move. The low dials are looked up in a table. */
  private void relax(int[] dials, int turns, int price) {
    int split = dials.length / 2;
    int[] lowBefore = new int[IntMath.pow(lock.modulus(), dials.length - split)];
    Arrays.setAll(lowBefore, low -> turned(low, dials, split, dials.length, -turns));
    for (int high = 0; high < costs.length / lowBefore.length; high++) {
      int from = turned(high, dials, 0, split, -turns) * lowBefore.length;
      int to = high * lowBefore.length;
      for (int low = 0; low < lowBefore.length; low++) {
        costs[to + low] = Math.min(costs[to + low], costs[from + lowBefore[low]] + price);
      }
    }
  }

  /** The index of dials {@code from} to {@code to}, exclusive, after a move. */
  private int turned(int index, int[] dials, int from, int to, int turns) {
    int modulus = lock.modulus();
    int result = 0;
    for (int dial = to - 1, place = 1; dial >= from; dial--, place *= modulus) {
      result += place * (int) lock.reduce(index / place % modulus + (long) dials[dial] * turns);
    }
    return result;
  }

  private int[] indicator(int set) {
    int[] dials = new int[lock.shape().size()];
    sets.get(set).listed(lock.shape()).dials().forEach(dial -> dials[dial] = 1);
    return dials;
  }
}
