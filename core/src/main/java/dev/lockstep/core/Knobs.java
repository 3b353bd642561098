package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All that a family can turn on one shape, where its sets of dials do not say all. Immutable. */
public final class Knobs {
  private final Shape shape;

  /** What {@link #alike} returns, under the {@link #key} of each effect and under each name. */
  private final Map<Object, List<Knob>> byEffect;

  private final Map<String, List<Knob>> byName;
  private final List<Knob> distinct;
  private final boolean geared;

  private Knobs(Shape shape, List<Knob> knobs) {
    this.shape = shape;
    this.byEffect = Maps.newLinkedHashMapWithExpectedSize(knobs.size());
    this.byName = Maps.newHashMapWithExpectedSize(knobs.size());
    int number = 0;
    for (Knob given : knobs) {
      require(given.set().fits(shape), "set %s is outside this lock of shape %s", ++number, shape);
      Knob knob = given.listed(shape);
      List<Knob> form =
          List.of(given.set() instanceof DialSet.Box box && box.wraps(shape) ? given : knob);
      byEffect.merge(key(knob), form, Knobs::cheapestOfEachForm);
      String name = knob.name().orElse(null);
      if (name != null) {
        require(
            named(name).orElse(knob).equals(knob),
            "set %s has the name of an earlier set, so a plan could not say which to turn",
            number);
        byName.merge(name, form, Knobs::cheapestOfEachForm);
      }
    }
    this.distinct = byEffect.values().stream().map(forms -> forms.get(0).listed(shape)).toList();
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
    return Optional.ofNullable(byName.get(name)).map(forms -> forms.get(0).listed(shape));
  }

  /**
   * The knob that does the same as another: the one with its name if it has one, else the cheapest.
   *
   * @param like a knob that fits the shape
   */
  public Optional<Knob> find(Knob like) {
    return alike(like).stream().findFirst().map(own -> own.listed(shape));
  }

  /**
   * The knobs that do the same as another, and have its name if it has one, cheapest first. A box
   * that wraps stays a box here, since it may be narrower than the list of its dials. Of those that
   * are written alike, the first cheapest is kept. A move turns the first within the width limit.
   *
   * @param like a knob that fits the shape
   */
  public List<Knob> alike(Knob like) {
    if (like.name().isEmpty()) {
      return byEffect.getOrDefault(key(like), List.of());
    }
    List<Knob> forms = byName.get(like.name().get());
    return forms != null && key(forms.get(0)).equals(key(like)) ? forms : List.of();
  }

  /** The knob that a legal move turns, with its dials as a list. */
  Knob turnedIn(Problem problem, Knob move) {
    return alike(move).stream()
        .filter(own -> own.width(shape, problem.family()) <= problem.rules().maxWidth())
        .findFirst()
        .orElseThrow()
        .listed(shape);
  }

  /** The knob's effect. Without gears its dials say as much, and a million keys take no memory. */
  private Object key(Knob knob) {
    return knob.isGeared() ? knob.effect(shape) : knob.set().listed(shape);
  }

  private static List<Knob> cheapestOfEachForm(List<Knob> earlier, List<Knob> later) {
    Map<Knob, Knob> cheapest = new LinkedHashMap<>();
    Stream.concat(earlier.stream(), later.stream())
        .sorted(Comparator.comparingLong(Knob::cost))
        .forEachOrdered(knob -> cheapest.putIfAbsent(knob.form(), knob));
    return List.copyOf(cheapest.values());
  }
}
