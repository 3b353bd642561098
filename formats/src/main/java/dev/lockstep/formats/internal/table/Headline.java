package dev.lockstep.formats.internal.table;

import dev.lockstep.core.Ending;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.Display;
import java.util.Optional;

/** An answer in one line: what it costs, and what is proved. */
public final class Headline {
  private Headline() {}

  public static String of(Solution solution, Rules rules, Display display) {
    Style style = solution.status() == Status.OPTIMAL ? Style.GREEN : Style.YELLOW;
    return Style.BOLD.on(display, result(solution, rules))
        + " ("
        + style.on(display, proof(solution))
        + ")";
  }

  /** How many cheapest plans there are, if that was asked and their cost is proved. */
  public static Optional<String> ofPlans(Solution solution) {
    return solution
        .cheapestPlans()
        .filter(listed -> solution.status() == Status.OPTIMAL)
        .map(
            listed ->
                (listed.complete() ? "exactly " : "at least ")
                    + Terms.count(listed.plans().size(), "cheapest plan"));
  }

  private static String result(Solution solution, Rules rules) {
    if (!solution.hasPlan()) {
      return solution.status() == Status.INFEASIBLE ? "no plan exists" : "no plan found";
    }
    long rotations = Turns.rotations(rules, solution.plan());
    String cost = rotations == solution.cost() ? "" : "cost " + solution.cost() + " in ";
    return cost + Terms.count(rotations, "rotation");
  }

  private static String proof(Solution solution) {
    String bound = "lower bound " + solution.lowerBound() + cause(solution.ending());
    return switch (solution.status()) {
      case OPTIMAL -> "optimal";
      case INFEASIBLE -> "proved";
      case FEASIBLE -> "not proved optimal: " + bound;
      case UNKNOWN -> "none ruled out: " + bound;
    };
  }

  private static String cause(Ending ending) {
    return ending == Ending.OUT_OF_TIME
        ? ", time limit reached"
        : ending == Ending.INTERRUPTED ? ", interrupted" : "";
  }
}
