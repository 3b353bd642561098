package dev.lockstep.core;

import dev.lockstep.core.internal.input.Input;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Dials in a shape, each showing 0 to N − 1 and wrapping round, or each a plain integer. */
public final class Lock {
  private static final int NO_WRAP = 0;

  private final Shape shape;
  private final int modulus;

  private Lock(Shape shape, int modulus) {
    this.shape = Objects.requireNonNull(shape);
    this.modulus = modulus;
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

  /** The same kind of dials in another shape. */
  public Lock withShape(Shape other) {
    return new Lock(other, modulus);
  }

  /** How the dials are laid out. */
  public Shape shape() {
    return shape;
  }

  /** Whether a dial returns to 0 after its last symbol. */
  public boolean wraps() {
    return modulus != NO_WRAP;
  }

  /**
   * The number of symbols on a dial.
   *
   * @throws IllegalStateException if the lock does not wrap
   */
  public int modulus() {
    if (modulus == NO_WRAP) {
      throw new IllegalStateException("a lock without wrap-around has no modulus");
    }
    return modulus;
  }

  /** What a dial shows after this many turns from 0. */
  public long reduce(long turns) {
    if (modulus == NO_WRAP) {
      return turns;
    }
    if (turns >= -modulus && turns < modulus) {
      return turns + (turns >> 63 & modulus);
    }
    return Math.floorMod(turns, modulus);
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
    if (combination.isWithin(low, high)) {
      return;
    }
    for (int dial = 0; dial < shape.size(); dial++) {
      int value = combination.get(dial);
      if (value < low || value > high) {
        throw Input.refusal(
            "dial %s of %s is %s, but this lock shows %s to %s",
            shape.label(dial), role, value, low, high);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lock lock && modulus == lock.modulus && shape.equals(lock.shape);
  }

  @Override
  public int hashCode() {
    return 31 * shape.hashCode() + modulus;
  }

  @Override
  public String toString() {
    return shape + " dials " + (wraps() ? "with " + modulus + " symbols" : "without wrap-around");
  }
}
