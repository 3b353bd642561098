package example;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plug-in: every dial turns alone. */
public final class SingleDials implements RotationFamily {
  @Override
  public String name() {
    return "single";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return IntStream.range(0, shape.size()).mapToObj(DialSet::of);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return set.width(shape) == 1 ? OptionalLong.of(1) : OptionalLong.empty();
  }
}
