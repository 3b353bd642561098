package dev.lockstep.core.internal.auto;

import com.google.common.base.Suppliers;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.algebra.Pivoting;
import dev.lockstep.core.internal.leftover.TableRace;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Standing;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The methods that need nothing but a list of the family's sets, which they share. */
final class ListedSets implements Stepwise {
  /** With more sets than this beyond the number of dials, there are too many plans to list. */
  private static final int MOST_SPARE_SETS = 40;

  /** About the work to list a set and write it into a table. */
  private static final long WORK_A_SET = 1000;

  /**
   * Beside searches that were made for the family, these wait for so many times the work of the
   * list.
   */
  private static final long PATIENCE = 32;

  /**
   * Of a family that is too large to list, the search takes about so many of the narrowest sets.
   */
  private static final long NARROW_SETS = 500_000;

  /** With more for each dial, the sets grow too long for the tables. */
  private static final long NARROW_SETS_A_DIAL = 50;

  @Override
  public String name() {
    return "elimination";
  }

  @Override
  public Set<Feature> features() {
    return Lineup.ALL_FEATURES;
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    RotationFamily family = problem.family();
    int width = problem.rules().maxWidth();
    long count = family.count(problem.shape(), width);
    boolean ownSearch = Stepwise.searches(problem);
    if (count > Limits.SETS.max()) {
      return ownSearch || StandIn.searchesFor(problem) ? List.of() : narrowSets(problem, attempt);
    }
    Supplier<Optional<SetList>> sets = Suppliers.memoize(() -> SetList.of(problem, attempt));
    List<Step> steps = new ArrayList<>();
    boolean mayBeFewPlans = count <= problem.shape().size() + MOST_SPARE_SETS;
    if (!attempt.best().hasPlan() || mayBeFewPlans) {
      sets.get().ifPresent(list -> steps.addAll(Elimination.decide(problem, list, attempt)));
    }
    if (!ownSearch && !attempt.isOver()) {
      // Every method does better on the parts than on the whole, so they get all the time.
      sets.get().flatMap(list -> Parts.of(problem, list)).ifPresent(attempt::delegate);
    }
    Standing standing =
        ownSearch
            ? new Standing(true, PATIENCE * (Step.MILLI + WORK_A_SET * count))
            : Standing.ALONE;
    steps.addAll(TableRace.chains(problem, sets, standing, attempt::isOver));
    steps.addAll(Pivoting.steps(problem, sets, count, standing));
    return steps;
  }

  /**
   * A plan of some sets is a plan, so the search needs no whole list. But it loses to one that has
   * all.
   */
  private static List<Step> narrowSets(Problem problem, Attempt attempt) {
    long most = Math.min(NARROW_SETS, NARROW_SETS_A_DIAL * problem.shape().size());
    int width = 1;
    while (width < problem.rules().maxWidth()
        && problem.family().count(problem.shape(), width + 1) <= most) {
      width++;
    }
    Rules narrow = problem.rules().withMaxWidth(width);
    return width == 1
        ? List.of()
        : TableRace.chains(
            problem,
            () -> SetList.of(problem.shape(), problem.family(), narrow, attempt::isOver),
            Standing.ALONE,
            attempt::isOver);
  }
}
