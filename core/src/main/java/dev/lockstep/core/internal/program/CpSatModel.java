package dev.lockstep.core.internal.program;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableLongArray;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.algebra.Equations;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@link Equations} as a CP-SAT model with a strong linear relaxation.
 *
 * <p>Each set has an up count and a down count. For a row with residue r, let P and Q be what
 * raises and lowers it. With z binary and u, v ≥ 0: P − Q + Nz − Nu + Nv = r and P + rz − Nu ≥ r.
 * So even a fractional z pays for reaching r from one side or the other.
 */
final class CpSatModel {
  /** CP-SAT refuses a model unless each sum, with every count at its largest, fits a long. */
  private static final double MOST_SUM = 0x1p62 * 0.99;

  private final Problem problem;
  private final Equations equations;
  private final long ceiling;
  private final long @Nullable [] held;
  private final CpModelProto.Builder model = CpModelProto.newBuilder();
  private final ImmutableLongArray.Builder hint = ImmutableLongArray.builder();

  /** Models every plan up to the cost of the best one known, and starts from that. */
  CpSatModel(Problem problem, Equations equations, Solution best) {
    this.problem = problem;
    this.equations = equations;
    long room = room();
    boolean holds = best.hasPlan() && best.cost() <= room;
    this.ceiling = holds ? best.cost() : room;
    this.held = holds ? equations.turnsOf(problem, best.plan()) : null;
  }

  /** A high ceiling under which nothing overflows. */
  private long room() {
    long room = 1L << 62;
    for (double sum = largestSum(room); sum > MOST_SUM; sum = largestSum(room)) {
      room = (long) (room * Math.min(0.5, MOST_SUM / sum));
    }
    return room;
  }

  /** A bound on the objective and on every row; a row's own variables at most triple it. */
  private double largestSum(long limit) {
    double sum = 0;
    for (int set = 0; set < equations.sets.size(); set++) {
      long cost = equations.sets.cost(set);
      double terms = 0;
      for (int i = equations.starts[set]; i < equations.starts[set + 1]; i++) {
        terms += Math.abs(equations.coefficients[i]);
      }
      for (int sign = 1; sign >= -1; sign -= 2) {
        long most = Math.min(mostTurns(set, sign), limit / cost);
        sum += most * Math.max((double) cost, 4 * terms);
      }
    }
    return sum;
  }

  /** Plans that cost more than this are left out, so no greater bound is proved. */
  long ceiling() {
    return ceiling;
  }

  /** Whether the model has a solution if there is any plan at all. */
  boolean coversEveryPlan() {
    long dearest = 0;
    for (int set = 0; set < equations.sets.size(); set++) {
      long turns = Math.max(mostTurns(set, 1), mostTurns(set, -1));
      dearest =
          LongMath.saturatedAdd(
              dearest, LongMath.saturatedMultiply(turns, equations.sets.cost(set)));
    }
    return dearest < ceiling;
  }

  /** The signed turns of a set, given the value of each variable. */
  static long turns(int set, IntToLongFunction value) {
    return value.applyAsLong(2 * set) - value.applyAsLong(2 * set + 1);
  }

  /** The model; empty if stopped. */
  Optional<CpModelProto> build(BooleanSupplier stop) {
    Row[] rows = new Row[equations.wanted.length];
    Arrays.setAll(rows, row -> new Row());
    for (int set = 0; set < equations.sets.size(); set++) {
      if (set % 256 == 255 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      for (int sign = 1; sign >= -1; sign -= 2) {
        long most = Math.min(mostTurns(set, sign), ceiling / equations.sets.cost(set));
        long value = held == null ? 0 : Math.max(0, sign * held[set]);
        int count = variable(most, value);
        model.getObjectiveBuilder().addVars(count).addCoeffs(equations.sets.cost(set));
        for (int i = equations.starts[set]; most > 0 && i < equations.starts[set + 1]; i++) {
          rows[equations.rows[i]].add(count, (long) sign * equations.coefficients[i], most, value);
        }
      }
    }
    for (int row = 0; row < rows.length; row++) {
      if (row % 256 == 255 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      rows[row].require(equations.wanted[row]);
    }
    model.getObjectiveBuilder().addDomain(0).addDomain(ceiling);
    if (held != null) {
      model
          .getSolutionHintBuilder()
          .addAllVars(IntStream.range(0, model.getVariablesCount()).boxed().toList())
          .addAllValues(hint.build().asList());
    }
    return Optional.of(model.build());
  }

  private long mostTurns(int set, int sign) {
    Direction direction = problem.rules().direction();
    if (!direction.allows(sign)) {
      return 0;
    }
    if (problem.lock().wraps()) {
      int modulus = problem.lock().modulus();
      return direction != Direction.BOTH ? modulus - 1 : (sign > 0 ? modulus : modulus - 1) / 2;
    }
    if (direction == Direction.BOTH) {
      return Long.MAX_VALUE;
    }
    // No dial of the set may overshoot; any one of them gives a limit.
    DialSet dials = equations.sets.get(set);
    int first =
        dials instanceof DialSet.Box box
            ? box.first()
            : dials.listed(problem.shape()).dials().get(0);
    return Math.abs(problem.difference(first));
  }

  private int variable(long most, long value) {
    model.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(most));
    hint.add(value);
    return model.getVariablesCount() - 1;
  }

  /** One congruence under construction. */
  private final class Row {
    private final LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    private final LinearConstraintProto.Builder raising = LinearConstraintProto.newBuilder();
    private long mostUp;
    private long mostDown;
    private long steepest;
    private long heldSum;

    void add(int count, long coefficient, long most, long value) {
      sum.addVars(count).addCoeffs(coefficient);
      heldSum += coefficient * value;
      steepest = Math.max(steepest, Math.abs(coefficient));
      if (coefficient > 0) {
        raising.addVars(count).addCoeffs(coefficient);
        mostUp += coefficient * most;
      } else {
        mostDown -= coefficient * most;
      }
    }

    void require(long residue) {
      if (problem.lock().wraps()) {
        long modulus = problem.lock().modulus();
        long reach = LongMath.saturatedMultiply(steepest, ceiling);
        long rounds = (heldSum - residue) / modulus;
        long free = residue == 0 ? 0 : 1;
        int z = variable(free, rounds < 0 ? free : 0);
        int u = variable(Math.min(reach, mostUp) / modulus, Math.max(0, rounds));
        int v = variable(Math.min(reach, mostDown) / modulus, Math.max(0, -rounds - free));
        sum.addVars(z).addCoeffs(modulus).addVars(u).addCoeffs(-modulus);
        sum.addVars(v).addCoeffs(modulus);
        raising.addVars(z).addCoeffs(residue).addVars(u).addCoeffs(-modulus);
        model
            .addConstraintsBuilder()
            .setLinear(raising.addDomain(residue).addDomain(Long.MAX_VALUE));
      }
      model.addConstraintsBuilder().setLinear(sum.addDomain(residue).addDomain(residue));
    }
  }
}
