package dev.lockstep.core.internal.auto;

import com.google.common.collect.Iterators;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.boxsolvers.RankBound;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Portfolio;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What runs on a lock: its family's own solvers, and then the general ones, which are listed here.
 */
public final class AutoSolver implements Solver {
  public static final Solver INSTANCE = new AutoSolver();

  /** Made only when their turn comes, so that a lock that its family settles pays nothing. */
  private static final class General implements Iterable<Solver> {
    @Override
    public Iterator<Solver> iterator() {
      return Iterators.forArray(
          // A plan that turns each dial alone, and the bound of the farthest dial.
          DialByDial.SOLVER,
          // For dials of different sizes and flicks, the family's plans for a classic lock.
          new StandIn(),
          // For boxes, a bound that suits staircases and other regular pictures.
          new RankBound(),
          // Every combination of a small lock.
          Solvers.search(),
          // Elimination, then either each separate part alone, or local search among the sets.
          new ListedSets(),
          // The linear program: a bound, and without wrap-around usually a plan that meets it.
          new PriceSolver(),
          // Branch and bound on the lift, which proves small locks.
          Solvers.branch(),
          // CP-SAT, which closes small gaps.
          Solvers.program());
    }
  }

  private AutoSolver() {}

  /** Some solvers, followed by the general ones. */
  public static Portfolio withGeneral(String name, List<Solver> own) {
    return Portfolio.of(name, own).withGeneral(new General());
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Set<Feature> features() {
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    if (problem.rules().maxSteps() > 1) {
      // Of the cheapest plans, the search finds one with the fewest steps.
      attempt.delegate(Portfolio.of(name(), List.of(Solvers.search())).upTo(0));
    }
    if (DialByDial.blocked(problem).isEmpty()) {
      List<Solver> own =
          problem.features().isEmpty() ? problem.family().solvers() : StandIn.withPlugIns(problem);
      attempt.delegate(withGeneral(name(), own));
    }
    if (!attempt.isSettled()) {
      attempt.delegate(DialByDial.SOLVER);
    }
  }

  /** Why every method is spent on a lock that is still unproved. */
  public static String whyNoMore(Problem problem, boolean hasPlan) {
    String noPlan =
        hasPlan
            ? ""
            : " Elimination found no plan: %s."
                .formatted(
                    problem
                        .objectionOf(new Elimination())
                        .orElse(
                            problem.lock().wraps() || problem.rules().direction() == Direction.BOTH
                                ? "it would hold more than "
                                    + Elimination.MOST_TERMS
                                    + " terms, or the cost would be too large to count"
                                : "it does not keep to one direction"));
    return "No method has anything more to try.%s Exhaustive search cannot take this lock: %s. Nor can the integer program: %s."
        .formatted(
            noPlan,
            problem.objectionOf(Solvers.search()).orElse("it is too large"),
            problem
                .objectionOf(Solvers.program())
                .orElse(
                    "its model would have more than "
                        + Limits.MODEL_TERMS.max()
                        + " terms, or too large numbers"));
  }
}
