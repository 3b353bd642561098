package dev.lockstep.core.internal.moves;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.ImmutableLongArray;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The sets of a family that the rules allow on a shape, with their costs. */
public final class SetList {
  private final List<DialSet> sets;
  private final ImmutableLongArray costs;

  private SetList(List<DialSet> sets, ImmutableLongArray costs) {
    this.sets = sets;
    this.costs = costs;
  }

  /**
   * Lists a family whose count is within {@link Limits#SETS}; empty if stopped first.
   *
   * @throws InvalidInputException if the family lists a set that it does not allow
   */
  public static Optional<SetList> of(
      Shape shape, RotationFamily family, Rules rules, BooleanSupplier stop) {
    List<DialSet> sets = new ArrayList<>();
    ImmutableLongArray.Builder costs = ImmutableLongArray.builder();
    boolean narrow = rules.narrows(shape);
    boolean whole =
        family
            .sets(shape, rules.maxWidth())
            .allMatch(
                set -> {
                  long cost = checkedCost(shape, family, set);
                  if (!narrow || family.width(shape, set) <= rules.maxWidth()) {
                    sets.add(set);
                    costs.add(cost);
                  }
                  return sets.size() % 256 != 255 || !stop.getAsBoolean();
                });
    return whole ? Optional.of(new SetList(sets, costs.build())) : Optional.empty();
  }

  public static Optional<SetList> of(Problem problem, Attempt attempt) {
    return of(problem.shape(), problem.family(), problem.rules(), attempt::isOver);
  }

  /** One set in every so many. */
  public SetList every(int step) {
    int[] kept = IntStream.iterate(0, set -> set < size(), set -> set + step).toArray();
    return new SetList(
        Arrays.stream(kept).mapToObj(this::get).toList(),
        ImmutableLongArray.copyOf(Arrays.stream(kept).mapToLong(this::cost)));
  }

  /** The plan with these signed turns of each set, taken the shortest way. */
  public Plan plan(Problem problem, IntToLongFunction turns) {
    Plan.Builder plan = Plan.builder();
    for (int set = 0; set < sets.size(); set++) {
      plan.add(sets.get(set), Turns.shortest(problem, turns.applyAsLong(set)));
    }
    return plan.build();
  }

  private static long checkedCost(Shape shape, RotationFamily family, DialSet set) {
    require(
        set.fits(shape), "family %s lists a set outside a lock of shape %s", family.name(), shape);
    long cost = family.cost(shape, set).orElse(0);
    require(
        cost >= 1 && cost <= Limits.SET_COST.max(),
        "family %s lists a set without a cost of 1 to %s",
        family.name(),
        Limits.SET_COST.max());
    return cost;
  }

  /** The number of sets. */
  public int size() {
    return sets.size();
  }

  /** One set. */
  public DialSet get(int set) {
    return sets.get(set);
  }

  /** The cost of one turn of a set. */
  public long cost(int set) {
    return costs.get(set);
  }
}
