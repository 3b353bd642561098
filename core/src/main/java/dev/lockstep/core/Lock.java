package dev.lockstep.core;

import dev.lockstep.core.internal.input.Input;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dials in a shape, each showing 0 to N − 1 and wrapping round, or each a plain integer. The
 * modulus N may differ from dial to dial.
 */
public final class Lock {
  private static final int NO_WRAP = 0;
  private static final int MIXED = -1;

  private final Shape shape;
  private final int modulus;

  /** The modulus of each dial, if they differ. */
  private final @Nullable Combination moduli;

  private Lock(Shape shape, int modulus) {
    this(shape, modulus, null);
  }

  private Lock(Shape shape, int modulus, @Nullable Combination moduli) {
    this.shape = Objects.requireNonNull(shape);
    this.modulus = modulus;
    this.moduli = moduli;
  }

  /**
   * A lock whose dials have {@code modulus} symbols.
   *
   * @throws InvalidInputException unless the modulus is 1 to 10^9
   */
  public static Lock of(Shape shape, int modulus) {
    if (modulus < 1 || modulus > Limits.VALUE.max()) {
      throw Input.refusal("modulus is %s, but must be 1 to %s", modulus, Limits.VALUE.max());
    }
    return new Lock(shape, modulus);
  }

  /**
   * A lock with a modulus for each dial, in the shape of those numbers. If all are equal, it is the
   * lock with that one modulus.
   *
   * @throws InvalidInputException unless each is 1 to 10^9
   */
  public static Lock withModuli(Combination moduli) {
    Shape shape = moduli.shape();
    for (int dial = 0; dial < shape.size(); dial++) {
      if (moduli.get(dial) < 1 || moduli.get(dial) > Limits.VALUE.max()) {
        throw Input.refusal(
            "the modulus of dial %s is %s, but must be 1 to %s",
            shape.label(dial), moduli.get(dial), Limits.VALUE.max());
      }
    }
    int first = moduli.get(0);
    return moduli.isWithin(first, first) ? of(shape, first) : new Lock(shape, MIXED, moduli);
  }

  /** A row of dials; it is a ring when the family lets moves wrap round its ends. */
  public static Lock row(int dials, int modulus) {
    return of(Shape.of(dials), modulus);
  }

  /** A grid of dials. */
  public static Lock grid(int rows, int columns, int modulus) {
    return of(Shape.of(rows, columns), modulus);
  }

  /** A lock of plain integers within ±10^9, whose cost is the paper's C(f). */
  public static Lock withoutWrap(Shape shape) {
    return new Lock(shape, NO_WRAP);
  }

  /**
   * The same kind of dials in another shape.
   *
   * @throws InvalidInputException if the dials differ in size and the shape has more or fewer
   */
  public Lock withShape(Shape other) {
    return moduli == null
        ? new Lock(other, modulus)
        : withModuli(Combination.of(other, moduli.toArray()));
  }

  /** How the dials are laid out. */
  public Shape shape() {
    return shape;
  }

  /** Whether a dial returns to 0 after its last symbol. */
  public boolean wraps() {
    return modulus != NO_WRAP;
  }

  /** Whether the dials differ in size. */
  public boolean hasMixedSizes() {
    return moduli != null;
  }

  /**
   * The number of symbols on every dial.
   *
   * @throws IllegalStateException if the lock does not wrap
   * @throws InvalidInputException if it {@link #hasMixedSizes}
   */
  public int modulus() {
    if (modulus == NO_WRAP) {
      throw new IllegalStateException("a lock without wrap-around has no modulus");
    }
    if (modulus == MIXED) {
      throw Input.refusal("this needs dials of one size, but the lock's differ");
    }
    return modulus;
  }

  /**
   * The number of symbols on one dial.
   *
   * @throws IllegalStateException if the lock does not wrap
   */
  public int modulus(int dial) {
    return moduli == null ? modulus() : moduli.get(dial);
  }

  /** What one dial shows after this many steps from 0. */
  public long reduce(int dial, long steps) {
    return moduli == null ? reduce(steps) : Math.floorMod(steps, moduli.get(dial));
  }

  /**
   * What any dial shows after this many turns from 0.
   *
   * @throws InvalidInputException if the lock {@link #hasMixedSizes}
   */
  public long reduce(long turns) {
    if (modulus == NO_WRAP) {
      return turns;
    }
    if (turns >= -modulus && turns < modulus) {
      return turns + (turns >> 63 & modulus);
    }
    return Math.floorMod(turns, modulus());
  }

  /**
   * Checks that this lock can show a combination.
   *
   * @param role what messages call the combination, such as "start"
   * @throws InvalidInputException if it has another shape or a value out of range
   */
  public void check(Combination combination, String role) {
    if (!combination.shape().equals(shape)) {
      throw Input.refusal("%s has %s dials but the lock has %s", role, combination.shape(), shape);
    }
    long low = wraps() ? 0 : -Limits.VALUE.max();
    long high = wraps() ? modulus - 1 : Limits.VALUE.max();
    if (moduli == null && combination.isWithin(low, high)) {
      return;
    }
    for (int dial = 0; dial < shape.size(); dial++) {
      int value = combination.get(dial);
      high = moduli == null ? high : moduli.get(dial) - 1;
      if (value < low || value > high) {
        throw Input.refusal(
            "dial %s of %s is %s, but this %s shows %s to %s",
            shape.label(dial), role, value, moduli == null ? "lock" : "dial", low, high);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lock lock
        && modulus == lock.modulus
        && shape.equals(lock.shape)
        && Objects.equals(moduli, lock.moduli);
  }

  @Override
  public int hashCode() {
    return moduli != null ? moduli.hashCode() : 31 * shape.hashCode() + modulus;
  }

  @Override
  public String toString() {
    if (moduli != null) {
      return shape + " dials of different sizes";
    }
    return shape + " dials " + (wraps() ? "with " + modulus + " symbols" : "without wrap-around");
  }
}
