package dev.lockstep.core.internal.moves;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.LongMath;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * The sets of a family that the rules allow on a shape, with their costs. Code that knows geared
 * moves reads each {@link #knob}; {@link #get} refuses them.
 */
public final class SetList {
  private final List<Knob> knobs;

  private SetList(List<Knob> knobs) {
    this.knobs = knobs;
  }

  /**
   * Lists a family whose count is within {@link Limits#SETS}; empty if stopped first.
   *
   * @throws InvalidInputException if the family lists a set that it does not allow
   */
  public static Optional<SetList> of(
      Shape shape, RotationFamily family, Rules rules, BooleanSupplier stop) {
    List<Knob> knobs = new ArrayList<>();
    boolean narrow = rules.narrows(shape);
    boolean whole =
        stream(shape, family, rules.maxWidth())
            .allMatch(
                knob -> {
                  if (!narrow || knob.width(shape, family) <= rules.maxWidth()) {
                    knobs.add(knob);
                  }
                  return knobs.size() % 256 != 255 || !stop.getAsBoolean();
                });
    return whole ? Optional.of(new SetList(knobs)) : Optional.empty();
  }

  /** Every move of a family with its cost, lazily. Some may be wider than {@code maxWidth}. */
  public static Stream<Knob> stream(Shape shape, RotationFamily family, int maxWidth) {
    return family
        .knobs(shape)
        .map(knobs -> cheapest(shape, family, maxWidth, knobs))
        .orElseGet(
            () ->
                family
                    .sets(shape, maxWidth)
                    .map(set -> Knob.of(set).withCost(checkedCost(shape, family, set))));
  }

  /** For each effect, the cheapest knob within the width. */
  private static Stream<Knob> cheapest(
      Shape shape, RotationFamily family, int maxWidth, Knobs all) {
    return maxWidth >= shape.size()
        ? all.list().stream()
        : all.list().stream()
            .map(knob -> all.alike(knob.effect(shape)))
            .flatMap(alike -> LegalSets.within(shape, family, maxWidth, alike).stream());
  }

  /** The plan with these signed turns of each set, taken the shortest way. */
  public Plan plan(Problem problem, IntToLongFunction turns) {
    Plan.Builder plan = Plan.builder();
    for (int set = 0; set < size(); set++) {
      long times = turns.applyAsLong(set);
      if (times != 0) {
        plan.turn(knob(set), shortest(problem, set, times));
      }
    }
    return plan.build();
  }

  /** What that {@link #plan} costs; the greatest value if that cannot be counted. */
  public long cost(Problem problem, long[] turns) {
    long cost = 0;
    for (int set = 0; set < size(); set++) {
      long rotations =
          turns[set] == 0 ? 0 : problem.rules().rotations(shortest(problem, set, turns[set]));
      cost = LongMath.saturatedAdd(cost, LongMath.saturatedMultiply(rotations, cost(set)));
    }
    return cost;
  }

  /** The signed turns of each set in a plan. */
  public long[] turnsOf(Problem problem, Plan plan) {
    Shape shape = problem.shape();
    Map<Knob, Integer> numbers = new HashMap<>();
    for (int set = 0; set < size(); set++) {
      numbers.put(knob(set).withCost(1), set);
    }
    long[] turns = new long[size()];
    boolean listed = false;
    for (int index = 0; index < plan.size(); index++) {
      Rotation move = plan.moves().get(index);
      Knob knob = Turns.knob(plan, index).withCost(1);
      if (!listed && !numbers.containsKey(knob)) {
        // The plan writes some set another way than the family does.
        listed = true;
        for (int set = 0; set < size(); set++) {
          numbers.put(knob(set).effect(shape), set);
        }
      }
      Integer set = numbers.get(listed ? knob.effect(shape) : knob);
      if (set == null) {
        throw Input.refusal(
            "family %s allows a set that it does not list", problem.family().name());
      }
      turns[set] = shortest(problem, set, turns[set] + move.turns());
    }
    return turns;
  }

  /** The fewest turns of a set, in an allowed direction, that do the same as these. */
  public long shortest(Problem problem, int set, long turns) {
    return Turns.shortest(
        Turns.order(problem.lock(), knob(set)), problem.rules().direction(), turns);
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
    return knobs.size();
  }

  /** One move, with its steps and its cost. */
  public Knob knob(int set) {
    return knobs.get(set);
  }

  /**
   * One set.
   *
   * @throws InvalidInputException if it is geared, so that its dials do not say what it does
   */
  public DialSet get(int set) {
    require(!knob(set).isGeared(), "this needs sets that turn their dials alike, not geared moves");
    return knob(set).set();
  }

  /** The cost of one turn of a set. */
  public long cost(int set) {
    return knob(set).cost();
  }
}
