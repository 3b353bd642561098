package dev.lockstep.core.internal.program;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The integer program over every set of a family, solved by CP-SAT; see {@link CpSatModel}. */
public final class IntegerProgram implements Stepwise {
  /**
   * Less work does not pay for loading OR-Tools and building the model: at least, and for each set.
   */
  private static final long LEAST_WORK = 50 * Step.MILLI;

  private static final long LEAST_WORK_A_SET = 10_000;
  private static final double WORK_A_DETERMINISTIC_SECOND = 500 * Step.MILLI;

  /**
   * The gap that CP-SAT is likely to close, and the sets among which: with wrap-around and without.
   */
  private static final double SMALL_GAP = 4;

  private static final double FEW_SETS = 4000;
  private static final double FEW_SETS_WITHOUT_WRAP = 25_000;

  @Override
  public String name() {
    return "program";
  }

  @Override
  public Set<Feature> features() {
    return Lineup.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return OrTools.isPresent()
        ? Equations.objection(problem)
        : Optional.of("it needs com.google.ortools:ortools-java on the class path");
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    double few = problem.lock().wraps() ? FEW_SETS : FEW_SETS_WITHOUT_WRAP;
    // Against worse odds it takes a smaller part of its share.
    ToDoubleFunction<Solution> odds =
        best ->
            best.hasPlan()
                ? Math.max(1, sets / few)
                    * Doubles.constrainToRange((best.cost() - best.lowerBound()) / SMALL_GAP, 1, 32)
                : 1;
    AtomicBoolean spent = new AtomicBoolean();
    Supplier<Optional<Equations>> written =
        Suppliers.memoize(
            () ->
                SetList.of(problem, attempt)
                    .flatMap(list -> Equations.of(problem, list, attempt::isOver)));
    return List.of(
        new Restarts(
            name(),
            best ->
                spent.get()
                    ? Step.NEVER
                    : (long)
                        (odds.applyAsDouble(best) * Math.max(LEAST_WORK, LEAST_WORK_A_SET * sets)),
            shift -> {
              Attempt part = shift.attempt();
              double seconds =
                  shift.work() / odds.applyAsDouble(part.best()) / WORK_A_DETERMINISTIC_SECOND;
              spent.set(
                  !written
                      .get()
                      .map(equations -> solve(problem, equations, seconds, part))
                      .orElse(false));
            }));
  }

  /** Chosen by name, it makes one run, until it has a proof or the attempt ends. */
  @Override
  public void solve(Problem problem, Attempt attempt) {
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
                  equations.isPresent() || attempt.isOver(),
                  "solver program cannot take this lock: its model has more than %s terms",
                  Limits.MODEL_TERMS.max());
              equations.ifPresent(
                  system -> solve(problem, system, Double.POSITIVE_INFINITY, attempt));
            });
  }

  /** Runs CP-SAT for so many of its deterministic seconds; true if a longer run could do more. */
  @CanIgnoreReturnValue
  private static boolean solve(Problem problem, Equations equations, double work, Attempt attempt) {
    if (attempt.isOver()) {
      return false;
    }
    Solution before = attempt.best();
    CpSatModel model = new CpSatModel(problem, equations, before);
    Optional<CpModelProto> built = model.build(attempt::isOver);
    if (built.isEmpty()) {
      return false;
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
            attempt.proveBound(whole, Simplest.or(problem, whole, () -> explain(equations, whole)));
          }
        };
    Optional<CpSolverResponse> response = new CpSat(offer, prove).run(built.get(), work, attempt);
    CpSolverStatus status =
        response.map(CpSolverResponse::getStatus).orElse(CpSolverStatus.UNKNOWN);
    switch (status) {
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
        // UNKNOWN proves nothing, and a model is invalid only if its sums could overflow.
      }
    }
    return status == CpSolverStatus.FEASIBLE || status == CpSolverStatus.UNKNOWN;
  }

  private static Explanation explain(Equations equations, long bound) {
    return Explanation.of(
        ("The lock was written as an integer program: the unknowns are how often each of the %s"
                + " sets turns up and down, and %s equations say that the lock opens. The solver"
                + " CP-SAT of OR-Tools proved that no plan costs less than %s.")
            .formatted(equations.sets.size(), equations.wanted.length, bound));
  }
}
