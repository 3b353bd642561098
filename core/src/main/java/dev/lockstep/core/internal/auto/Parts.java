package dev.lockstep.core.internal.auto;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.explain.Tables;
import dev.lockstep.core.internal.matrix.Groups;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Dials that share no set, directly or through others, are separate locks, whose plans and bounds
 * add up. Each is solved by the general methods, with a share of the work that follows its size.
 */
final class Parts {
  private static final String NAME = "parts";

  /** The work to set up a part, and for each of its sets. */
  private static final long WORK_A_PART = 50_000;

  private static final long WORK_A_SET = 2000;

  /** The sets of one part, each named by its number in the whole. */
  private record Family(Knobs knobs) implements RotationFamily {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Optional<Knobs> knobs(Shape shape) {
      return Optional.of(knobs);
    }

    @Override
    public Stream<DialSet> sets(Shape shape, int maxWidth) {
      return knobs.list().stream().map(Knob::set);
    }

    @Override
    public OptionalLong cost(Shape shape, DialSet set) {
      return knobs.find(Knob.of(set)).stream().mapToLong(Knob::cost).findAny();
    }
  }

  private final Problem problem;
  private final SetList sets;

  /** The numbers of the sets of each part. */
  private final List<ImmutableIntArray> members;

  private Parts(Problem problem, SetList sets, List<ImmutableIntArray> members) {
    this.problem = problem;
    this.sets = sets;
    this.members = members;
  }

  /**
   * The step that splits a lock that falls into parts; empty if it is one, or a dial that must turn
   * is in no set.
   */
  static Optional<Step> step(Problem problem, SetList sets) {
    Shape shape = problem.shape();
    Groups groups = new Groups(shape.size());
    int[] firsts = new int[sets.size()];
    BitSet turned = new BitSet();
    int parts = shape.size();
    for (int set = 0; set < sets.size() && parts > 1; set++) {
      ImmutableIntArray dials = sets.knob(set).set().listed(shape).dials();
      firsts[set] = dials.get(0);
      for (int place = 0; place < dials.length(); place++) {
        turned.set(dials.get(place));
        parts -= groups.join(firsts[set], dials.get(place)) ? 1 : 0;
      }
    }
    if (parts - (shape.size() - turned.cardinality()) <= 1
        || IntStream.range(0, shape.size())
            .anyMatch(dial -> !turned.get(dial) && problem.difference(dial) != 0)) {
      return Optional.empty();
    }
    Map<Integer, ImmutableIntArray.Builder> members = new LinkedHashMap<>();
    for (int set = 0; set < sets.size(); set++) {
      members.computeIfAbsent(groups.of(firsts[set]), root -> ImmutableIntArray.builder()).add(set);
    }
    Parts split =
        new Parts(
            problem,
            sets,
            members.values().stream().map(ImmutableIntArray.Builder::build).toList());
    return Optional.of(
        new Once(
            NAME,
            (double) (WORK_A_PART * members.size() + WORK_A_SET * sets.size()),
            split::reduce));
  }

  /** Every method does better on the parts than on the whole, so they go first. */
  private void reduce(Slice slice) {
    long lifetime = slice.portfolio().lifetime().applyAsLong(NAME);
    slice.reduce(
        new Reduction(
            AutoSolver.withGeneral(NAME, List.of()).upTo(lifetime),
            members.size(),
            part -> problem(members.get(part)),
            part -> members.get(part).length() / (double) sets.size(),
            true,
            (solutions, last, whole) -> report(solutions, whole)));
  }

  /**
   * A part keeps its rows and columns if it fills half of them, and is otherwise laid out as a row.
   */
  private Problem problem(ImmutableIntArray part) {
    Shape shape = problem.shape();
    int[] dials =
        part.stream()
            .flatMap(set -> sets.knob(set).set().listed(shape).dials().stream())
            .distinct()
            .sorted()
            .toArray();
    int[][] lines = new int[shape.axes()][];
    Arrays.setAll(
        lines,
        axis ->
            Arrays.stream(dials)
                .map(dial -> shape.coordinate(dial, axis))
                .distinct()
                .sorted()
                .toArray());
    Shape grid = Shape.of(Arrays.stream(lines).mapToInt(line -> line.length).toArray());
    Shape own = grid.size() <= 2L * dials.length ? grid : Shape.of(dials.length);
    int[] places = new int[dials.length];
    Arrays.setAll(
        places,
        i ->
            own.size() == dials.length
                ? i
                : IntStream.range(0, lines.length)
                    .map(
                        axis ->
                            grid.stride(axis)
                                * Arrays.binarySearch(
                                    lines[axis], shape.coordinate(dials[i], axis)))
                    .sum());
    List<Knob> knobs = new ArrayList<>();
    part.forEach(
        set -> {
          Knob knob = sets.knob(set);
          int[] moved =
              knob.set().listed(shape).dials().stream()
                  .map(dial -> places[Arrays.binarySearch(dials, dial)])
                  .toArray();
          Knob same =
              knob.isGeared()
                  ? Knob.geared(moved, knob.steps().orElseThrow().toArray())
                  : Knob.of(DialSet.of(moved));
          knobs.add(same.withName(Integer.toString(set)).withCost(knob.cost()));
        });
    // A place that is no dial of the part stays at 0.
    Function<IntUnaryOperator, Combination> spread =
        value ->
            Combination.generate(
                own,
                place -> {
                  int i = Arrays.binarySearch(places, place);
                  return i < 0 ? 0 : value.applyAsInt(dials[i]);
                });
    Lock lock = problem.lock();
    Combination moduli = lock.hasMixedSizes() ? spread.apply(lock::modulus) : null;
    return Problem.of(
        moduli == null
            ? lock.withShape(own)
            : Lock.withModuli(Combination.generate(own, place -> Math.max(1, moduli.get(place)))),
        new Family(Knobs.of(own, knobs)),
        problem.rules().withMaxWidth(Integer.MAX_VALUE),
        spread.apply(problem.start()::get),
        spread.apply(problem.target()::get));
  }

  private void report(List<Solution> solutions, Attempt attempt) {
    Plan.Builder plan = Plan.builder();
    boolean whole = true;

    for (Solution solution : solutions) {
      if (solution.status() == Status.INFEASIBLE) {
        attempt.proveInfeasible(
            () -> Explanation.of("Some dials share no set with the rest, and no plan opens them."));
        return;
      }

      whole &= solution.hasPlan();
      for (int move = 0; whole && move < solution.plan().size(); move++) {
        int set = Integer.parseInt(solution.plan().knob(move).flatMap(Knob::name).orElseThrow());
        plan.turn(sets.knob(set), solution.plan().moves().get(move).turns());
      }
    }
    if (whole) {
      attempt.offer(plan.build());
    }
    long[] bounds = solutions.stream().mapToLong(Solution::lowerBound).toArray();
    long bound = Arrays.stream(bounds).reduce(0, LongMath::saturatedAdd);
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                "The dials fall into %s groups that share no set, so each is a lock of its own. Their bounds add up to %s."
                    .formatted(bounds.length, bound),
                bounds.length <= Tables.MOST_NUMBERS
                    ? new Explanation.Line[] {Explanation.Line.of("bounds", bounds)}
                    : new Explanation.Line[0]));
  }
}
