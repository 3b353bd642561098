package dev.lockstep.core.internal.algebra;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A random walk by pivoting, as in the simplex method but modulo N and with noise in place of
 * descent. It suits few dials or few spare sets, and flicks. Each plan on its way opens the lock,
 * and it proves nothing.
 *
 * <p>The equations are kept solved for a <em>basis</em> of sets. Any other set can then turn if the
 * basis makes up for it. An iteration turns one so far that a set of the basis comes to rest, and
 * the two change places. Each amount that it weighs on the way is a plan too. The amounts worth
 * weighing are no more than the dials, so the work does not grow with N.
 */
public final class Pivoting implements Step {
  /** The most entries of the table, and the most work to solve it for a basis. */
  private static final double MOST_ENTRIES = 2e6;

  private static final double MOST_SETUP = 4e9;
  private static final long WORK_AN_ENTRY = 3;
  private static final int SETS_WEIGHED = 16;
  private static final int AMOUNTS_WEIGHED = 12;

  /** The noise, against what a set of the best plan costs on average. */
  private static final double TEMPERATURE = 0.5;

  /** It gives up after so much work for each dial without a shorter plan. */
  private static final long PATIENCE_A_DIAL = 64 * MILLI;

  private final Problem problem;
  private final SetList sets;
  private final int modulus;
  private final long setup;
  private @Nullable Walk walk;
  private long fruitless;

  private Pivoting(Problem problem, SetList sets, long setup) {
    this.problem = problem;
    this.sets = sets;
    this.modulus = problem.lock().modulus();
    this.setup = setup;
  }

  /** The step; none unless the dials wrap, are alike and are few. */
  public static Optional<Step> step(Problem problem, SetList sets) {
    double dials = problem.shape().size();
    double setup = WORK_AN_ENTRY * dials * sets.size() * Math.min(dials, sets.size());
    return problem.lock().wraps()
            && !problem.lock().hasMixedSizes()
            && dials * sets.size() <= MOST_ENTRIES
            && setup <= MOST_SETUP
        ? Optional.of(new Pivoting(problem, sets, (long) setup))
        : Optional.empty();
  }

  @Override
  public String name() {
    return "basis";
  }

  @Override
  public Kind kind() {
    return Kind.SIDE_SEARCH;
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public long asks(Solution best) {
    if (walk == null) {
      return best.hasPlan() ? setup : NEVER;
    }
    return walk.spare.length == 0 || fruitless > PATIENCE_A_DIAL * problem.shape().size()
        ? NEVER
        : 0;
  }

  @Override
  public void run(Slice slice) {
    if (walk == null) {
      walk = new Walk(slice);
      slice.spend(WORK_AN_ENTRY * walk.work);
    }
    long before = slice.attempt().best().cost();
    if (walk.spare.length > 0) {
      walk.run(slice);
    }
    fruitless = slice.attempt().best().cost() < before ? 0 : fruitless + slice.work();
  }

  private final class Walk {

    /** For each set, how much of each row it makes. A set of the basis makes 1 of its own row. */
    private final int[][] columns;

    /** The set of the basis for each row; −1 where no set makes a unit of it. */
    private final int[] basis;

    private final int[] spare;
    private final long[] orders;
    private long[] turns;
    private long cost = Long.MAX_VALUE;
    private long least = Long.MAX_VALUE;
    private long work;

    Walk(Slice slice) {
      int dials = problem.shape().size();
      TableView table = TableView.along(problem.shape(), View.DIALS);
      this.columns = new int[sets.size()][dials];
      this.orders = new long[sets.size()];
      this.turns = orders;
      for (int set = 0; set < columns.length; set++) {
        int[] column = columns[set];
        table.show(sets.knob(set), (dial, step) -> column[dial] = Math.floorMod(step, modulus));
        orders[set] = Turns.order(problem.lock(), sets.knob(set));
      }
      this.basis = new int[dials];
      Arrays.fill(basis, -1);
      // The sets of the plan at hand come first, so that the walk starts near it.
      long[] held = sets.turnsOf(problem, slice.attempt().best().plan());
      this.spare =
          IntStream.concat(
                  IntStream.range(0, held.length).filter(set -> held[set] != 0),
                  IntStream.range(0, held.length).filter(set -> held[set] == 0))
              .filter(set -> !slice.isLate() && !joinBasis(set))
              .toArray();
    }

    private boolean joinBasis(int set) {
      for (int row = 0; row < basis.length; row++) {
        if (basis[row] < 0 && isUnit(columns[set][row])) {
          pivot(set, row);
          return true;
        }
      }
      return false;
    }

    private boolean isUnit(int entry) {
      return entry != 0 && IntMath.gcd(entry, modulus) == 1;
    }

    private void pivot(int set, int row) {
      int[] entering = columns[set].clone();
      int[] touched =
          IntStream.range(0, entering.length)
              .filter(other -> other != row && entering[other] != 0)
              .toArray();
      long inverse = Turns.toMove(entering[row], 1, modulus);
      for (int[] column : columns) {
        if (column[row] != 0) {
          column[row] = (int) (column[row] * inverse % modulus);
          long minus = (long) modulus - column[row];
          for (int other : touched) {
            column[other] = (int) ((column[other] + minus * entering[other]) % modulus);
          }
          work += touched.length;
        }
      }
      work += (long) columns.length + entering.length;
      basis[row] = set;
    }

    void run(Slice slice) {
      Solution best = slice.attempt().best();
      if (best.cost() < least) {
        turns = sets.turnsOf(problem, best.plan());
        Arrays.setAll(turns, set -> Math.floorMod(turns[set], modulus));
        cost = sets.cost(problem, turns);
        least = cost;
      }
      double temperature = TEMPERATURE * least / Math.max(1, best.plan().size());
      while (slice.hasWork()) {
        work = 0;
        iterate(slice, temperature);
        slice.spend(WORK_AN_ENTRY * work);
      }
    }

    private void iterate(Slice slice, double temperature) {
      SplittableRandom random = slice.random();
      double bestScore = Double.POSITIVE_INFINITY;
      int bestPlace = -1;
      int bestRow = -1;
      long bestAmount = 0;
      int[] rows = new int[basis.length];
      for (int tried = 0; tried < Math.min(SETS_WEIGHED, spare.length); tried++) {
        int place = random.nextInt(spare.length);
        int[] column = columns[spare[place]];
        // What the set makes of the rows without a basis must come to whole rounds.
        long stride = 1;
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
          if (column[row] != 0 && basis[row] >= 0) {
            rows[count++] = row;
          } else if (column[row] != 0) {
            stride *= modulus / LongMath.gcd(modulus, column[row] * stride);
          }
        }
        work += rows.length + 20L;
        for (int pick = -1, first = random.nextInt(count + 1);
            pick < Math.min(count, AMOUNTS_WEIGHED);
            pick++) {
          int row = pick < 0 ? -1 : rows[(first + pick) % count];
          long amount =
              stride
                  * (pick < 0
                      ? Turns.toMove(stride, -turns[spare[place]], modulus)
                      : Turns.toMove(stride * column[row], turns[basis[row]], modulus));
          boolean swaps = pick >= 0 && stride == 1 && isUnit(column[row]);
          if (amount == 0 && (!swaps || turns[basis[row]] != 0)) {
            continue;
          }
          long after = costAfter(spare[place], amount, rows, count);
          if (after < least) {
            least = after;
            long[] found = turns.clone();
            turn(spare[place], amount, found);
            slice.attempt().offer(sets.plan(problem, set -> found[set]));
          }
          double score = after + temperature * StrictMath.log(random.nextDouble());
          // The walk keeps to plans whose cost can be counted, so that its own stays exact.
          if (score < bestScore && after < Long.MAX_VALUE) {
            bestScore = score;
            bestPlace = place;
            bestRow = swaps ? row : -1;
            bestAmount = amount;
          }
        }
      }
      if (bestPlace >= 0) {
        int set = spare[bestPlace];
        turn(set, bestAmount, turns);
        cost = sets.cost(problem, turns);
        if (bestRow >= 0) {
          spare[bestPlace] = basis[bestRow];
          pivot(set, bestRow);
        }
      }
    }

    /** The greatest value if the cost cannot be counted. */
    private long costAfter(int set, long amount, int[] rows, int count) {
      long kept = cost - costOf(set, turns[set]);
      long changed = costOf(set, (turns[set] + amount) % modulus);
      for (int i = 0; i < count; i++) {
        int other = basis[rows[i]];
        long more = (modulus - amount % modulus) * columns[set][rows[i]];
        kept -= costOf(other, turns[other]);
        changed = LongMath.saturatedAdd(changed, costOf(other, (turns[other] + more) % modulus));
      }
      work += 4L * count + 20;
      return LongMath.saturatedAdd(kept, changed);
    }

    private long costOf(int set, long times) {
      return rotations(set, times) * sets.cost(set);
    }

    private long rotations(int set, long times) {
      return problem
          .rules()
          .rotations(Turns.shortest(orders[set], problem.rules().direction(), times));
    }

    private void turn(int set, long amount, long[] plan) {
      plan[set] = (plan[set] + amount) % modulus;
      for (int row = 0; row < basis.length; row++) {
        if (basis[row] >= 0) {
          plan[basis[row]] = Math.floorMod(plan[basis[row]] - amount * columns[set][row], modulus);
        }
      }
    }
  }
}
