package dev.lockstep.core.internal.guided;

import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.moves.Turns;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * {@link Equations}, indexed for a search. A <em>pin</em> is a row and the amount by which a set
 * moves it. Pins come in pairs, p and p ^ 1, for an amount and its negative; pin 2r raises row r by
 * 1.
 *
 * <p>A downward lock is mirrored, so that one direction always means up. Immutable.
 */
final class Pins {
  final Equations equations;
  final Rules rules;
  final int rows;

  /** Whether a set may turn down; with wrap-around, a long enough flick up does the same. */
  final boolean bothWays;

  /** The pin of each term of the equations. */
  final int[] ofTerms;

  /** The sets with pin p, in random order, lie in {@link #sets} from {@code starts[p]} on. */
  final int[] starts;

  final int[] sets;

  /** What each set costs, against the mean. */
  final float[] costs;

  /** The modulus of each row; 0 without wrap-around. */
  final int[] moduli;

  /** For each pair of pins: its row, its amount, and the next pair of that row or 0. */
  final int[] pairRows;

  final int[] pairAmounts;
  final int[] nextPairs;

  private final int mirror;

  Pins(Problem problem, Equations equations) {
    this.equations = equations;
    this.rules = problem.rules();
    this.rows = equations.wanted.length;
    this.mirror = rules.direction() == Direction.DOWN ? -1 : 1;
    this.moduli = IntStream.range(0, rows).map(equations::modulus).toArray();
    this.bothWays =
        rules.direction() == Direction.BOTH
            || (problem.lock().wraps() && isAnyTurnOneRotation(problem));
    this.ofTerms = new int[equations.rows.length];
    Map<Long, Integer> larger = new LinkedHashMap<>();
    for (int term = 0; term < ofTerms.length; term++) {
      int row = equations.rows[term];
      int amount = Math.abs(equations.coefficients[term]);
      int pair =
          amount == 1
              ? row
              : larger.computeIfAbsent((long) row << 32 | amount, key -> rows + larger.size());
      ofTerms[term] = 2 * pair + (equations.coefficients[term] < 0 ? 1 : 0);
    }
    int pairs = rows + larger.size();
    this.pairRows = IntStream.range(0, pairs).toArray();
    this.pairAmounts = IntStream.range(0, pairs).map(pair -> 1).toArray();
    this.nextPairs = new int[pairs];
    larger.forEach(
        (key, pair) -> {
          int row = (int) (key >> 32);
          pairRows[pair] = row;
          pairAmounts[pair] = key.intValue();
          nextPairs[pair] = nextPairs[row];
          nextPairs[row] = pair;
        });
    int count = equations.sets.size();
    double mean =
        Math.exp(
            IntStream.range(0, count)
                .mapToDouble(set -> Math.log((double) equations.sets.cost(set)))
                .average()
                .orElse(0));
    this.costs = new float[count];
    for (int set = 0; set < count; set++) {
      costs[set] = (float) (equations.sets.cost(set) / mean);
    }
    this.starts = new int[2 * pairs + 1];
    this.sets = new int[ofTerms.length];
    index(count);
  }

  private static boolean isAnyTurnOneRotation(Problem problem) {
    long period = Turns.period(problem.lock());
    return period != Turns.ENDLESS && problem.rules().maxSteps() >= period - 1;
  }

  private void index(int count) {
    for (int pin : ofTerms) {
      starts[pin]++;
    }
    for (int pin = 1; pin < starts.length; pin++) {
      starts[pin] += starts[pin - 1];
    }
    int[] shuffled = new int[count];
    SplittableRandom random = new SplittableRandom(0);
    for (int set = 0; set < count; set++) {
      int place = random.nextInt(set + 1);
      shuffled[set] = shuffled[place];
      shuffled[place] = set;
    }
    for (int set : shuffled) {
      for (int term = equations.starts[set]; term < equations.starts[set + 1]; term++) {
        sets[--starts[ofTerms[term]]] = set;
      }
    }
  }

  /** An amount of the problem as one of the search, or the reverse. */
  long mirrored(long amount) {
    return mirror * amount;
  }

  /** The number of sets that have a pin when they turn up. */
  int count(int pin) {
    return starts[pin + 1] - starts[pin];
  }

  /** Whether some legal turn has this pin. */
  boolean isUsable(int pin) {
    return count(pin) > 0 || (bothWays && count(pin ^ 1) > 0);
  }

  /** Whether some legal turn raises a row, for side 0, or lowers it, for side 1. */
  boolean canMove(int row, int side) {
    int pair = row;
    while (!isUsable(2 * pair + side) && nextPairs[pair] != 0) {
      pair = nextPairs[pair];
    }
    return isUsable(2 * pair + side);
  }

  int row(int pin) {
    return pairRows[pin >> 1];
  }

  /** How far a pin moves its row. */
  long amount(int pin) {
    return (pin & 1) == 0 ? pairAmounts[pin >> 1] : -pairAmounts[pin >> 1];
  }
}
