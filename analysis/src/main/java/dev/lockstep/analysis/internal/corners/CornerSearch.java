package dev.lockstep.analysis.internal.corners;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.math.DoubleMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A breadth-first search from all zeros that visits one lock of each class of symmetric ones, and
 * counts it as often as its class has members. It is within the limits, and holds no state.
 *
 * <p>The paper's formula depends only on the multiset of jumps. This is the same symmetry on any
 * number of axes: see {@link CornerSpace}.
 */
public final class CornerSearch {
  private static final int MOST_SYMBOLS = 1000;
  private static final double MOST_CLASSES = 5e6;
  private static final double MOST_STEPS = 1.5e10;
  private static final double STEPS_A_MILLISECOND = 1e5;

  private final Lock lock;
  private final int[] turns;

  private CornerSearch(Lock lock, int[] turns) {
    this.lock = lock;
    this.turns = turns;
  }

  /** Empty if the lock lacks the symmetry, or is too large. */
  public static Optional<CornerSearch> of(Lock lock, RotationFamily family, Rules rules) {
    if (!lock.wraps()
        || lock.hasMixedSizes()
        || !Boxes.of(family).equals(Optional.of(Boxes.PLAIN))
        || rules.narrows(lock.shape())
        || lock.shape().size() == 1
        || lock.modulus() == 1
        || lock.modulus() > MOST_SYMBOLS
        || combinations(lock) == Long.MAX_VALUE) {
      return Optional.empty();
    }
    int modulus = lock.modulus();
    long steps = rules.maxSteps();
    // Turning one way is as good as both only if a rotation can go all the way round.
    if (rules.direction() != Direction.BOTH && steps < modulus - 1) {
      return Optional.empty();
    }
    int[] turns =
        IntStream.range(1, modulus).filter(t -> Math.min(t, modulus - t) <= steps).toArray();
    return Optional.of(new CornerSearch(lock, turns))
        .filter(search -> search.classes() <= MOST_CLASSES && search.steps() <= MOST_STEPS);
  }

  private static long combinations(Lock lock) {
    return LongMath.saturatedPow(lock.modulus(), lock.shape().size());
  }

  /**
   * About how many classes there are, and rather fewer: the multisets of slices along the longest
   * axis that sum to 0, divided by the number of the other symmetries.
   */
  private double classes() {
    int[] lengths = Arrays.stream(lock.shape().lengths()).filter(n -> n > 1).sorted().toArray();
    int longest = lengths[lengths.length - 1];
    double kinds = Math.pow(lock.modulus(), lock.shape().size() / (double) longest);
    double classes = 1 / kinds / multipliers();
    for (int slice = 0; slice <= longest; slice++) {
      classes *= (kinds + slice) / (slice + 1);
    }
    for (int axis = 0; axis < lengths.length - 1; axis++) {
      classes /= DoubleMath.factorial(lengths[axis] + 1);
    }
    for (Multiset.Entry<Integer> equal : HashMultiset.create(Ints.asList(lengths)).entrySet()) {
      classes /= DoubleMath.factorial(equal.getCount());
    }
    return classes;
  }

  private int multipliers() {
    return CornerSpace.multipliers(lock.modulus(), turns.length).length;
  }

  /** A measure of the work: classes times rotations times corners, and more for each multiplier. */
  private double steps() {
    Shape shape = lock.shape();
    double corners =
        Arrays.stream(shape.lengths()).filter(n -> n > 1).reduce(1, (all, n) -> all * (n + 1));
    double rotations = (double) Boxes.PLAIN.count(shape, Integer.MAX_VALUE) * turns.length;
    return classes() * rotations * corners * (1 + multipliers() / 20.0);
  }

  /** Whether the search may well end within this time, on so many threads. */
  public boolean fits(Duration time, int threads) {
    return steps() / STEPS_A_MILLISECOND / threads <= time.toMillis();
  }

  /**
   * Runs the search; empty if stopped or interrupted.
   *
   * @param progress hears how many thousandths of the combinations are counted
   */
  public Optional<CornerCount> run(
      int threads, BooleanSupplier stop, BiConsumer<Long, Long> progress) {
    double all = combinations(lock);
    return new Levels(new CornerSpace(lock.shape(), lock.modulus(), turns), threads)
        .count(stop, counted -> progress.accept((long) (counted / all * 1000), 1000L));
  }
}
