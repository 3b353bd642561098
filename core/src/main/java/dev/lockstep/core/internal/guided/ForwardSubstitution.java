package dev.lockstep.core.internal.guided;

import dev.lockstep.core.Limits;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Clears a {@link Residual} by forward substitution: row by row, in their order, each with a set
 * that touches no earlier row. That works wherever the sets are rich enough to begin at every row,
 * as most families' are.
 */
final class ForwardSubstitution {
  /** Of the sets that begin at a row, so many are looked at. */
  private static final int BREADTH = 300;

  final Pins pins;

  /** The first term of each set, by the order of rows. */
  private final int[] leads;

  /** The sets that begin at each row, shortest first, are linked from here. */
  private final int[] firsts;

  private final int[] nexts;

  ForwardSubstitution(Pins pins) {
    Equations equations = pins.equations;
    this.pins = pins;
    this.leads = new int[pins.costs.length];
    this.firsts = new int[pins.rows];
    this.nexts = new int[leads.length];
    Arrays.fill(firsts, -1);
    IntStream.range(0, leads.length)
        .mapToLong(set -> (long) (equations.starts[set] - equations.starts[set + 1]) << 32 | set)
        .filter(key -> key < 0)
        .sorted()
        .forEach(
            key -> {
              int set = (int) key;
              leads[set] = equations.starts[set];
              for (int term = leads[set] + 1; term < equations.starts[set + 1]; term++) {
                leads[set] = equations.rows[term] < equations.rows[leads[set]] ? term : leads[set];
              }
              nexts[set] = firsts[equations.rows[leads[set]]];
              firsts[equations.rows[leads[set]]] = set;
            });
  }

  /** Whether nothing is left. Otherwise the residual is of no further use. */
  boolean clear(Residual residual, BooleanSupplier stop) {
    residual.setUnit(1);
    for (int row = 0; row < pins.rows && !residual.isEmpty(); row++) {
      if (residual.value(row) != 0 && (stop.getAsBoolean() || !clear(residual, row))) {
        return false;
      }
    }
    return true;
  }

  private boolean clear(Residual residual, int row) {
    double least = Double.POSITIVE_INFINITY;
    int best = -1;
    long bestTurns = 0;
    for (int set = firsts[row], seen = 0; set >= 0 && seen < BREADTH; set = nexts[set], seen++) {
      long turns = turnsToClear(residual, set, row);
      long before = residual.turns[set];
      if (turns != 0) {
        // A rotation is reckoned to clear two rows.
        double score =
            2.0
                    * pins.costs[set]
                    * (pins.rules.rotations(before + turns) - pins.rules.rotations(before))
                + residual.change(set, turns);
        if (score < least) {
          least = score;
          best = set;
          bestTurns = turns;
        }
      }
    }
    if (best >= 0) {
      residual.turn(best, bestTurns);
    }
    return best >= 0;
  }

  /** 0 if no legal turns do, or they are so many that sums could overflow. */
  private long turnsToClear(Residual residual, int set, int row) {
    long step = pins.equations.coefficients[leads[set]];
    long value = residual.value(row);
    long before = residual.turns[set];
    int modulus = pins.moduli[row];
    if (modulus == 0) {
      long turns =
          value % step == 0 && Math.abs(value) <= 4 * Limits.VALUE.max() ? value / step : 0;
      return pins.bothWays || before + turns >= 0 ? turns : 0;
    }
    long up = Turns.toMove(step, value, modulus);
    long down = up - modulus;
    return up != 0
            && (pins.bothWays || before + down >= 0)
            && Math.abs(before + down) < Math.abs(before + up)
        ? down
        : up;
  }
}
