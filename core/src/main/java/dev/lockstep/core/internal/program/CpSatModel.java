package dev.lockstep.core.internal.program;

import com.google.common.math.LongMath;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.matrix.Equations;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link StrongModel} for CP-SAT: within 64 bits, and starting from the best plan known. */
final class CpSatModel {
  /** CP-SAT refuses a model unless each sum, with every count at its largest, fits a long. */
  private static final double MOST_SUM = 0x1p62 * 0.99;

  private final Problem problem;
  private final Equations equations;
  private final TurnLimits limits;
  private final int slack;

  /** No count goes above this. */
  private final long room;

  private final long ceiling;
  private final long @Nullable [] held;

  /** Models every plan up to the cost of the best one known, and starts from that. */
  CpSatModel(Problem problem, Equations equations, Solution best) {
    this(problem, equations, best, 1);
  }

  /** The same, where a set may turn so many times as far as its {@link TurnLimits} say. */
  CpSatModel(Problem problem, Equations equations, Solution best, int slack) {
    this.slack = slack;
    this.problem = problem;
    this.equations = equations;
    this.limits = new TurnLimits(problem, equations);
    this.room = room();
    boolean holds = best.hasPlan() && best.cost() <= room;
    this.ceiling = holds ? best.cost() : room;
    long[] turns = holds ? equations.sets.turnsOf(problem, best.plan()) : null;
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
    return limits.dearest() < ceiling();
  }

  /** The signed turns of a set, given the value of each variable. */
  static long turns(int set, IntToLongFunction value) {
    return value.applyAsLong(2 * set) - value.applyAsLong(2 * set + 1);
  }

  /** The model; empty if stopped. */
  Optional<CpModelProto> build(BooleanSupplier stop) {
    return StrongModel.of(
            problem,
            equations,
            count -> mostTurns(count / 2, StrongModel.sign(count)),
            count -> held == null ? 0 : Math.max(0, StrongModel.sign(count) * held[count / 2]),
            ceiling,
            stop)
        .flatMap(strong -> write(strong, stop));
  }

  private Optional<CpModelProto> write(StrongModel strong, BooleanSupplier stop) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    for (StrongModel.Variable variable : strong.variables) {
      int number = model.getVariablesCount();
      model.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(variable.most()));
      if (variable.cost() > 0) {
        model.getObjectiveBuilder().addVars(number).addCoeffs(variable.cost());
      }
      if (held != null) {
        model.getSolutionHintBuilder().addVars(number).addValues(variable.known());
      }
    }
    model.getObjectiveBuilder().addDomain(0).addDomain(ceiling);
    for (StrongModel.Constraint constraint : strong.constraints) {
      if (model.getConstraintsCount() % 256 == 255 && stop.getAsBoolean()) {
        return Optional.empty();
      }
      LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
      Terms terms = constraint.terms();
      for (int term = 0; term < terms.size(); term++) {
        sum.addVars(terms.number(term)).addCoeffs(terms.coefficient(term));
      }
      sum.addDomain(constraint.value())
          .addDomain(constraint.exact() ? constraint.value() : Long.MAX_VALUE);
      model.addConstraintsBuilder().setLinear(sum);
    }
    return Optional.of(model.build());
  }

  private long mostTurns(int set, int sign) {
    return Math.min(room, turnsWithin(ceiling, set, sign));
  }

  /** How far a set may have to turn in a plan of at most this cost. */
  private long turnsWithin(long cost, int set, int sign) {
    long paidFor =
        LongMath.saturatedMultiply(cost / equations.sets.cost(set), problem.rules().maxSteps());
    return Math.min(LongMath.saturatedMultiply(slack, limits.most(set, sign)), paidFor);
  }
}
