package dev.lockstep.core.internal.search;

import com.google.common.primitives.Ints;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Local search for a shorter plan, in a family whose sets all cost the same. It proves nothing.
 *
 * <p>It holds one turn fewer than the best plan has, and swaps one at a time for a randomised best
 * fit to what is left of the {@link Equations}. When nothing is left, it drops another.
 */
final class SwapSearch {
  private static final long MOST_TURNS = 600;
  private static final int MOST_TERMS = 600_000;
  private static final int WORST_FIT = 64;
  private static final double TEMPERATURE = 0.3;

  private final Problem problem;
  private final Equations equations;
  private final SplittableRandom random;
  private final long[] left;

  /** Each is twice a set's number, plus 1 if it turns down. */
  private final int[] moves;

  private final int steepest;

  /** By row and coefficient: how much further from solved a turn would leave the row. */
  private final int[] losses;

  /** For each term, its place in {@link #losses} when the set turns up, and when down. */
  private final int[] upLoss;

  private final int[] downLoss;
  private final int[] fits;
  private final double[] odds = new double[WORST_FIT + 1];
  private int held;
  private long distance;

  SwapSearch(Problem problem, Equations equations, Plan start, SplittableRandom random) {
    this.problem = problem;
    this.equations = equations;
    this.random = random;
    this.left = new long[equations.wanted.length];
    this.steepest = Arrays.stream(equations.coefficients).map(Math::abs).max().orElse(1);
    this.losses = new int[left.length * (2 * steepest + 1)];
    this.upLoss = new int[equations.rows.length];
    this.downLoss = new int[equations.rows.length];
    Arrays.setAll(upLoss, i -> slot(equations.rows[i], equations.coefficients[i]));
    Arrays.setAll(downLoss, i -> slot(equations.rows[i], -equations.coefficients[i]));
    this.fits = new int[2 * equations.sets.size()];
    long[] turns = equations.turnsOf(problem, start);
    this.moves =
        IntStream.range(0, turns.length)
            .flatMap(
                set ->
                    IntStream.generate(() -> 2 * set + (turns[set] < 0 ? 1 : 0))
                        .limit(Math.abs(turns[set])))
            .toArray();
    this.held = moves.length;
    Arrays.setAll(odds, loss -> loss == WORST_FIT ? 0 : Math.exp(-loss / TEMPERATURE));
    for (int row = 0; row < left.length; row++) {
      change(row, 0);
    }
  }

  /** Whether a search from this solution is worth its time. */
  static boolean suits(Equations equations, Solution best) {
    SetList sets = equations.sets;
    return best.hasPlan()
        && sets.size() > 0
        && best.cost() / sets.cost(0) <= MOST_TURNS
        && equations.rows.length <= MOST_TERMS
        && IntStream.range(0, sets.size()).allMatch(set -> sets.cost(set) == sets.cost(0));
  }

  /**
   * The shortest plan found while looking at about {@code work} terms, if better than the start.
   */
  Optional<Plan> run(long work, long bound, BooleanSupplier stop) {
    Optional<Plan> best = Optional.empty();
    long swaps = work / (equations.rows.length + 2L * fits.length + 64);
    for (long swap = 0; swap < swaps && (swap % 16 != 0 || !stop.getAsBoolean()); swap++) {
      while (distance == 0) {
        best = held < moves.length ? Optional.of(plan()) : best;
        if (held * equations.sets.cost(0) <= bound) {
          return best;
        }
        int dropped = random.nextInt(held);
        apply(moves[dropped], -1);
        moves[dropped] = moves[--held];
      }
      if (held == 0) {
        return best;
      }
      int swapped = random.nextInt(held);
      apply(moves[swapped], -1);
      moves[swapped] = bestFit();
      apply(moves[swapped], 1);
    }
    return distance == 0 && held < moves.length ? Optional.of(plan()) : best;
  }

  /** Draws a move, the likelier the better it fits. */
  private int bestFit() {
    Direction direction = problem.rules().direction();
    int upBan = direction.allows(1) ? 0 : 1 << 24;
    int downBan = direction.allows(-1) ? 0 : 1 << 24;
    int least = Integer.MAX_VALUE;
    for (int set = 0; 2 * set < fits.length; set++) {
      int up = upBan;
      int down = downBan;
      for (int i = equations.starts[set]; i < equations.starts[set + 1]; i++) {
        up += losses[upLoss[i]];
        down += losses[downLoss[i]];
      }
      fits[2 * set] = up;
      fits[2 * set + 1] = down;
      least = Math.min(least, Math.min(up, down));
    }
    double total = 0;
    for (int fit : fits) {
      total += odds[Math.min(WORST_FIT, fit - least)];
    }
    double drawn = random.nextDouble() * total;
    for (int move = 0; move < fits.length; move++) {
      drawn -= odds[Math.min(WORST_FIT, fits[move] - least)];
      if (drawn < 0) {
        return move;
      }
    }
    return Ints.indexOf(fits, least);
  }

  private void apply(int move, int times) {
    int set = move / 2;
    int turns = move % 2 == 0 ? times : -times;
    for (int i = equations.starts[set]; i < equations.starts[set + 1]; i++) {
      change(equations.rows[i], -turns * equations.coefficients[i]);
    }
  }

  private void change(int row, int by) {
    distance -= away(left[row]);
    left[row] += by;
    long now = away(left[row]);
    distance += now;
    for (int coefficient = -steepest; coefficient <= steepest; coefficient++) {
      losses[slot(row, coefficient)] = (int) (away(left[row] - coefficient) - now);
    }
  }

  private long away(long value) {
    return Turns.distance(problem.lock(), value);
  }

  private int slot(int row, int coefficient) {
    return row * (2 * steepest + 1) + steepest + coefficient;
  }

  private Plan plan() {
    long[] turns = new long[equations.sets.size()];
    for (int i = 0; i < held; i++) {
      turns[moves[i] / 2] += moves[i] % 2 == 0 ? 1 : -1;
    }
    return equations.sets.plan(problem, set -> turns[set]);
  }
}
