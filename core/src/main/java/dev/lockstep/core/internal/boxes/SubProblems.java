package dev.lockstep.core.internal.boxes;

import com.google.common.primitives.Longs;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Dials picked from a lock and laid out as a smaller one, to be solved on their own. A plan for the
 * part is part of a plan for the whole; a bound carries over only where the caller can show it.
 */
public final class SubProblems {
  private SubProblems() {}

  /** The problem on some dials of another, under the same rules. */
  public static Problem of(
      Problem whole, RotationFamily family, Shape shape, IntUnaryOperator dialOf) {
    return Problem.of(
        whole.lock().hasMixedSizes()
            ? Lock.withModuli(
                Combination.generate(shape, dial -> whole.lock().modulus(dialOf.applyAsInt(dial))))
            : whole.lock().withShape(shape),
        family,
        whole.rules(),
        Combination.generate(shape, dial -> whole.start().get(dialOf.applyAsInt(dial))),
        Combination.generate(shape, dial -> whole.target().get(dialOf.applyAsInt(dial))));
  }

  /**
   * A family's problem from zero to these values; empty if plain integers would be past the limit.
   */
  public static Optional<Problem> reaching(Lock lock, RotationFamily family, long[] values) {
    if (Math.max(Longs.max(values), -Longs.min(values)) > Limits.VALUE.max()) {
      return Optional.empty();
    }
    Combination target = Combination.generate(lock.shape(), dial -> (int) values[dial]);
    return Optional.of(Problem.of(lock, family, Combination.zeros(lock.shape()), target));
  }

  /** The lengths above 1. Leaving out the other axes keeps the numbers of the dials. */
  public static int[] longAxes(Shape shape) {
    return Arrays.stream(shape.lengths()).filter(length -> length > 1).toArray();
  }
}
