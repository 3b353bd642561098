package dev.lockstep.grid;

import static dev.lockstep.core.internal.input.Input.require;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The family {@code custom}: the user's own sets, each with a cost, and perhaps with steps and a
 * name.
 */
public final class CustomSets implements RotationFamily {
  /**
   * The sets on one shape. Each goes by the list of its dials, and {@code wrapped} holds the widths
   * of those that were given as a box that is narrower than that. If its dials were given as a list
   * too, such a box is kept {@code apart}, with a cost of its own.
   */
  private record Listing(
      Shape shape, Knobs knobs, Set<DialSet> apart, Map<DialSet, Integer> wrapped) {
    DialSet spelling(DialSet set) {
      return set instanceof DialSet.Box && apart.contains(set) ? set : set.listed(shape);
    }
  }

  private final List<Knob> knobs;
  private final boolean bare;

  private volatile @Nullable Listing listing;

  /** For {@link ServiceLoader}: the family before {@link #withSets}. Call {@link #of} instead. */
  public CustomSets() {
    this(List.of(), true);
  }

  private CustomSets(List<Knob> knobs, boolean bare) {
    this.knobs = knobs;
    this.bare = bare;
  }

  /** The family of these sets, each at cost 1. */
  public static CustomSets of(List<? extends DialSet> sets) {
    Map<DialSet, Long> costs = new LinkedHashMap<>();
    sets.forEach(set -> costs.put(set, 1L));
    return of(costs);
  }

  /**
   * The family of these sets, with the cost of one turn of each.
   *
   * @throws InvalidInputException if a cost is below 1, or there are none or too many
   */
  public static CustomSets of(Map<? extends DialSet, Long> costs) {
    checkCount(costs.size());
    int number = 0;
    for (long cost : costs.values()) {
      require(
          cost >= 1 && cost <= Limits.SET_COST.max(),
          "set %s costs %s, but a cost must be 1 to %s",
          ++number,
          cost,
          Limits.SET_COST.max());
    }
    return new CustomSets(
        costs.entrySet().stream()
            .map(set -> Knob.of(set.getKey()).withCost(set.getValue()))
            .toList(),
        true);
  }

  /**
   * The family of these knobs, which may be geared and named. Two may hold the same dials.
   *
   * @throws InvalidInputException if there are none or too many
   */
  public static CustomSets ofKnobs(List<Knob> knobs) {
    checkCount(knobs.size());
    return knobs.stream().allMatch(Knob::isBare)
        ? of(knobs.stream().collect(ImmutableMap.toImmutableMap(Knob::set, Knob::cost, Math::min)))
        : new CustomSets(List.copyOf(knobs), false);
  }

  private static void checkCount(int sets) {
    require(
        sets >= 1 && sets <= Limits.SETS.max(),
        "family custom needs 1 to %s sets, not %s",
        Limits.SETS.max(),
        sets);
  }

  @Override
  public String name() {
    return "custom";
  }

  @Override
  public String description() {
    return "one of the sets of dials that you list";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return "no set in the list has exactly these dials";
  }

  @Override
  public RotationFamily withSets(Map<DialSet, Long> costs) {
    return of(costs);
  }

  @Override
  public RotationFamily withKnobs(List<Knob> others) {
    return ofKnobs(others);
  }

  @Override
  public Optional<Knobs> knobs(Shape shape) {
    Listing known = on(shape);
    // Which of two sets on the same dials a move turns depends on the width limit.
    return bare && known.apart().isEmpty() ? Optional.empty() : Optional.of(known.knobs());
  }

  @Override
  public void check(Lock lock, Rules rules) {
    require(
        !knobs.isEmpty(),
        "family custom needs its sets: pass --sets FILE or --stamp, or \"sets\" or \"stamps\" in JSON");
    on(lock.shape());
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    Listing known = on(shape);
    require(
        !known.knobs().areGeared(),
        "this needs sets that turn their dials alike, not geared moves");
    return known.apart().isEmpty()
        ? known.knobs().list().stream().map(Knob::set)
        : knobs.stream().map(knob -> known.spelling(knob.set())).distinct();
  }

  @Override
  public long count(Shape shape, int maxWidth) {
    return knobs.size();
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    Listing known = on(shape);
    DialSet wanted = known.spelling(set);
    for (Knob own : known.knobs().alike(Knob.of(wanted))) {
      if (known.spelling(own.set()).equals(wanted)) {
        return OptionalLong.of(own.cost());
      }
    }
    return OptionalLong.empty();
  }

  @Override
  public int width(Shape shape, DialSet set) {
    Listing known = on(shape);
    DialSet own = known.spelling(set);
    Integer wrapped = known.wrapped().get(own);
    return wrapped == null ? own.width(shape) : wrapped;
  }

  @CanIgnoreReturnValue
  private Listing on(Shape shape) {
    Listing known = listing;
    if (known == null || !known.shape().equals(shape)) {
      known = list(shape);
      listing = known;
    }
    return known;
  }

  private Listing list(Shape shape) {
    Knobs all = Knobs.of(shape, knobs);
    Set<DialSet> narrow =
        knobs.stream().map(Knob::set).filter(set -> isNarrowBox(shape, set)).collect(toSet());
    Set<DialSet> lists =
        narrow.isEmpty()
            ? Set.of()
            : knobs.stream()
                .map(Knob::set)
                .filter(set -> !narrow.contains(set))
                .map(set -> set.listed(shape))
                .collect(toSet());
    Set<DialSet> apart =
        narrow.stream().filter(box -> lists.contains(box.listed(shape))).collect(toSet());
    Listing known = new Listing(shape, all, apart, new HashMap<>());
    narrow.forEach(box -> known.wrapped().put(known.spelling(box), box.width(shape)));
    return known;
  }

  private static boolean isNarrowBox(Shape shape, DialSet set) {
    return set instanceof DialSet.Box box
        && box.wraps(shape)
        && box.width(shape) < box.listed(shape).width(shape);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CustomSets sets && knobs.equals(sets.knobs);
  }

  @Override
  public int hashCode() {
    return knobs.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
