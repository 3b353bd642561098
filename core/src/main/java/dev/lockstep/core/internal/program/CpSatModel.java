package dev.lockstep.core.internal.program;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableLongArray;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.Turns;
import java.math.RoundingMode;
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
 *
 * <p>Where a rotation may have K steps, each count is at most K times a count of rotations, and
 * those are what costs.
 */
final class CpSatModel {
  /** CP-SAT refuses a model unless each sum, with every count at its largest, fits a long. */
  private static final double MOST_SUM = 0x1p62 * 0.99;

  private final Problem problem;
  private final Equations equations;
  private final TurnLimits limits;

  /** No count goes above this. */
  private final long room;

  private final long ceiling;
  private final long @Nullable [] held;
  private final CpModelProto.Builder model = CpModelProto.newBuilder();
  private final ImmutableLongArray.Builder hint = ImmutableLongArray.builder();

  /** Models every plan up to the cost of the best one known, and starts from that. */
  CpSatModel(Problem problem, Equations equations, Solution best) {
    this.problem = problem;
    this.equations = equations;
    this.limits = new TurnLimits(problem, equations);
    this.room = room();
    boolean holds = best.hasPlan() && best.cost() <= room;
    this.ceiling = holds ? best.cost() : room;
    long[] turns = holds ? equations.turnsOf(problem, best.plan()) : null;
    this.held =
        turns != null
                && IntStream.range(0, turns.length)
                    .allMatch(
                        set -> Math.abs(turns[set]) <= mostTurns(set, Long.signum(turns[set])))
            ? turns
            : null;
  }

  /** A high ceiling under which nothing overflows. */
  private long room() {
    long limit = 1L << 62;
    for (double sum = largestSum(limit); sum > MOST_SUM; sum = largestSum(limit)) {
      limit = (long) (limit * Math.min(0.5, MOST_SUM / sum));
    }
    return limit;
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
        long most = Math.min(limit, turnsWithin(limit, set, sign));
        sum += Math.max((double) cost * problem.rules().rotations(most), 4 * terms * most);
      }
    }
    return sum;
  }

  /** Plans that cost more than this may be left out, so no greater bound is proved. */
  long ceiling() {
    boolean cut =
        IntStream.range(0, equations.sets.size())
            .anyMatch(
                set ->
                    Math.max(turnsWithin(ceiling, set, 1), turnsWithin(ceiling, set, -1)) > room);
    return cut ? Math.min(ceiling, problem.rules().rotations(room)) : ceiling;
  }

  /** Whether the model has a solution if there is any plan at all. */
  boolean coversEveryPlan() {
    long dearest = 0;
    for (int set = 0; set < equations.sets.size(); set++) {
      long turns = Math.max(limits.most(set, 1), limits.most(set, -1));
      dearest =
          LongMath.saturatedAdd(
              dearest,
              LongMath.saturatedMultiply(
                  problem.rules().rotations(turns), equations.sets.cost(set)));
    }
    return dearest < ceiling();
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
        long most = mostTurns(set, sign);
        long value = held == null ? 0 : Math.max(0, sign * held[set]);
        int count = variable(most, value);
        if (problem.rules().maxSteps() == 1) {
          model.getObjectiveBuilder().addVars(count).addCoeffs(equations.sets.cost(set));
        }
        for (int i = equations.starts[set]; most > 0 && i < equations.starts[set + 1]; i++) {
          rows[equations.rows[i]].add(count, (long) sign * equations.coefficients[i], most, value);
        }
      }
    }
    if (problem.rules().maxSteps() > 1) {
      countRotations();
    }
    for (int row = 0; row < rows.length; row++) {
      if (row % 256 == 255 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      rows[row].require(row);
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

  /** Adds a count of rotations for each count of turns, all of which must be in the model. */
  private void countRotations() {
    Rules rules = problem.rules();
    for (int count = 0; count < 2 * equations.sets.size(); count++) {
      int sign = count % 2 == 0 ? 1 : -1;
      long most = mostTurns(count / 2, sign);
      long value = held == null ? 0 : Math.max(0, sign * held[count / 2]);
      int rotations = variable(rules.rotations(most), rules.rotations(value));
      model.getObjectiveBuilder().addVars(rotations).addCoeffs(equations.sets.cost(count / 2));
      model
          .addConstraintsBuilder()
          .getLinearBuilder()
          .addVars(rotations)
          .addCoeffs(Math.max(1, Math.min(most, rules.maxSteps())))
          .addVars(count)
          .addCoeffs(-1)
          .addDomain(0)
          .addDomain(Long.MAX_VALUE);
    }
  }

  private long mostTurns(int set, int sign) {
    return Math.min(room, turnsWithin(ceiling, set, sign));
  }

  /** How far a set may have to turn in a plan of at most this cost. */
  private long turnsWithin(long cost, int set, int sign) {
    long paidFor =
        LongMath.saturatedMultiply(cost / equations.sets.cost(set), problem.rules().maxSteps());
    return Math.min(limits.most(set, sign), paidFor);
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

    /** A row that is not right yet needs some rotations, however far each of them goes. */
    private void requireRotations(long distance) {
      LinearConstraintProto.Builder rotations = model.addConstraintsBuilder().getLinearBuilder();
      sum.getVarsList()
          .forEach(count -> rotations.addVars(count + 2 * equations.sets.size()).addCoeffs(1));
      long turns = LongMath.divide(distance, steepest, RoundingMode.CEILING);
      rotations.addDomain(problem.rules().rotations(turns)).addDomain(Long.MAX_VALUE);
    }

    void require(int row) {
      long residue = equations.wanted[row];
      long modulus = problem.lock().wraps() ? problem.lock().modulus(row) : Turns.ENDLESS;
      long maxSteps = problem.rules().maxSteps();
      if (maxSteps > 1 && residue != 0 && steepest > 0) {
        requireRotations(Math.abs(Turns.shortest(modulus, Direction.BOTH, residue)));
      }
      if (problem.lock().wraps()) {
        long reach =
            LongMath.saturatedMultiply(LongMath.saturatedMultiply(steepest, maxSteps), ceiling);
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
