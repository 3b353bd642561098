package dev.lockstep.core.internal.program;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.search.DialByDial;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The integer program over every set of a family, solved by CP-SAT; see {@link CpSatModel}. */
public final class IntegerProgram implements Solver {
  private final double work;

  /** The equations, if the caller has them and has tried elimination. */
  private final @Nullable Equations given;

  /** The program that runs until it has a proof, or the attempt ends. */
  public IntegerProgram() {
    this(Double.POSITIVE_INFINITY);
  }

  /** The program that also stops after so many of CP-SAT's deterministic seconds. */
  public IntegerProgram(double work) {
    this(work, null);
  }

  public IntegerProgram(double work, @Nullable Equations given) {
    this.work = work;
    this.given = given;
  }

  @Override
  public String name() {
    return "program";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.GEARS, Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return OrTools.isPresent()
        ? Equations.objection(problem)
        : Optional.of("it needs com.google.ortools:ortools-java on the class path");
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (given != null) {
      solve(problem, given, attempt);
      return;
    }
    DialByDial.ensurePlan(problem, attempt);
    if (attempt.isOver()) {
      return;
    }
    SetList.of(problem, attempt)
        .ifPresent(
            sets -> {
              if (!attempt.best().hasPlan()) {
                Elimination.decide(problem, sets, attempt);
              }
              Optional<Equations> equations = Equations.of(problem, sets, attempt::isOver);
              require(
                  equations.isPresent() || attempt.isOver() || Double.isFinite(work),
                  "solver program cannot take this lock: its model has more than %s terms",
                  Limits.MODEL_TERMS.max());
              equations.ifPresent(system -> solve(problem, system, attempt));
            });
  }

  private void solve(Problem problem, Equations equations, Attempt attempt) {
    if (attempt.isOver()) {
      return;
    }
    Solution before = attempt.best();
    CpSatModel model = new CpSatModel(problem, equations, before);
    Optional<CpModelProto> built = model.build(attempt::isOver);
    if (built.isEmpty()) {
      return;
    }
    Consumer<IntToLongFunction> offer =
        value -> attempt.offer(equations.sets.plan(problem, set -> CpSatModel.turns(set, value)));
    long ceiling = model.ceiling();
    LongConsumer prove =
        bound -> {
          // Without a plan in the model, a bound may be the mark of a false INFEASIBLE.
          long whole = Math.min(ceiling, bound);
          Solution now = attempt.best();
          if (now.hasPlan() && whole <= now.cost()) {
            attempt.proveBound(whole, () -> explain(equations, whole));
          }
        };
    Optional<CpSolverResponse> response = new CpSat(offer, prove).run(built.get(), work, attempt);
    switch (response.map(CpSolverResponse::getStatus).orElse(CpSolverStatus.UNKNOWN)) {
      case OPTIMAL, FEASIBLE -> {
        offer.accept(response.orElseThrow()::getSolution);
        // Its bound as a double is inexact past 2^53.
        prove.accept(response.orElseThrow().getInnerObjectiveLowerBound());
      }
      case INFEASIBLE -> {
        if (!before.hasPlan() && model.coversEveryPlan()) {
          attempt.proveInfeasible(
              () -> Explanation.of("The integer program over every set has no solution."));
        }
      }
      default -> {
        // UNKNOWN proves nothing; MODEL_INVALID means that its sums could overflow.
      }
    }
  }

  private static Explanation explain(Equations equations, long bound) {
    return Explanation.of(
        ("The lock was written as an integer program: the unknowns are how often each of the %s"
                + " sets turns up and down, and %s equations say that the lock opens. The solver"
                + " CP-SAT of OR-Tools proved that no solution costs less than %s.")
            .formatted(equations.sets.size(), equations.wanted.length, bound));
  }
}
