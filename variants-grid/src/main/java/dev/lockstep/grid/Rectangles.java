package dev.lockstep.grid;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.Boxes;
import dev.lockstep.grid.internal.AsRow;
import dev.lockstep.grid.internal.CornerSolver;
import dev.lockstep.grid.internal.GridSweep;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The family {@code rectangle}: any axis-parallel box, in any dimension.
 *
 * <p>Its solvers are {@code corners} for two axes without house rules, {@code row} for one axis,
 * and {@code sweep} for a plan and a bound on any other lock.
 */
public final class Rectangles implements RotationFamily {
  private static final Rectangles ALL = new Rectangles();

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Rectangles() {}

  /** The family. */
  public static Rectangles all() {
    return ALL;
  }

  @Override
  public String name() {
    return "rectangle";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return Boxes.PLAIN.list(shape, maxWidth);
  }

  @Override
  public long count(Shape shape, int maxWidth) {
    return Boxes.PLAIN.count(shape, maxWidth);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return Boxes.PLAIN.cost(shape, set);
  }

  @Override
  public List<Solver> solvers() {
    return List.of(new CornerSolver(), new AsRow(Intervals.all()), new GridSweep());
  }
}
