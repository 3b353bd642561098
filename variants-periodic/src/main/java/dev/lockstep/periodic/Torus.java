package dev.lockstep.periodic;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.Boxes;
import dev.lockstep.grid.internal.AsRow;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The family {@code torus}: any box, in any dimension, which may wrap round every edge.
 *
 * <p>Its solvers are {@code row} for one axis, and {@code bands} for a plan and a bound on any
 * other lock.
 */
public final class Torus implements RotationFamily {
  private static final Torus ALL = new Torus();

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Torus() {}

  /** The family. */
  public static Torus all() {
    return ALL;
  }

  @Override
  public String name() {
    return "torus";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return Boxes.WRAPPING.list(shape, maxWidth);
  }

  @Override
  public long count(Shape shape, int maxWidth) {
    return Boxes.WRAPPING.count(shape, maxWidth);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return Boxes.WRAPPING.cost(shape, set);
  }

  @Override
  public int width(Shape shape, DialSet set) {
    return Boxes.WRAPPING.width(shape, set);
  }

  @Override
  public boolean isPeriodic() {
    return true;
  }

  @Override
  public List<Solver> solvers() {
    return List.of(new AsRow(Arcs.all()), new TorusSolver());
  }
}
