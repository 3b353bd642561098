package dev.lockstep.core.internal.algebra;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The combinations that some sets reach from all zeros, on a lock that wraps round. Immutable.
 *
 * <p>Elimination gives a basis in which each vector begins at its own dial, a <em>leading</em> one.
 * Whatever the earlier dials show, a leading dial can show equally many evenly spaced values, and
 * any other dial only one. So the leading dials tell the members apart.
 */
public final class Subgroup {
  private final Lock lock;

  /** The basis is modulo this, with each dial scaled up to it. */
  private final long period;

  private final int[] leading;
  private final int[] choices;
  private final long[][] basis;
  private final BigInteger size;

  private Subgroup(Lock lock, Echelon echelon) {
    this.lock = lock;
    this.leading = echelon.pivotRows();
    this.period = Turns.period(lock);
    this.choices = Arrays.stream(echelon.orders()).mapToInt(Math::toIntExact).toArray();
    this.basis = Arrays.stream(leading).mapToObj(echelon::pivot).toArray(long[][]::new);
    this.size = product(Arrays.stream(choices));
  }

  /** The product of many numbers, of which few differ. */
  public static BigInteger product(IntStream factors) {
    return factors
        .mapToObj(BigInteger::valueOf)
        .collect(Collectors.groupingBy(factor -> factor, Collectors.counting()))
        .entrySet()
        .stream()
        .map(factor -> factor.getKey().pow(factor.getValue().intValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** What these sets reach; empty if stopped, or if the system is too large to eliminate. */
  public static Optional<Subgroup> of(Lock lock, SetList sets, BooleanSupplier stop) {
    if (Turns.period(lock) > Limits.VALUE.max()) {
      return Optional.empty();
    }
    return Elimination.eliminate(lock, sets, stop).map(echelon -> new Subgroup(lock, echelon));
  }

  /** The number of members. */
  public BigInteger size() {
    return size;
  }

  /** Whether every combination of the lock is a member. */
  public boolean isWhole() {
    return size.equals(product(IntStream.range(0, lock.shape().size()).map(lock::modulus)));
  }

  /** The leading dials, ascending. */
  public int[] leadingDials() {
    return leading.clone();
  }

  /** The member with this rank in ascending order. */
  public Combination member(long rank) {
    int[] picks = new int[leading.length];
    long rest = rank;
    for (int vector = picks.length - 1; vector >= 0; rest /= choices[vector--]) {
      picks[vector] = (int) (rest % choices[vector]);
    }
    return pick(vector -> picks[vector]);
  }

  /** Any member, all being equally likely. */
  public Combination draw(SplittableRandom random) {
    return pick(vector -> random.nextInt(choices[vector]));
  }

  /** The member whose leading dials show these values, which some member must show. */
  public Combination withLeading(Combination values) {
    return pick(vector -> values.get(vector) * scale(leading[vector]) / spacing(vector));
  }

  /** Sets each leading dial in turn to one of the values it can show, counted from the lowest. */
  private Combination pick(IntUnaryOperator choice) {
    long[] dials = new long[lock.shape().size()];
    for (int vector = 0; vector < leading.length; vector++) {
      int first = leading[vector];
      long[] entries = basis[vector];
      long spaces = choice.applyAsInt(vector) - dials[first] / spacing(vector);
      long inverse =
          BigInteger.valueOf(entries[0] / spacing(vector))
              .modInverse(BigInteger.valueOf(choices[vector]))
              .longValue();
      long times = Math.floorMod(spaces * inverse, choices[vector]);
      for (int i = 0; i < entries.length; i++) {
        dials[first + i] = (dials[first + i] + times * entries[i]) % period;
      }
    }
    return Combination.generate(lock.shape(), dial -> (int) dials[dial] / scale(dial));
  }

  private int spacing(int vector) {
    return (int) period / choices[vector];
  }

  private int scale(int dial) {
    return (int) period / lock.modulus(dial);
  }
}
