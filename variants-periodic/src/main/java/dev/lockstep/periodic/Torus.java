package dev.lockstep.periodic;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.BoxFamily;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxsolvers.FlickHeuristic;
import dev.lockstep.grid.internal.boxes.BoxSolver;
import dev.lockstep.grid.internal.sweep.AsRow;
import dev.lockstep.periodic.internal.torus.TorusSolver;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The family {@code torus}: any box, in any dimension, which may wrap round every edge.
 *
 * <p>Its solvers are {@code row} for one axis, and on any other lock {@code bands} for a first plan
 * and bound, and {@code anneal}.
 */
public final class Torus extends BoxFamily implements RotationFamily {
  private static final Torus ALL = new Torus();

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Torus() {
    super(Boxes.WRAPPING);
  }

  /** The family. */
  public static Torus all() {
    return ALL;
  }

  @Override
  public String name() {
    return "torus";
  }

  @Override
  public String description() {
    return "a rectangle that may run off one edge and in at the other";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return "these dials do not fill " + Boxes.noun(shape) + ", even round the edges";
  }

  @Override
  public List<Solver> solvers() {
    return List.of(
        new AsRow(Arcs.all()),
        new TorusSolver(),
        new FlickHeuristic(Boxes.WRAPPING),
        new BoxSolver());
  }
}
