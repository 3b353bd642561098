package dev.lockstep.line;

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
import dev.lockstep.core.internal.input.Input;
import dev.lockstep.line.internal.flicks.GroupSolver;
import dev.lockstep.line.internal.jumps.Formula;
import dev.lockstep.line.internal.jumps.Jumps;
import dev.lockstep.line.internal.jumps.LiftSolver;
import dev.lockstep.line.internal.jumps.OneWay;
import dev.lockstep.line.internal.narrow.BeamSolver;
import dev.lockstep.line.internal.narrow.NarrowFlow;
import dev.lockstep.line.internal.narrow.NarrowHeuristic;
import dev.lockstep.line.internal.narrow.WindowSolver;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The family {@code interval}: any run of adjacent dials on a row.
 *
 * <p>Its solvers are {@code formula} (Sonnleitner, Theorem 1), {@code one-way} for one direction,
 * {@code flow} for a width limit without wrap-around, {@code window} for a narrow one with it,
 * {@code beam} for a plan under a wider one, and {@code sweep} for a plan and a bound under any.
 * For rotations of several steps it has {@code groups} and {@code flicks}, and for dials of
 * different sizes {@code lifts}.
 */
public final class Intervals extends BoxFamily implements RotationFamily {
  private static final Intervals ALL = new Intervals();
  private static final List<Solver> SOLVERS =
      List.of(
          new Formula(),
          new OneWay(),
          new NarrowFlow(),
          new NarrowHeuristic(),
          new GroupSolver(),
          new FlickHeuristic(Boxes.PLAIN),
          new WindowSolver(),
          new BeamSolver(),
          new LiftSolver());

  /** For {@link ServiceLoader}; call {@link #all} instead. */
  public Intervals() {
    super(Boxes.PLAIN);
  }

  /** The family. */
  public static Intervals all() {
    return ALL;
  }

  /**
   * The fewest rotations between two combinations by Theorem 1, without the plan: O(n) time and
   * constant space.
   *
   * @throws InvalidInputException if the lock is no row, or cannot show the combinations
   */
  public static long leastCost(Lock lock, Combination start, Combination target) {
    return Jumps.ofRow(Problem.of(lock, ALL, start, target)).leastRise();
  }

  /**
   * The most rotations that any combination of a row needs (OEIS A238158), in O(n) time: the
   * maximum of min(xy, (n + 1 − x)(N − y)) over whole x and y.
   */
  public static long worstCase(int dials, int modulus) {
    long symbols = Lock.row(1, modulus).modulus();
    require(dials >= 1, "a lock needs at least 1 dial, not %s", dials);
    long jumps = dials + 1L;
    long worst = 0;
    for (long x = 1; x < jumps; x++) {
      // The first product grows with y and the second falls; they cross between y and y + 1.
      long y = (jumps - x) * symbols / jumps;
      worst = Math.max(worst, Math.max(x * y, (jumps - x) * (symbols - y - 1)));
    }
    return worst;
  }

  @Override
  public String name() {
    return "interval";
  }

  @Override
  public String description() {
    return "dials that are next to each other in a row";
  }

  @Override
  public String objection(Shape shape, DialSet set) {
    return "these dials are not next to each other";
  }

  @Override
  public void check(Lock lock, Rules rules) {
    if (lock.shape().axes() != 1) {
      throw Input.refusal(
          "family interval needs a row of dials, but this lock is %s; use family rectangle",
          lock.shape());
    }
  }

  @Override
  public List<Solver> solvers() {
    return SOLVERS;
  }
}
