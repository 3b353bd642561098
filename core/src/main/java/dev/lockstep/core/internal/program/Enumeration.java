package dev.lockstep.core.internal.program;

import com.google.common.collect.ContiguousSet;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.matrix.Equations;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;

/**
 * Every plan of the least cost, as the solutions of the {@link CpSatModel} with its cost fixed.
 *
 * <p>Without wrap-around, flicks may leave endlessly many, while the {@link TurnLimits} hold only
 * for some. If any lies beyond them, dropping turns that cancel gives one within twice the limits.
 * So the search goes that far, and is complete if it finds none there.
 */
public final class Enumeration {
  private Enumeration() {}

  /**
   * Shows the turns of each set in each plan to a visitor, until that returns false.
   *
   * @return whether it is proved that the visitor saw all
   */
  public static boolean visit(
      Problem problem,
      Equations equations,
      Solution optimal,
      Predicate<long[]> visitor,
      Attempt attempt) {
    return problem.objectionOf(new IntegerProgram()).isEmpty()
        && equations.rows.length <= Limits.MODEL_TERMS.max()
        && !attempt.isOver()
        && new Run(problem, equations, visitor).run(optimal, attempt);
  }

  /** A class of its own, so that nothing of OR-Tools is loaded unless it is there. */
  private record Run(Problem problem, Equations equations, Predicate<long[]> visitor) {
    boolean run(Solution optimal, Attempt attempt) {
      CpSatModel model =
          new CpSatModel(problem, equations, optimal, problem.lock().wraps() ? 1 : 2);
      CpModelProto built = model.build(attempt::isOver).orElse(null);
      if (built == null) {
        return false;
      }
      TurnLimits limits = new TurnLimits(problem, equations);
      AtomicBoolean within = new AtomicBoolean(model.ceiling() == optimal.cost());
      Predicate<IntToLongFunction> onSolution =
          value -> {
            long[] turns = new long[equations.sets.size()];
            for (int set = 0; set < turns.length; set++) {
              turns[set] = CpSatModel.turns(set, value);
              if (Math.abs(turns[set]) > limits.most(set, Long.signum(turns[set]))) {
                within.set(false);
              }
            }
            return visitor.test(turns);
          };
      return CpSat.enumerating(onSolution)
              .run(atCost(built, optimal.cost()), Double.POSITIVE_INFINITY, attempt)
              .filter(response -> response.getStatus() == CpSolverStatus.OPTIMAL)
              .isPresent()
          && within.get();
    }

    private CpModelProto atCost(CpModelProto built, long cost) {
      CpObjectiveProto objective = built.getObjective();
      CpModelProto.Builder model = built.toBuilder().clearObjective().clearSolutionHint();
      model
          .addConstraintsBuilder()
          .getLinearBuilder()
          .addAllVars(objective.getVarsList())
          .addAllCoeffs(objective.getCoeffsList())
          .addAllDomain(List.of(cost, cost));
      int rows = problem.lock().wraps() ? equations.wanted.length : 0;
      int past = built.getVariablesCount();
      for (int row = 0; row < rows; row++) {
        goRoundOneWay(model, past - 3 * (rows - row), equations.wanted[row] != 0);
      }
      // The lift is decided first, since the linear program is then nearly exact.
      model
          .addSearchStrategyBuilder()
          .addAllVariables(ContiguousSet.closedOpen(past, past + rows))
          .addAllVariables(ContiguousSet.closedOpen(past - 3 * rows, past));
      return model.build();
    }

    /**
     * Leaves one way to write a row's laps, or each plan would come many times. The last variables
     * of the {@link StrongModel} are back, over and under for each row.
     */
    private static void goRoundOneWay(CpModelProto.Builder model, int back, boolean mayGoBack) {
      int down = model.getVariablesCount();
      model.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(1));
      require(model, down, back + 1, 0, 0);
      require(model, down, mayGoBack ? back : back + 2, 1, Long.MAX_VALUE);
      require(model, ~down, back, 0, 0);
      require(model, ~down, back + 2, 0, 0);
    }

    private static void require(
        CpModelProto.Builder model, int literal, int variable, long least, long most) {
      model
          .addConstraintsBuilder()
          .addEnforcementLiteral(literal)
          .getLinearBuilder()
          .addVars(variable)
          .addCoeffs(1)
          .addAllDomain(List.of(least, most));
    }
  }
}
