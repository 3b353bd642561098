package dev.lockstep.core;

import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.search.Odometer;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Looks the answer up in a {@link CostTable}. */
final class ExhaustiveSearch implements Stepwise {
  /** A search of this much work is done before OR-Tools would have loaded. */
  private static final long QUICK = 50 * Step.MILLI;

  private record Key(Lock lock, RotationFamily family, Rules rules) {}

  private record Built(Key key, CostTable table) {}

  /** One table answers every lock of its kind, and batches tend to ask for the same kind again. */
  private static final AtomicReference<SoftReference<@Nullable Built>> LAST =
      new AtomicReference<>(new SoftReference<>(null));

  @Override
  public String name() {
    return "search";
  }

  @Override
  public Set<Feature> features() {
    return Lineup.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return kept(problem).isPresent()
        ? Optional.empty()
        : CostTable.objection(problem.lock(), problem.family(), problem.rules());
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    double work =
        (double) Odometer.combinations(problem.lock())
            * problem.family().count(problem.shape(), problem.rules().maxWidth());
    if (work > QUICK) {
      return List.of(new Once(name(), work, shift -> solve(problem, shift.attempt())));
    }
    solve(problem, attempt);
    return List.of();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Optional<CostTable> table = kept(problem).or(() -> build(problem, attempt));
    if (table.isEmpty()) {
      return;
    }
    int index = Odometer.indexOf(problem);
    String searched =
        "Exhaustive search went through all "
            + table.get().size()
            + " combinations, and found the cheapest way to each from the start. ";
    Optional<Plan> plan = table.get().plan(index);
    if (plan.isEmpty()) {
      attempt.proveInfeasible(
          () ->
              Elimination.invariant(problem, Budget.standard())
                  .map(invariant -> new InvariantCheck(problem, invariant).explain())
                  .orElseGet(() -> Explanation.of(searched + "There is none to the target.")));
      return;
    }
    long cost = table.get().cost(index).orElseThrow();
    attempt.offer(plan.get());
    attempt.proveBound(
        cost,
        Simplest.or(
            problem,
            cost,
            () ->
                Explanation.of(
                    searched
                        + "The way to the target costs %s. %s"
                            .formatted(cost, Terms.share(cost, 1)))));
  }

  private static Optional<CostTable> kept(Problem problem) {
    return Optional.ofNullable(Objects.requireNonNull(LAST.get()).get())
        .filter(built -> built.key().equals(key(problem)))
        .map(Built::table);
  }

  private static Optional<CostTable> build(Problem problem, Attempt attempt) {
    Optional<CostTable> table =
        CostTable.build(problem.lock(), problem.family(), problem.rules(), attempt::isOver);
    table.ifPresent(built -> LAST.set(new SoftReference<>(new Built(key(problem), built))));
    return table;
  }

  private static Key key(Problem problem) {
    return new Key(problem.lock(), problem.family(), problem.rules());
  }
}
