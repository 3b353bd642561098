package dev.lockstep.core;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The family of all sets, for tests of what does not depend on the family; a list costs 2. */
public final class AnySet implements RotationFamily {
  @Override
  public String name() {
    return "any";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return IntStream.range(1, 1 << shape.size())
        .mapToObj(mask -> DialSet.of(BitSet.valueOf(new long[] {mask}).stream().toArray()));
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return OptionalLong.of(set instanceof DialSet.Box ? 1 : 2);
  }
}
