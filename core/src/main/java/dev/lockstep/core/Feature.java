package dev.lockstep.core;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a problem may have beyond equal dials that turn alike, a step at a time. A {@link Solver} is
 * given a problem only if it lists all its features.
 */
public enum Feature {
  /** The dials differ in size: see {@link Lock#modulus(int)}. */
  MIXED_SIZES("dials of different sizes"),
  /** Some move turns a dial by an amount other than 1: see {@link Knob}. */
  GEARS("geared moves"),
  /** Several steps of a set count as one rotation: see {@link Rules#rotations}. */
  MAX_STEPS("rotations of several steps");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** What messages call the feature, such as "geared moves". */
  public String words() {
    return words;
  }

  /** The features of a kind of lock. */
  public static Set<Feature> of(Lock lock, RotationFamily family, Rules rules) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (lock.hasMixedSizes()) {
      features.add(MIXED_SIZES);
    }
    if (family.knobs(lock.shape()).filter(Knobs::areGeared).isPresent()) {
      features.add(GEARS);
    }
    if (rules.maxSteps() > 1) {
      features.add(MAX_STEPS);
    }
    return features.isEmpty() ? Collections.emptySet() : Collections.unmodifiableSet(features);
  }
}
