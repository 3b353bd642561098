package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.LongMath;
import dev.lockstep.analysis.internal.corners.CornerSearch;
import dev.lockstep.analysis.internal.counting.Geometry;
import dev.lockstep.analysis.internal.counting.HardestRows;
import dev.lockstep.analysis.internal.counting.Reachable;
import dev.lockstep.analysis.internal.counting.Search;
import dev.lockstep.analysis.internal.work.Deadline;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.algebra.Subgroup;
import dev.lockstep.core.internal.search.Odometer;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The combinations of one kind of lock, equally likely: all of them, or the {@link #reachable}
 * ones. The cost of a combination is that of reaching it from all zeros. Immutable.
 */
public final class Population {
  /** An exhaustive search of so many is over at once, and lists the hardest in order. */
  static final long FEW = 1_000_000;

  private final Lock lock;
  private final RotationFamily family;
  private final Rules rules;
  private final int low;

  /** How many values a dial without wrap-around takes. */
  private final int values;

  /** Null for all combinations. */
  private final @Nullable Reachable part;

  private Population(
      Lock lock,
      RotationFamily family,
      Rules rules,
      int low,
      int values,
      @Nullable Reachable part) {
    family.check(lock, rules);
    this.lock = lock;
    this.family = family;
    this.rules = rules;
    this.low = low;
    this.values = values;
    this.part = part;
  }

  /**
   * The combinations of a lock that wraps round.
   *
   * @throws InvalidInputException if it does not, or the family refuses the lock or the rules
   */
  public static Population of(Lock lock, RotationFamily family, Rules rules) {
    require(lock.wraps(), "a lock without wrap-around needs a range of values to draw from");
    return new Population(lock, family, rules, 0, 0, null);
  }

  /**
   * The combinations with values from {@code low} to {@code high}, without wrap-around.
   *
   * @throws InvalidInputException if the range is empty or past ±10^9, or the family refuses
   */
  public static Population withoutWrap(
      Shape shape, int low, int high, RotationFamily family, Rules rules) {
    long most = Limits.VALUE.max();
    require(low <= high, "the values %s..%s must ascend", low, high);
    require(-most <= low && high <= most, "the values must lie from -%s to %s", most, most);
    return new Population(Lock.withoutWrap(shape), family, rules, low, high - low + 1, null);
  }

  /**
   * Only the combinations that have a plan. Where they are few, as in Alien Tiles, they can be
   * searched although the whole lock cannot, and no sample is wasted.
   *
   * @return empty if every combination has a plan; also if the lock does not wrap round, or if
   *     elimination cannot tell within its limits and the budget's time
   */
  public Optional<Population> reachable(Budget budget) {
    if (part != null || !lock.wraps()) {
      return Optional.empty();
    }
    return Reachable.of(lock, family, rules, Deadline.after(budget.timeLimit())::hasPassed)
        .map(found -> new Population(lock, family, rules, low, values, found));
  }

  /** The lock. */
  public Lock lock() {
    return lock;
  }

  /** Which sets may turn. */
  public RotationFamily family() {
    return family;
  }

  /** The rules. */
  public Rules rules() {
    return rules;
  }

  /** The number of combinations; {@link Long#MAX_VALUE} if there are more. */
  public long size() {
    if (part != null) {
      return exactSize().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }
    return lock.wraps()
        ? Odometer.combinations(lock)
        : LongMath.saturatedPow(values, lock.shape().size());
  }

  /** The number of combinations, however many there are. */
  public BigInteger exactSize() {
    return part == null
        ? Subgroup.product(IntStream.range(0, lock.shape().size()).map(this::values))
        : part.group().size();
  }

  /** The exhaustive search of these combinations, if they are few enough. */
  Optional<Search> search() {
    return part == null ? Search.of(lock, family, rules, same -> same) : part.search();
  }

  /** Their search up to symmetry, if they have that, and are too many to be searched at once. */
  Optional<CornerSearch> cornerSearch() {
    return size() <= FEW ? Optional.empty() : CornerSearch.of(lock, family, rules);
  }

  /** Whether these are only the {@link #reachable} combinations. */
  boolean isPart() {
    return part != null;
  }

  /**
   * Whether the worst case has a closed form: on the paper's lock, a row that wraps with any
   * interval in either direction, and on all but the shortest such rings.
   */
  boolean isClassic() {
    Geometry geometry = Geometry.of(family);
    return (geometry == Geometry.BOXES || geometry == Geometry.WRAPPING_BOXES)
        && lock.wraps()
        && lock.shape().axes() == 1
        && rules.direction() == Direction.BOTH
        && !rules.narrows(lock.shape())
        && Feature.of(lock, family, rules).isEmpty()
        && (!isRing() || HardestRows.decideRing(lock));
  }

  /** Whether a classic lock is a ring. */
  boolean isRing() {
    return Geometry.of(family) == Geometry.WRAPPING_BOXES;
  }

  /** The combination with this rank in ascending order. */
  Combination combination(long index) {
    if (part != null) {
      return part.group().member(index);
    }
    int[] dials = new int[lock.shape().size()];
    long rest = index;
    for (int dial = dials.length - 1; dial >= 0; rest /= values(dial--)) {
      dials[dial] = low + (int) (rest % values(dial));
    }
    return Combination.of(lock.shape(), dials);
  }

  /** A random combination that depends on the two numbers alone, not on who draws it or when. */
  Combination draw(long seed, long index) {
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + index);
    return part != null
        ? part.group().draw(random)
        : Combination.generate(lock.shape(), dial -> low + random.nextInt(values(dial)));
  }

  /** The least value of a dial. */
  int low() {
    return low;
  }

  Problem problem(Combination target) {
    return problem(Combination.zeros(lock.shape()), target);
  }

  Problem problem(Combination start, Combination target) {
    return Problem.of(lock, family, rules, start, target);
  }

  /** How many values a dial takes. */
  int values(int dial) {
    return lock.wraps() ? lock.modulus(dial) : values;
  }

  /** Such as {@code 4 dials with 10 symbols, family interval, direction BOTH}. */
  @Override
  public String toString() {
    String range = lock.wraps() ? "" : ", values " + low + " to " + (low + values - 1);
    return lock + range + ", family " + family.name() + ", " + rules;
  }
}
