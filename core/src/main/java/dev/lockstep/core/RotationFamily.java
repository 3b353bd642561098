package dev.lockstep.core;

import dev.lockstep.core.internal.input.Input;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Which sets of dials may turn together, and what a turn costs.
 *
 * <p>Three methods make a family: {@link #name}, {@link #sets} and {@link #cost}. The general
 * solvers, the {@link Rules} and every command then work with it. Name the class in {@code
 * META-INF/services/dev.lockstep.core.RotationFamily} and {@link Families} finds it. A family must
 * be immutable.
 */
public interface RotationFamily {
  /** The name that selects the family, such as {@code interval}. */
  String name();

  /** Words that complete "One rotation turns", for the help and the page. */
  default String description() {
    return "a set of family " + name();
  }

  /**
   * Why some dials may not turn together, for the person who chose them. Like the {@link
   * #description}, it has no capital and no full stop.
   *
   * @param set a set that fits the shape and has no {@link #cost}
   */
  default String objection(Shape shape, DialSet set) {
    return "these dials cannot turn together: one rotation turns " + description();
  }

  /**
   * Every set of the family on a shape, once each. Optimality is proved over this list, so it must
   * be complete.
   *
   * @param maxWidth wider sets may be left out; any that are not are ignored
   * @throws InvalidInputException if some {@link #knobs} are geared, since no list of sets is
   *     complete then
   */
  Stream<DialSet> sets(Shape shape, int maxWidth);

  /**
   * What one turn of a set costs, at least 1; empty if the set is not in the family. Replay asks
   * this of every move.
   *
   * @param set a set that fits the shape
   */
  OptionalLong cost(Shape shape, DialSet set);

  /**
   * The width that a width limit judges: the most dials that a set spans along any axis, measured
   * as the family writes the set. So dials count as neighbours across an edge only if the family
   * lists them in a box that wraps. Replay and every solver ask this.
   *
   * @param set a set of the family
   */
  default int width(Shape shape, DialSet set) {
    int width = set.width(shape);
    if (set instanceof DialSet.Box box && box.wraps(shape)) {
      int unwrapped = set.listed(shape).width(shape);
      if (unwrapped != width) {
        Stream<DialSet> own =
            knobs(shape)
                .map(knobs -> knobs.alike(Knob.of(set)).stream().map(Knob::set))
                .orElseGet(() -> sets(shape, width));
        return own.anyMatch(set::equals) ? width : unwrapped;
      }
    }
    return width;
  }

  /**
   * An upper bound on the length of {@link #sets}; any number past {@link Limits#SETS} means too
   * many to list. The default counts them, so a family that grows fast should override it.
   */
  default long count(Shape shape, int maxWidth) {
    Iterator<DialSet> sets = sets(shape, maxWidth).iterator();
    long count = 0;
    for (; count <= Limits.SETS.max() && sets.hasNext(); count++) {
      sets.next();
    }
    return count;
  }

  /**
   * The sets that a check of these prices must look at. If any legal rotation collects more than
   * the scale times its cost, they include the one that collects most for its cost. The default
   * lists all sets; a family that can find that one directly gets certificates on locks of any
   * size.
   *
   * @param prices prices whose tables fit the shape
   * @throws InvalidInputException if there are too many sets to list
   */
  default Stream<DialSet> richestSets(Shape shape, Rules rules, Prices prices) {
    if (count(shape, rules.maxWidth()) > Limits.SETS.max()) {
      throw Input.refusal(
          "these prices cannot be checked: family %s has more than %s sets on shape %s",
          name(), Limits.SETS.max(), shape);
    }
    return sets(shape, rules.maxWidth());
  }

  /**
   * Refuses a lock or a rule that makes no sense for the family. The default takes all.
   *
   * @throws InvalidInputException with the reason
   */
  default void check(Lock lock, Rules rules) {}

  /** Whether the ends of each axis are neighbours, as on a ring. */
  default boolean isPeriodic() {
    return false;
  }

  /**
   * Whether the sets are just those that an {@link Outline} encloses, each at a cost of 1. Such a
   * move is then replayed, written and drawn by its corners.
   */
  default boolean hasOutlines() {
    return false;
  }

  /**
   * Whether the sets are just all the boxes, each at a cost of 1; if it {@link #isPeriodic}, those
   * that wrap round an edge too. Bounds then need no list of the sets. By default that is so for a
   * family that passes on the solvers of a built-in family of boxes.
   */
  default boolean hasBoxes() {
    return Solvers.needBoxes(this);
  }

  /** The family's own solvers. {@code auto} runs those that apply, in order, before the general. */
  default List<Solver> solvers() {
    return List.of();
  }

  /**
   * The family made of the user's sets, if this is a family that takes them.
   *
   * @param costs each set with the cost of one turn
   * @throws InvalidInputException by default
   */
  default RotationFamily withSets(Map<DialSet, Long> costs) {
    throw Input.refusal("family %s has its own sets and takes no others", name());
  }

  /**
   * Every move of the family, if some have steps or a name, or differ only in width. Replay and the
   * solvers then go by these. Must be quick. The default has none.
   */
  default Optional<Knobs> knobs(Shape shape) {
    return Optional.empty();
  }

  /**
   * Like {@link #withSets}, for sets that may have steps and names.
   *
   * @throws InvalidInputException by default, unless all are bare and the family takes sets
   */
  default RotationFamily withKnobs(List<Knob> knobs) {
    Map<DialSet, Long> costs = new LinkedHashMap<>();
    knobs.forEach(knob -> costs.merge(knob.set(), knob.cost(), Math::min));
    RotationFamily family = withSets(costs);
    Input.require(
        knobs.stream().allMatch(Knob::isBare),
        "family %s takes no sets with steps or a name",
        name());
    return family;
  }
}
