package dev.lockstep.core.internal.algebra;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.matrix.SparseSum;
import dev.lockstep.core.internal.moves.SetList;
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

  private final Howell basis;

  private final int[] leading;
  private final int[] choices;

  private final BigInteger size;

  private Subgroup(Lock lock, Howell basis) {
    this.lock = lock;
    this.basis = basis;
    this.leading = basis.pivotRows();
    this.choices = Arrays.stream(leading).map(dial -> (int) basis.order(dial)).toArray();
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
    Shape shape = lock.shape();
    Howell basis =
        new Howell(
            IntStream.range(0, shape.size()).mapToLong(lock::modulus).toArray(), shape.size());
    TableView dials = TableView.along(shape, View.DIALS);
    SparseSum sum = new SparseSum(shape.size());
    for (int set = 0; set < sets.size(); set++) {
      dials.show(sets.knob(set), sum);
      if (!basis.add(sum.take(), stop)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Subgroup(lock, basis));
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
    return member(rank, Combination.zeros(lock.shape()));
  }

  /** Of the sums of a combination and a member, the one with this rank in ascending order. */
  public Combination member(long rank, Combination offset) {
    int[] picks = new int[leading.length];
    long rest = rank;
    for (int vector = picks.length - 1; vector >= 0; rest /= choices[vector--]) {
      picks[vector] = (int) (rest % choices[vector]);
    }
    return pick(offset::get, vector -> picks[vector]);
  }

  /** Any member, all being equally likely. */
  public Combination draw(SplittableRandom random) {
    return pick(dial -> 0, vector -> random.nextInt(choices[vector]));
  }

  /** The member whose leading dials show these values, which some member must show. */
  public Combination withLeading(Combination values) {
    return pick(dial -> 0, vector -> values.get(vector) / (int) basis.spacing(leading[vector]));
  }

  /** Sets each leading dial in turn to one of the values it can show, counted from the lowest. */
  private Combination pick(IntUnaryOperator offset, IntUnaryOperator choice) {
    long[] dials = IntStream.range(0, lock.shape().size()).mapToLong(offset::applyAsInt).toArray();
    for (int vector = 0; vector < leading.length; vector++) {
      int first = leading[vector];
      long spacing = basis.spacing(first);
      long spaces =
          Math.floorMod(choice.applyAsInt(vector) - dials[first] / spacing, choices[vector]);
      long times = basis.quotient(first, spaces * spacing);
      basis.forEach(
          first, (dial, step) -> dials[dial] = lock.reduce(dial, dials[dial] + times * step));
    }
    return Combination.generate(lock.shape(), dial -> (int) dials[dial]);
  }
}
