package dev.lockstep.core.internal.auto;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.algebra.Pivoting;
import dev.lockstep.core.internal.guided.SuccessiveHalving;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Optional;
import java.util.Set;

/** The methods that need nothing but a list of the family's sets, which they share. */
final class ListedSets implements Stepwise {
  /** With more sets than this beyond the number of dials, there are too many plans to list. */
  private static final int MOST_SPARE_SETS = 40;

  /**
   * Of a family that is too large to list, the search takes about so many of the narrowest sets.
   */
  private static final long NARROW_SETS = 500_000;

  /** With more for each dial, the sets grow too long for the tables. */
  private static final long NARROW_SETS_A_DIAL = 50;

  @Override
  public String name() {
    return "sets";
  }

  @Override
  public Set<Feature> features() {
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    Model model = agenda.model();
    if (model.count() > Limits.SETS.max()) {
      if (!agenda.hasOwnSteps() && !StandIn.searchesFor(problem)) {
        narrowSets(model)
            .map(
                narrow ->
                    new Once(
                        name(),
                        Elimination.listingWork(narrow),
                        slice ->
                            SuccessiveHalving.chains(narrow, slice.attempt()::isOver)
                                .forEach(slice::add)))
            .ifPresent(agenda::add);
      }
      return;
    }
    boolean decides =
        model.count() <= problem.shape().size() + MOST_SPARE_SETS
            || !agenda.attempt().best().hasPlan();
    if (decides) {
      new Elimination().open(problem, agenda);
    }
    // Beside the family's own steps, the list mostly serves searches that do no better than those.
    Step.Kind kind = agenda.hasOwnSteps() ? Step.Kind.SEARCH : Step.Kind.DECISIVE;
    agenda.add(new Once(name(), kind, Elimination.listingWork(model), ListedSets::list));
  }

  /** Lists the sets, and adds the steps that work on them. */
  private static void list(Slice slice) {
    Model model = slice.model();
    Attempt attempt = slice.attempt();
    SetList sets = model.sets(attempt::isOver).orElse(null);
    if (sets != null) {
      Parts.step(model.problem(), sets).ifPresent(slice::add);
      SuccessiveHalving.chains(model, attempt::isOver).forEach(slice::add);
      Pivoting.step(model.problem(), sets).ifPresent(slice::add);
    }
  }

  /**
   * A plan of some sets is a plan, so the search needs no whole list. But it loses to one that has
   * all.
   */
  private static Optional<Model> narrowSets(Model model) {
    Problem problem = model.problem();
    long most = Math.min(NARROW_SETS, NARROW_SETS_A_DIAL * problem.shape().size());
    int width = 1;
    while (width < problem.rules().maxWidth()
        && problem.family().count(problem.shape(), width + 1) <= most) {
      width++;
    }
    return width == 1 ? Optional.empty() : Optional.of(model.upToWidth(width));
  }
}
