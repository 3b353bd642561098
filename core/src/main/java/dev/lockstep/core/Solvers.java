package dev.lockstep.core;

import com.google.common.collect.ImmutableList;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.branch.BranchSolver;
import dev.lockstep.core.internal.input.Input;
import dev.lockstep.core.internal.plans.PlanSearch;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.core.internal.search.DialByDial;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** The solvers that work for any family, and the look-up of solvers by name. */
public final class Solvers {
  private Solvers() {}

  /** The family's own solvers first, then the general ones until the answer is proved. */
  public static Solver auto() {
    return AutoSolver.INSTANCE;
  }

  /** The OR-Tools CP-SAT integer program, for any family that can be listed. */
  public static Solver program() {
    return new IntegerProgram();
  }

  /** Branch and bound on the lift, for small locks of any family that can be listed. */
  public static Solver branch() {
    return new BranchSolver();
  }

  /** Exhaustive search through a {@link CostTable}, for small locks that wrap. */
  public static Solver search() {
    return new ExhaustiveSearch();
  }

  /**
   * A solver as a cross-check runs it. It hands nothing over to the other solvers of the family, as
   * some do when they are chosen by name, and a proof that a plug-in's gets from one is ignored. So
   * whatever it proves rests on its own method.
   *
   * @param least a lower bound that another solver has proved, if any. A solver that only searches
   *     then stops at a plan of that cost, and a plug-in's gets a tenth of the time limit more.
   */
  public static Solver alone(Solver solver, OptionalLong least) {
    return new Alone(solver, least.orElse(0));
  }

  /** Whether some solver of a family is right only if its sets are all the boxes. */
  static boolean needBoxes(RotationFamily family) {
    for (Solver solver : family.solvers()) {
      if (solver instanceof Boxes.Needed needed) {
        return (needed.boxes() == Boxes.WRAPPING) == family.isPeriodic();
      }
    }
    return false;
  }

  /** Every solver there is for a family, but {@link #auto}: its own, then the general ones. */
  public static List<Solver> of(RotationFamily family) {
    return ImmutableList.<Solver>builder()
        .addAll(family.solvers())
        .add(program(), search(), branch())
        .build();
  }

  /**
   * The solver with this name.
   *
   * @throws InvalidInputException if the family has none; the message lists those it has
   */
  public static Solver named(String name, RotationFamily family) {
    if (name.equals(auto().name())) {
      return auto();
    }
    List<Solver> solvers = of(family);
    for (Solver solver : solvers) {
      if (solver.name().equals(name)) {
        return solver;
      }
    }
    throw Input.refusal(
        "family %s has no solver '%s'; choose from auto, %s",
        family.name(), name, solvers.stream().map(Solver::name).collect(Collectors.joining(", ")));
  }

  /** Runs a solver, so that even one that is cut short leaves a plan. */
  static Solution run(Solver solver, Problem problem, Budget budget) {
    boolean chosen = !solver.equals(auto());
    Attempt attempt = new Attempt(problem, budget, solver.name(), chosen);
    try {
      Solution solution = run(solver, chosen, problem, budget, attempt);
      Attempt outer = budget.outer();
      if (outer != null) {
        outer.hear(problem, solution);
      }
      return budget.mostPlans() > 0 ? withPlans(problem, budget, solution, attempt) : solution;
    } finally {
      attempt.close();
    }
  }

  private static Solution run(
      Solver solver, boolean chosen, Problem problem, Budget budget, Attempt attempt) {
    resume(problem, budget, attempt);
    if (!chosen) {
      solver.solve(problem, attempt);
    } else if (!attempt.isSettled()
        && (solver instanceof Alone || !DialByDial.refute(problem, attempt))) {
      attempt.delegate(solver);
      Stints.Stint outer = attempt.stints().begin(DialByDial.SOLVER.name());
      DialByDial.ensurePlan(problem, attempt);
      attempt.stints().end(outer);
    }
    return attempt.finish(
        budget.wantsCertificate() ? Certifier.certify(problem, budget, attempt) : null,
        () ->
            chosen
                ? "Solver %s has nothing more to try; auto may get further."
                    .formatted(solver.name())
                : AutoSolver.whyNoMore(problem, attempt.best().hasPlan()));
  }

  /** The solve's own attempt is over once it is settled, so the search has another. */
  private static Solution withPlans(
      Problem problem, Budget budget, Solution solved, Attempt attempt) {
    Clock clock = attempt.clock();
    Attempt search =
        new Attempt(problem, budget.forPartOf(budget.outer(), clock.left()), "plans", true);
    PlanSearch.Found found = PlanSearch.of(attempt.model(), solved, budget.mostPlans(), search);
    return new Solution(solved, found.cheapest(), found.note(), clock.elapsed());
  }

  private static void resume(Problem problem, Budget budget, Attempt attempt) {
    Plan plan = budget.start();
    Certificate certificate = budget.startCertificate();
    if (plan == null && certificate == null) {
      return;
    }
    Stints.Stint outer = attempt.stints().begin("resume");
    if (plan != null) {
      problem.replay(plan);
      attempt.offer(
          Boxes.of(problem.family())
              .map(boxes -> boxes.asListed(problem.shape(), plan))
              .orElse(plan));
    }
    if (certificate != null) {
      attempt.hold(new Certificate(problem.check(certificate), certificate.prices()));
    }
    attempt.stints().end(outer);
  }
}
