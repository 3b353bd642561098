package dev.lockstep.core.internal.algebra;

import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.input.Input;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * What a plan must satisfy, as one sparse congruence a row and one column a set.
 *
 * <p>Along each axis the rows are the dials themselves or their differences, whichever makes the
 * columns sparsest: in differences a box is its 2^d corners. Differences are padded with 0 at both
 * ends, or for a periodic family taken round the ring with one anchor dial besides. With gears, or
 * dials of different sizes, the rows are the dials, each with its own modulus.
 */
public final class Equations {
  private static final int SAMPLED_SETS = 400;
  private static final long MOST_ROWS = 400_000;

  public final SetList sets;

  /** The right-hand side of each row, reduced. */
  public final long[] wanted;

  /** The terms of set s lie from {@code starts[s]} up to {@code starts[s + 1]}. */
  public final int[] starts;

  public final int[] rows;
  public final int[] coefficients;

  private Equations(SetList sets, long[] wanted, int[] starts, int[] rows, int[] coefficients) {
    this.sets = sets;
    this.wanted = wanted;
    this.starts = starts;
    this.rows = rows;
    this.coefficients = coefficients;
  }

  /** Why the problem is too large to write down, as far as that shows without listing it. */
  public static Optional<String> objection(Problem problem) {
    long most = Limits.MODEL_SETS.max();
    if (problem.family().count(problem.shape(), problem.rules().maxWidth()) > most) {
      return Optional.of("it has more than the " + most + " sets that a model may have");
    }
    return problem.shape().size() > MOST_ROWS
        ? Optional.of("it has more than the " + MOST_ROWS + " dials that a model may have")
        : Optional.empty();
  }

  /** The sparsest equations; empty if stopped, or past {@link Limits#MODEL_TERMS}. */
  public static Optional<Equations> of(Problem problem, SetList sets, BooleanSupplier stop) {
    RowBasis basis = sparsest(problem, sets, stop);
    int[] starts = new int[sets.size() + 1];
    ImmutableIntArray.Builder rows = ImmutableIntArray.builder();
    ImmutableIntArray.Builder coefficients = ImmutableIntArray.builder();
    for (int set = 0; set < sets.size(); set++) {
      int terms =
          column(
              problem.lock(),
              basis,
              sets.knob(set),
              (row, coefficient) -> {
                rows.add(row);
                coefficients.add(coefficient);
              });
      starts[set + 1] = starts[set] + terms;
      if (starts[set + 1] > Limits.MODEL_TERMS.max() || (set % 64 == 63 && stop.getAsBoolean())) {
        return Optional.empty();
      }
    }
    long[] wanted = new long[basis.size()];
    for (int dial = 0; dial < problem.shape().size(); dial++) {
      long turns = problem.difference(dial);
      basis.column(DialSet.box(dial, dial), (row, sign) -> wanted[row] += sign * turns);
    }
    Arrays.setAll(wanted, row -> problem.lock().reduce(row, wanted[row]));
    return Optional.of(
        new Equations(
            sets, wanted, starts, rows.build().toArray(), coefficients.build().toArray()));
  }

  /** A geared step counts the short way round its dial, which keeps the sums small. */
  private static int column(Lock lock, RowBasis basis, Knob knob, RowBasis.Terms terms) {
    if (!knob.isGeared()) {
      return basis.column(knob.set(), terms);
    }
    ImmutableIntArray dials = knob.set().listed(lock.shape()).dials();
    int count = 0;
    for (int place = 0; place < dials.length(); place++) {
      long order = lock.wraps() ? lock.modulus(dials.get(place)) : Turns.ENDLESS;
      int step = (int) Turns.shortest(order, Direction.BOTH, knob.step(place));
      if (step != 0) {
        terms.accept(dials.get(place), step);
        count++;
      }
    }
    return count;
  }

  /** Tries differences along one more axis at a time, and along all, on a sample of the sets. */
  private static RowBasis sparsest(Problem problem, SetList sets, BooleanSupplier stop) {
    Shape shape = problem.shape();
    boolean periodic = problem.family().isPeriodic();
    if (problem.lock().hasMixedSizes() || problem.features().contains(Feature.GEARS)) {
      return new RowBasis(shape, 0, periodic);
    }
    int all = 0;
    for (int axis = 0; axis < shape.axes(); axis++) {
      all |= shape.length(axis) > 1 ? 1 << axis : 0;
    }
    int best = 0;
    long fewest = terms(new RowBasis(shape, 0, periodic), sets, stop);
    for (int axis = 0; axis <= shape.axes(); axis++) {
      int axes = axis < shape.axes() ? best | (all & 1 << axis) : all;
      if (axes != best && RowBasis.rows(shape, axes) <= 4 * MOST_ROWS) {
        long terms = terms(new RowBasis(shape, axes, periodic), sets, stop);
        if (terms < fewest) {
          fewest = terms;
          best = axes;
        }
      }
    }
    return new RowBasis(shape, best, periodic);
  }

  private static long terms(RowBasis basis, SetList sets, BooleanSupplier stop) {
    SplittableRandom random = new SplittableRandom(0);
    long terms = 0;
    for (int i = 0; i < Math.min(sets.size(), SAMPLED_SETS) && !stop.getAsBoolean(); i++) {
      int set = sets.size() <= SAMPLED_SETS ? i : random.nextInt(sets.size());
      terms += basis.column(sets.get(set), (row, coefficient) -> {});
    }
    return terms;
  }

  /** The signed turns of each set in a plan. */
  public long[] turnsOf(Problem problem, Plan plan) {
    Shape shape = problem.shape();
    Map<Knob, Integer> numbers = new HashMap<>();
    for (int set = 0; set < sets.size(); set++) {
      numbers.put(sets.knob(set).withCost(1), set);
    }
    long[] turns = new long[sets.size()];
    boolean listed = false;
    for (int index = 0; index < plan.size(); index++) {
      Rotation move = plan.moves().get(index);
      Knob knob = Turns.knob(plan, index).withCost(1);
      if (!listed && !numbers.containsKey(knob)) {
        // The plan writes some set another way than the family does.
        listed = true;
        for (int set = 0; set < sets.size(); set++) {
          numbers.put(sets.knob(set).effect(shape), set);
        }
      }
      Integer set = numbers.get(listed ? knob.effect(shape) : knob);
      if (set == null) {
        throw Input.refusal(
            "family %s allows a set that it does not list", problem.family().name());
      }
      turns[set] = sets.shortest(problem, set, turns[set] + move.turns());
    }
    return turns;
  }
}
