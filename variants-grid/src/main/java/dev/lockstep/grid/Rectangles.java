package dev.lockstep.grid;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.BoxFamily;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxsolvers.FlickHeuristic;
import dev.lockstep.grid.internal.boxes.BoxSolver;
import dev.lockstep.grid.internal.rectangles.CornerSolver;
import dev.lockstep.grid.internal.sweep.AsRow;
import dev.lockstep.grid.internal.sweep.GridHeuristic;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The family {@code rectangle}: any axis-parallel box, in any dimension.
 *
 * <p>Its solvers are {@code corners} for two axes without rules, {@code row} for one axis, and on
 * any other lock {@code sweep} for a first plan and bound, and {@code anneal}.
 */
public final class Rectangles extends BoxFamily implements RotationFamily {
  private static final Rectangles ALL = new Rectangles();

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Rectangles() {
    super(Boxes.PLAIN);
  }

  /** The family. */
  public static Rectangles all() {
    return ALL;
  }

  @Override
  public String name() {
    return "rectangle";
  }

  @Override
  public String description() {
    return "a rectangle of dials, or on more axes a box";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return "these dials do not fill " + Boxes.noun(shape);
  }

  @Override
  public List<Solver> solvers() {
    return List.of(
        new CornerSolver(),
        new AsRow(Intervals.all()),
        new GridHeuristic(),
        new FlickHeuristic(Boxes.PLAIN),
        new BoxSolver());
  }
}
