package dev.lockstep.analysis.internal.measures;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Budget;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Limits;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.natives.NativeCall;
import dev.lockstep.core.internal.natives.NativeLinearSolver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * D-variation as a linear program for OR-Tools' GLOP: an equation for each cell, and for each set
 * one variable for raising it and one for lowering it.
 *
 * <p>A family of boxes has its equations written on mixed differences, where a box touches only its
 * corners.
 */
public final class LinearProgram {

  private final Shape shape;
  private final SetList sets;
  private final Rules rules;
  private final NativeLinearSolver glop = new NativeLinearSolver();
  private final boolean onDifferences;

  private LinearProgram(Shape shape, SetList sets, Rules rules) {
    this.shape = shape;
    this.sets = sets;
    this.rules = rules;

    this.onDifferences =
        IntStream.range(0, sets.size()).allMatch(set -> sets.get(set) instanceof DialSet.Box);
  }

  public static Optional<String> objection(Shape shape, RotationFamily family, Rules rules) {
    long most = Limits.MODEL_SETS.max();
    if (shape.size() > most || family.count(shape, rules.maxWidth()) > most) {
      return Optional.of(
          "the linear program stops at %s sets or cells, and family %s has more on shape %s"
              .formatted(most, family.name(), shape));
    }
    return Optional.empty();
  }

  /** The optimum, infinite if there is no solution; empty if stopped first. */
  public static OptionalDouble solve(
      Shape shape, double[] function, RotationFamily family, Rules rules, Budget budget) {
    long started = System.nanoTime();
    BooleanSupplier stop =
        () ->
            Thread.currentThread().isInterrupted()
                || System.nanoTime() - started >= budget.timeLimit().toNanos();
    // The constant is free, and the solver's tolerances suit values within ±1.
    double[] values = function.clone();
    double first = values[0];
    double scale = Arrays.stream(values).map(value -> Math.abs(value - first)).max().orElse(0);
    if (scale == 0) {
      return OptionalDouble.of(0);
    }
    Arrays.setAll(values, cell -> (values[cell] - first) / scale);
    Optional<SetList> sets = SetList.of(shape, family, rules, stop);
    if (sets.isEmpty() || stop.getAsBoolean()) {
      return OptionalDouble.empty();
    }
    LinearProgram program = new LinearProgram(shape, sets.get(), rules);
    OptionalDouble least =
        NativeCall.run(stop, () -> program.solve(values), program.glop::cancel)
            .orElse(OptionalDouble.empty());
    return least.isEmpty() ? least : OptionalDouble.of(scale * least.getAsDouble());
  }

  private OptionalDouble solve(double[] values) {
    try (glop) {
      MPSolver solver = glop.open("GLOP");
      if (!build(solver, onDifferences ? differences(values) : values)) {
        return OptionalDouble.empty();
      }
      MPSolver.ResultStatus status = solver.solve();
      if (status == MPSolver.ResultStatus.OPTIMAL) {
        return OptionalDouble.of(solver.objective().value());
      }
      if (glop.isCancelled()) {
        return OptionalDouble.empty();
      }
      require(
          status == MPSolver.ResultStatus.INFEASIBLE,
          "the linear program lost its precision (%s); round the values or the costs",
          status);
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
  }

  private boolean build(MPSolver solver, double[] wanted) {
    MPConstraint[] equations = new MPConstraint[wanted.length];
    Arrays.setAll(equations, cell -> solver.makeConstraint(wanted[cell], wanted[cell]));
    MPVariable constant = solver.makeNumVar(-MPSolver.infinity(), MPSolver.infinity(), "");
    column(DialSet.box(0, shape.size() - 1))
        .forEach((cell, entry) -> equations[cell].setCoefficient(constant, entry));
    long terms = 0;
    for (int set = 0; set < sets.size(); set++) {
      if (glop.isCancelled()) {
        return false;
      }
      Map<Integer, Integer> column = column(sets.get(set));
      terms += column.size();
      require(
          terms <= Limits.MODEL_TERMS.max(),
          "cannot find the D-variation: the linear program stops at %s coefficients",
          Limits.MODEL_TERMS.max());
      for (int sign : new int[] {1, -1}) {
        if (rules.direction().allows(sign)) {
          MPVariable amount = solver.makeNumVar(0, MPSolver.infinity(), "");
          solver.objective().setCoefficient(amount, (double) sets.cost(set));
          column.forEach((cell, entry) -> equations[cell].setCoefficient(amount, sign * entry));
        }
      }
    }
    return true;
  }

  /** The non-zero entries of a set, by cell. */
  private Map<Integer, Integer> column(DialSet set) {
    Map<Integer, Integer> entries = new LinkedHashMap<>();
    if (onDifferences && set instanceof DialSet.Box box) {
      addCorners(box, 0, 0, 1, entries);
      entries.values().removeIf(entry -> entry == 0);
    } else {
      set.listed(shape).dials().forEach(cell -> entries.put(cell, 1));
    }
    return entries;
  }

  private void addCorners(
      DialSet.Box box, int axis, int cell, int sign, Map<Integer, Integer> entries) {
    if (axis == shape.axes()) {
      entries.merge(cell, sign, Integer::sum);
      return;
    }
    int from = shape.coordinate(box.first(), axis);
    int past = shape.coordinate(box.last(), axis) + 1;
    addCorners(box, axis + 1, cell + from * shape.stride(axis), sign, entries);
    if (past < shape.length(axis)) {
      addCorners(box, axis + 1, cell + past * shape.stride(axis), -sign, entries);
    }
    if (from >= past) {
      addCorners(box, axis + 1, cell, sign, entries);
    }
  }

  private double[] differences(double[] values) {
    for (int axis = 0; axis < shape.axes(); axis++) {
      for (int cell = values.length - 1; cell >= 0; cell--) {
        if (shape.coordinate(cell, axis) > 0) {
          values[cell] -= values[cell - shape.stride(axis)];
        }
      }
    }
    return values;
  }
}
