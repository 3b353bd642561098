package dev.lockstep.periodic;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.BoxFamily;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxsolvers.FlickHeuristic;
import dev.lockstep.line.internal.flicks.GroupSolver;
import dev.lockstep.line.internal.jumps.LiftSolver;
import dev.lockstep.line.internal.narrow.BeamSolver;
import dev.lockstep.line.internal.narrow.NarrowFlow;
import dev.lockstep.line.internal.narrow.NarrowHeuristic;
import dev.lockstep.line.internal.narrow.WindowSolver;
import dev.lockstep.periodic.internal.ring.RingSolver;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The family {@code arc}: any run of adjacent dials on a ring, the whole ring included.
 *
 * <p>Its solvers are {@code ring}, {@code flow}, {@code window} and {@code beam} for width limits,
 * and {@code sweep} for a plan and a bound under any. It shares {@code groups}, {@code flicks} and
 * {@code lifts} with the row.
 */
public final class Arcs extends BoxFamily implements RotationFamily {
  private static final Arcs ALL = new Arcs();
  private static final List<Solver> SOLVERS =
      List.of(
          new RingSolver(),
          new NarrowFlow(),
          new NarrowHeuristic(),
          new GroupSolver(),
          new FlickHeuristic(Boxes.WRAPPING),
          new WindowSolver(),
          new BeamSolver(),
          new LiftSolver());

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Arcs() {
    super(Boxes.WRAPPING);
  }

  /** The family. */
  public static Arcs all() {
    return ALL;
  }

  /**
   * The fewest rotations between two combinations, without the plan: O(n) time if that is N − 1 or
   * more, and O(n log n) at worst.
   *
   * @throws InvalidInputException if the lock has several axes, or cannot show the combinations
   */
  public static long leastCost(Lock lock, Combination start, Combination target) {
    return RingSolver.leastCost(Problem.of(lock, ALL, start, target));
  }

  @Override
  public String name() {
    return "arc";
  }

  @Override
  public String description() {
    return "dials that are next to each other on a ring";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return "these dials are not next to each other on the ring";
  }

  @Override
  public void check(Lock lock, Rules rules) {
    require(
        lock.shape().axes() == 1,
        "family arc needs a ring of dials, but this lock is %s; use family torus",
        lock.shape());
  }

  @Override
  public List<Solver> solvers() {
    return SOLVERS;
  }
}
