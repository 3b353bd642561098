package dev.lockstep.core.internal.plans;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.CheapestPlans;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.branch.Ties;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.program.Enumeration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the other cheapest plans of a solved lock, and for one more than is wanted, so that it
 * can tell whether that is all.
 *
 * <p>Where the plans of any cost are few, as in Lights Out, {@link Elimination} visits them.
 * Otherwise {@link Exchanges} fill the list if they can. The rest are {@link Ties} in branch and
 * bound; where that does not apply, as for flicks, CP-SAT's {@link Enumeration} finds them.
 */
public final class PlanSearch {
  /**
   * What the search found.
   *
   * @param note why the list may not be all; null if it is
   */
  public record Found(List<Plan> plans, @Nullable String note) {
    public CheapestPlans cheapest() {
      return new CheapestPlans(Collections.unmodifiableList(plans), note == null);
    }
  }

  private PlanSearch() {}

  /** Up to so many plans of the solution's cost, found before an attempt of its own is over. */
  public static Found of(Model model, Solution solution, int most, Attempt attempt) {
    List<Plan> own = solution.hasPlan() ? List.of(solution.plan()) : List.of();
    if (solution.status() == Status.INFEASIBLE || (solution.hasPlan() && solution.cost() == 0)) {
      return new Found(own, null);
    }
    if (solution.status() != Status.OPTIMAL) {
      return new Found(own, "The least cost is not proved, so the cheapest plans are not listed.");
    }
    if (model.count() > Limits.SETS.max()) {
      return cutShort(
          own, "the lock has more than the " + Limits.SETS.max() + " sets that can be listed");
    }
    Problem problem = model.problem();
    Equations equations = model.equations(Elimination.MOST_TERMS, attempt::isOver).orElse(null);
    if (equations == null) {
      return cutShort(own, obstacle(problem, attempt));
    }
    PlanList plans = new PlanList(problem, equations.sets, solution.plan(), most);
    BooleanSupplier goesOn = () -> !plans.overflowed() && !attempt.isOver();
    boolean all =
        Elimination.visitAsCheap(problem, equations, solution.plan(), plans::take, attempt);
    if (!all && goesOn.getAsBoolean()) {
      new Exchanges(problem, equations, plans).search(attempt);
    }
    if (!all && goesOn.getAsBoolean()) {
      all = Ties.visit(model, solution.cost(), plans::take, attempt);
    }
    if (!all && goesOn.getAsBoolean()) {
      all = Enumeration.visit(problem, equations, solution, plans::take, attempt);
    }
    if (!plans.overflowed()) {
      return all ? new Found(plans, null) : cutShort(plans, obstacle(problem, attempt));
    }
    return new Found(
        plans,
        "There %s more than %s%s."
            .formatted(
                plans.size() == 1 ? "is" : "are",
                Terms.count(plans.size(), "cheapest plan"),
                plans.size() == most
                    ? ""
                    : ", but a list ends at " + PlanList.MOST_MOVES + " moves"));
  }

  private static Found cutShort(List<Plan> plans, String why) {
    return new Found(plans, "There may be more cheapest plans: " + why + ".");
  }

  private static String obstacle(Problem problem, Attempt attempt) {
    if (attempt.isOver()) {
      return Thread.currentThread().isInterrupted()
          ? "the search for them was interrupted"
          : "the time limit was reached";
    }
    return "the integer program cannot list them, as "
        + problem
            .objectionOf(Solvers.program())
            .orElse("it would have too many terms, or too many turns of a set");
  }
}
