package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that a family can turn on one shape, where some of it has steps or a name. Immutable. */
public final class Knobs {
  private final Shape shape;
  private final Map<Knob, Knob> cheapestByEffect = new LinkedHashMap<>();
  private final Map<String, Knob> byName = new HashMap<>();
  private final List<Knob> distinct;
  private final boolean geared;

  private Knobs(Shape shape, List<Knob> knobs) {
    this.shape = shape;
    int number = 0;
    for (Knob given : knobs) {
      require(given.set().fits(shape), "set %s is outside this lock of shape %s", ++number, shape);
      Knob knob = given.listed(shape);
      cheapestByEffect.merge(knob.effect(shape), knob, (a, b) -> b.cost() < a.cost() ? b : a);
      Knob namesake = knob.name().map(name -> byName.put(name, knob)).orElse(knob);
      require(
          namesake.equals(knob),
          "set %s has the name of an earlier set, so a plan could not say which to turn",
          number);
    }
    this.distinct = List.copyOf(cheapestByEffect.values());
    this.geared = distinct.stream().anyMatch(Knob::isGeared);
  }

  /**
   * These knobs on a shape.
   *
   * @throws InvalidInputException if one lies outside it, or two different ones share a name
   */
  public static Knobs of(Shape shape, List<Knob> knobs) {
    return new Knobs(shape, knobs);
  }

  /**
   * The knobs, with their dials as lists. Of those that do the same, the first cheapest is kept.
   */
  public List<Knob> list() {
    return distinct;
  }

  /** Whether any is {@link Knob#isGeared geared}. */
  public boolean areGeared() {
    return geared;
  }

  /** The knob with this name. */
  public Optional<Knob> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * The knob that does the same as another: the one with its name if it has one, else the cheapest.
   *
   * @param like a knob that fits the shape
   */
  public Optional<Knob> find(Knob like) {
    Knob effect = like.effect(shape);
    return like.name().isPresent()
        ? named(like.name().get()).filter(own -> own.effect(shape).equals(effect))
        : Optional.ofNullable(cheapestByEffect.get(effect));
  }
}
