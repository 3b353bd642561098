package dev.lockstep.core.internal.search;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Numbers the combinations of a lock that wraps: dials are digits, each in its own base. */
public final class Odometer {
  /** One move, as the index that it leads to from each: a sum of what it does to two halves. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Shift(IntUnaryOperator high, int[] low) {}

  private final Lock lock;

  /** The dials that have more than one symbol. The others are no digits. */
  private final int[] digits;

  /** The digits from here on are the low half. */
  private final int split;

  private final int lows;

  /** The lock must have fewer than 2^31 combinations. */
  public Odometer(Lock lock) {
    this.lock = lock;
    this.digits =
        IntStream.range(0, lock.shape().size()).filter(dial -> lock.modulus(dial) > 1).toArray();
    int from = digits.length;
    long count = 1;
    for (long all = combinations(lock); count * count < all; count *= lock.modulus(digits[from])) {
      from--;
    }
    this.split = from;
    this.lows = (int) count;
  }

  /** The number of combinations; {@link Long#MAX_VALUE} if there are more. */
  public static long combinations(Lock lock) {
    return lock.hasMixedSizes()
        ? IntStream.range(0, lock.shape().size())
            .mapToLong(lock::modulus)
            .reduce(1, LongMath::saturatedMultiply)
        : LongMath.saturatedPow(lock.modulus(), lock.shape().size());
  }

  /** The index of target minus start, on a lock in which some dials may have just one symbol. */
  public static int indexOf(Problem problem, Lock lock) {
    int index = 0;
    for (int dial = 0; dial < problem.shape().size(); dial++) {
      index = index * lock.modulus(dial) + (int) lock.reduce(dial, problem.difference(dial));
    }
    return index;
  }

  /** The combination with this index. */
  public static Combination combination(Lock lock, long index) {
    int[] values = new int[lock.shape().size()];
    long rest = index;
    for (int dial = values.length - 1; dial >= 0; rest /= lock.modulus(dial--)) {
      values[dial] = (int) (rest % lock.modulus(dial));
    }
    return Combination.of(lock.shape(), values);
  }

  /** How far one turn of a knob moves each dial of the lock. */
  public int[] steps(Knob knob) {
    int[] steps = new int[lock.shape().size()];
    ImmutableIntArray moved = knob.set().listed(lock.shape()).dials();
    for (int place = 0; place < moved.length(); place++) {
      steps[moved.get(place)] = knob.step(place);
    }
    return steps;
  }

  /** The index after a move. */
  public int turned(int index, int[] steps, int turns) {
    return turned(index, steps, 0, digits.length, turns);
  }

  /** A move: it takes index h·{@code low.length} + l to {@code high(h) + low[l]}. */
  public Shift shift(int[] steps, int turns) {
    int[] low = new int[lows];
    Arrays.setAll(low, index -> turned(index, steps, split, digits.length, turns));
    return new Shift(index -> turned(index, steps, 0, split, turns) * lows, low);
  }

  /** The index of digits {@code from} to {@code to}, exclusive, after a move. */
  private int turned(int index, int[] steps, int from, int to, int turns) {
    int result = 0;
    for (int digit = to - 1, place = 1; digit >= from; place *= lock.modulus(digits[digit--])) {
      int dial = digits[digit];
      long value = index / place % lock.modulus(dial) + (long) steps[dial] * turns;
      result += place * (int) lock.reduce(dial, value);
    }
    return result;
  }
}
