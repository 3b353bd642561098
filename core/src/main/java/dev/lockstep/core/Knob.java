package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something to turn: a set of dials, how far one turn moves each, a name and a cost. Immutable.
 *
 * <pre>{@code
 * Knob outer = Knob.geared(new int[] {0, 2}, new int[] {1, -2}).withName("outer ring");
 * }</pre>
 */
public final class Knob {
  private static final int LONGEST_NAME = 200;

  /** In place of a width: the knob is as wide as its set. */
  private static final int AS_ITS_SET = 0;

  private final DialSet set;
  private final @Nullable ImmutableIntArray steps;
  private final @Nullable String name;
  private final int cost;
  private final int width;

  private Knob(
      DialSet set, @Nullable ImmutableIntArray steps, @Nullable String name, int cost, int width) {
    this.set = set;
    this.steps = steps;
    this.name = name;
    this.cost = cost;
    this.width = width;
  }

  /** The knob that moves each dial of a set one step, at a cost of 1. */
  public static Knob of(DialSet set) {
    return new Knob(Objects.requireNonNull(set), null, null, 1, AS_ITS_SET);
  }

  /**
   * The knob that moves {@code dials[i]} by {@code steps[i]}, at a cost of 1.
   *
   * @throws InvalidInputException if the lengths differ, a dial is listed twice, or a step is past
   *     ±10^9
   */
  public static Knob geared(int[] dials, int[] steps) {
    require(
        steps.length == dials.length,
        "it has %s dials but %s steps; give one for each dial",
        dials.length,
        steps.length);
    DialSet.Listed set = DialSet.of(dials);
    int[] ascending = set.dials().toArray();
    int[] sorted = new int[steps.length];
    long most = Limits.VALUE.max();
    for (int i = 0; i < steps.length; i++) {
      if (Math.abs((long) steps[i]) > most) {
        throw refusal("a step is %s, but must be -%s to %s", steps[i], most, most);
      }
      sorted[Arrays.binarySearch(ascending, dials[i])] = steps[i];
    }
    return new Knob(set, ImmutableIntArray.copyOf(sorted), null, 1, AS_ITS_SET);
  }

  /**
   * This knob under a name, which plans repeat.
   *
   * @throws InvalidInputException if it is blank, or longer than 200 characters
   */
  public Knob withName(String other) {
    require(!other.isBlank(), "the name is empty");
    require(
        other.codePointCount(0, other.length()) <= LONGEST_NAME,
        "the name has more than %s characters",
        LONGEST_NAME);
    return new Knob(set, steps, other, cost, width);
  }

  /**
   * This knob with another cost of one rotation.
   *
   * @throws InvalidInputException unless it is 1 to 10^9
   */
  public Knob withCost(long other) {
    if (other < 1 || other > Limits.SET_COST.max()) {
      throw refusal("it costs %s, but a cost must be 1 to %s", other, Limits.SET_COST.max());
    }
    return new Knob(set, steps, name, (int) other, width);
  }

  /**
   * This knob with the width that a width limit is to judge, where its dials do not show it: a
   * press that goes round an edge is as wide as its stamp.
   *
   * @throws InvalidInputException if it is below 1
   */
  public Knob withWidth(int dials) {
    require(dials >= 1, "its width is %s, but must be at least 1", dials);
    return new Knob(set, steps, name, cost, dials);
  }

  /** The dials that it moves. */
  public DialSet set() {
    return set;
  }

  /** The steps of the dials in ascending order of the dials, if steps were given. */
  public Optional<ImmutableIntArray> steps() {
    return Optional.ofNullable(steps);
  }

  /** How far one turn moves the dial at this place in {@link DialSet#listed}. */
  public int step(int place) {
    return steps == null ? 1 : steps.get(place);
  }

  /** Whether some step is not 1. */
  public boolean isGeared() {
    return steps != null && steps.stream().anyMatch(step -> step != 1);
  }

  /** Whether it has no steps, name or width of its own, so that its set says all. */
  public boolean isBare() {
    return steps == null && name == null && width == AS_ITS_SET;
  }

  /** Its name, if it has one. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** The cost of one rotation. */
  public long cost() {
    return cost;
  }

  /**
   * What a width limit judges: the width that it was {@link #withWidth given}, up to the longest
   * axis, or else the {@link RotationFamily#width} of its set.
   */
  public int width(Shape shape, RotationFamily family) {
    return width == AS_ITS_SET
        ? family.width(shape, set)
        : Math.min(width, Ints.max(shape.lengths()));
  }

  /** Knobs with the same form are equally wide. */
  Knob form() {
    return new Knob(set, null, null, 1, width);
  }

  /** What a turn does, and no more. Two knobs do the same exactly when their effects are equal. */
  public Knob effect(Shape shape) {
    return new Knob(set.listed(shape), isGeared() ? steps : null, null, 1, AS_ITS_SET);
  }

  Knob listed(Shape shape) {
    return set instanceof DialSet.Listed
        ? this
        : new Knob(set.listed(shape), steps, name, cost, width);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Knob knob
        && set.equals(knob.set)
        && Objects.equals(steps, knob.steps)
        && Objects.equals(name, knob.name)
        && cost == knob.cost
        && width == knob.width;
  }

  @Override
  public int hashCode() {
    return Objects.hash(set, steps, name, cost, width);
  }

  @Override
  public String toString() {
    return name != null ? name : set + (steps == null ? "" : " by " + steps);
  }
}
