package dev.lockstep.core.internal.boxes;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Prices;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A family whose sets are all the boxes of one kind, each at a cost of 1. */
public abstract class BoxFamily implements RotationFamily {
  private final Boxes boxes;

  protected BoxFamily(Boxes boxes) {
    this.boxes = boxes;
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return boxes.list(shape, maxWidth);
  }

  @Override
  public long count(Shape shape, int maxWidth) {
    return boxes.count(shape, maxWidth);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return boxes.cost(shape, set);
  }

  @Override
  public int width(Shape shape, DialSet set) {
    return boxes.width(shape, set);
  }

  @Override
  public Stream<DialSet> richestSets(Shape shape, Rules rules, Prices prices) {
    return boxes.richest(shape, rules, prices);
  }

  @Override
  public boolean hasBoxes() {
    return true;
  }

  @Override
  public boolean isPeriodic() {
    return boxes == Boxes.WRAPPING;
  }

  @Override
  public String toString() {
    return name();
  }
}
