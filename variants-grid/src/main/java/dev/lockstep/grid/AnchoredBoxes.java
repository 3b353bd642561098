package dev.lockstep.grid;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Prices;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.grid.internal.anchored.UniquePlan;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The family {@code anchored}: the boxes that contain the first dial, in any dimension.
 *
 * <p>There are as many as dials, so the plan is unique; solver {@code unique} finds it in linear
 * time.
 */
public final class AnchoredBoxes implements RotationFamily {
  private static final AnchoredBoxes ALL = new AnchoredBoxes();

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public AnchoredBoxes() {}

  /** The family. */
  public static AnchoredBoxes all() {
    return ALL;
  }

  @Override
  public String name() {
    return "anchored";
  }

  @Override
  public String description() {
    return "a rectangle that includes the first dial, at the top left";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return Boxes.PLAIN.cost(shape, set).isPresent()
        ? "these dials do not include the first dial"
        : "these dials do not fill " + Boxes.noun(shape);
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return Boxes.PLAIN.from(shape, maxWidth, 0);
  }

  @Override
  public long count(Shape shape, int maxWidth) {
    return Arrays.stream(shape.lengths())
        .map(n -> Math.min(n, maxWidth))
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    int first = set instanceof DialSet.Box box ? box.first() : set.listed(shape).dials().get(0);
    return first == 0 ? Boxes.PLAIN.cost(shape, set) : OptionalLong.empty();
  }

  /** All of them, which are no more than the dials. */
  @Override
  public Stream<DialSet> richestSets(Shape shape, Rules rules, Prices prices) {
    return sets(shape, rules.maxWidth());
  }

  @Override
  public List<Solver> solvers() {
    return List.of(new UniquePlan());
  }

  @Override
  public String toString() {
    return name();
  }
}
