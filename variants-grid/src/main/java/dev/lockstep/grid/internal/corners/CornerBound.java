package dev.lockstep.grid.internal.corners;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Tables;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** No plan is shorter than a quarter of the weight of the {@link LightestMatrix}. */
public final class CornerBound {
  private CornerBound() {}

  /** Proves the corner bound, which holds under any house rules, and returns its matrix. */
  @CanIgnoreReturnValue
  public static Optional<long[]> prove(Problem problem, Attempt attempt) {
    Corners corners = Corners.of(problem.shape());
    return prove(problem.lock(), corners, corners.matrix(problem), attempt);
  }

  public static Optional<long[]> prove(
      Lock lock, Corners corners, long[] nearest, Attempt attempt) {
    announce(corners, nearest, "taken as near to 0 as they go", attempt);
    if (!lock.wraps() || lock.modulus() <= 2) {
      return Optional.of(nearest);
    }
    Optional<long[]> lightest = LightestMatrix.of(corners, lock.modulus(), nearest, attempt);
    lightest.ifPresent(
        matrix ->
            announce(
                corners,
                matrix,
                "made as light as they can be while every row and column sums to 0",
                attempt));
    return lightest;
  }

  private static void announce(Corners corners, long[] matrix, String how, Attempt attempt) {
    long weight = Corners.weight(matrix);
    long bound = (weight + 3) / 4;
    Explanation.Line[] table = table(corners, matrix);
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                    "Mixed differences of target minus start put a number on each corner between"
                        + " the dials. This corner matrix has them %s.".formatted(how),
                    table)
                .then(
                    ("Their sizes add up to %s. A rotation changes four corners by one step each,"
                            + " so no plan is shorter than %s / 4, rounded up: %s.")
                        .formatted(weight, weight, bound)));
  }

  public static Explanation.Line[] table(Corners corners, long[] matrix) {
    return IntStream.range(0, matrix.length <= Tables.MOST_NUMBERS ? corners.rows() : 0)
        .mapToObj(row -> Arrays.copyOfRange(matrix, corners.at(row, 0), corners.at(row + 1, 0)))
        .map(row -> Explanation.Line.of("", row))
        .toArray(Explanation.Line[]::new);
  }
}
