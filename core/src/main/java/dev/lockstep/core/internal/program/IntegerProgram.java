package dev.lockstep.core.internal.program;

import static dev.lockstep.core.internal.input.Input.require;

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
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;

/** The integer program over every set of a family, solved by CP-SAT; see {@link CpSatModel}. */
public final class IntegerProgram implements Stepwise {
  /**
   * Less work does not pay for loading OR-Tools and building the model: at least, and for each set.
   */
  private static final long LEAST_WORK = 50 * Step.MILLI;

  /** Branch and bound proves most of the locks that it takes sooner than OR-Tools is loaded. */
  private static final long WORK_BESIDE_TREE = 250 * Step.MILLI;

  private static final long LEAST_WORK_A_SET = 10_000;
  private static final double WORK_A_DETERMINISTIC_SECOND = 500 * Step.MILLI;

  @Override
  public String name() {
    return "program";
  }

  @Override
  public Set<Feature> features() {
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return OrTools.isPresent()
        ? Equations.objection(problem)
        : Optional.of("it needs com.google.ortools:ortools-java on the class path");
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    DialByDial.ensurePlan(problem, agenda.attempt());
    boolean waits = problem.objectionOf(Solvers.branch()).isEmpty();
    long least =
        Math.max(waits ? WORK_BESIDE_TREE : LEAST_WORK, LEAST_WORK_A_SET * agenda.model().count());
    AtomicBoolean goesOn = new AtomicBoolean(true);
    agenda.add(
        new Restarts(
            name(),
            Step.Kind.PROOF,
            best -> goesOn.get() ? least : Step.NEVER,
            slice -> {
              Attempt attempt = slice.attempt();
              double seconds = slice.work() / WORK_A_DETERMINISTIC_SECOND;
              goesOn.set(
                  slice
                      .model()
                      .equations(Limits.MODEL_TERMS.max(), attempt::isOver)
                      .map(equations -> solve(problem, equations, seconds, attempt, slice::spend))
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
    Model model = new Model(problem);
    if (!attempt.best().hasPlan()) {
      Elimination.decide(model, attempt);
    }
    Optional<Equations> equations = model.equations(Limits.MODEL_TERMS.max(), attempt::isOver);
    require(
        equations.isPresent() || attempt.isOver(),
        "solver program cannot take this lock: its model has more than %s terms",
        Limits.MODEL_TERMS.max());
    equations.ifPresent(
        system -> solve(problem, system, Double.POSITIVE_INFINITY, attempt, spent -> {}));
  }

  /** Runs CP-SAT for so many of its deterministic seconds; true if a longer run could do more. */
  @CanIgnoreReturnValue
  private static boolean solve(
      Problem problem, Equations equations, double work, Attempt attempt, LongConsumer spend) {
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
    response.ifPresent(
        ended -> spend.accept((long) (WORK_A_DETERMINISTIC_SECOND * ended.getDeterministicTime())));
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
