package dev.lockstep.core.internal.program;

import com.google.common.math.LongMath;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far each set may have to turn: if there is a plan, a cheapest one keeps within these. */
public final class TurnLimits {
  private final Problem problem;
  private final Equations equations;
  private final long[] up;
  private final long[] down;

  public TurnLimits(Problem problem, Equations equations) {
    this.problem = problem;
    this.equations = equations;
    this.up = new long[equations.sets.size()];
    this.down = new long[up.length];
    Direction direction = problem.rules().direction();
    boolean wraps = problem.lock().wraps();
    // In a classic problem the cost of a known plan is the better limit.
    long far =
        wraps || problem.features().isEmpty()
            ? Long.MAX_VALUE
            : Math.min(flowLimit(), determinantLimit());
    boolean oneWay = direction != Direction.BOTH && !problem.features().contains(Feature.GEARS);
    for (int set = 0; set < up.length; set++) {
      long order = Turns.order(problem.lock(), equations.sets.knob(set));
      long most =
          order != Turns.ENDLESS ? order - 1 : oneWay && !wraps ? withoutOvershoot(set) : far;
      boolean halved = order != Turns.ENDLESS && direction == Direction.BOTH;
      up[set] = !direction.allows(1) ? 0 : halved ? order / 2 : most;
      down[set] = !direction.allows(-1) ? 0 : halved ? most / 2 : most;
    }
  }

  /** The limit on a set's turns with this sign; {@link Long#MAX_VALUE} if none is known. */
  public long most(int set, int sign) {
    return sign > 0 ? up[set] : down[set];
  }

  /** What a plan within the limits can cost. */
  public long dearest() {
    long dearest = 0;
    for (int set = 0; set < equations.sets.size(); set++) {
      long turns = Math.max(up[set], down[set]);
      dearest =
          LongMath.saturatedAdd(
              dearest,
              LongMath.saturatedMultiply(
                  problem.rules().rotations(turns), equations.sets.cost(set)));
    }
    return dearest;
  }

  /** No dial of the set may overshoot; any one of them gives a limit. */
  private long withoutOvershoot(int set) {
    DialSet dials = equations.sets.get(set);
    int first =
        dials instanceof DialSet.Box box
            ? box.first()
            : dials.listed(problem.shape()).dials().get(0);
    return Math.abs(problem.difference(first));
  }

  /**
   * Runs on a row carry turns from one jump to another. No cheapest plan needs to carry any in a
   * circle, so no run turns further than all jumps rise.
   */
  private long flowLimit() {
    Shape shape = problem.shape();
    if (shape.axes() > 1
        || problem.features().contains(Feature.GEARS)
        || !IntStream.range(0, up.length)
            .allMatch(set -> Boxes.PLAIN.cost(shape, equations.sets.get(set)).isPresent())) {
      return Long.MAX_VALUE;
    }
    long last = problem.difference(shape.size() - 1);
    return Arrays.stream(Differences.mixed(shape, problem::difference))
            .filter(jump -> jump > 0)
            .sum()
        + Math.max(0, -last);
  }

  /**
   * With its signs fixed, a plan is a mean of vertices plus multiples of at most n extreme rays,
   * all with entries within the largest subdeterminant Δ. Dropping whole rays shortens every move,
   * and leaves none above (n + 1)Δ. By Hadamard's inequality Δ is at most the product of the
   * lengths of the longest columns.
   */
  private long determinantLimit() {
    double[] lengths = new double[up.length + 1];
    for (int set = 0; set < up.length; set++) {
      lengths[set] =
          length(
              Arrays.stream(
                      equations.coefficients, equations.starts[set], equations.starts[set + 1])
                  .asDoubleStream());
    }
    lengths[up.length] = length(Arrays.stream(equations.wanted).asDoubleStream());
    Arrays.sort(lengths);
    int rank = Math.min(problem.shape().size(), lengths.length);
    double product =
        Arrays.stream(lengths, lengths.length - rank, lengths.length).reduce(1, (a, b) -> a * b);
    return (long) Math.ceil(1.001 * lengths.length * product);
  }

  private static double length(DoubleStream entries) {
    return Math.max(1, Math.sqrt(entries.map(entry -> entry * entry).sum()));
  }
}
