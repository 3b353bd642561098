package dev.lockstep.core;

import com.google.common.math.LongMath;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.search.Odometer;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.lang.ref.SoftReference;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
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
    return Portfolio.ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return kept(problem).isPresent()
        ? Optional.empty()
        : CostTable.objection(searched(problem), problem.family(), problem.rules());
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    double work = (double) Odometer.combinations(searched(problem)) * agenda.model().count();
    if (work > QUICK || agenda.hasOwnSteps()) {
      agenda.add(new Once(name(), work, slice -> solve(problem, slice.attempt())));
    } else {
      solve(problem, agenda.attempt());
    }
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    Optional<CostTable> table = kept(problem).or(() -> build(problem, attempt));
    if (table.isEmpty()) {
      return;
    }
    Lock lock = table.get().lock();
    int index = Odometer.indexOf(problem, lock);
    boolean stuck =
        IntStream.range(0, problem.shape().size())
            .anyMatch(dial -> problem.difference(dial) >= lock.modulus(dial));
    String searched =
        "Exhaustive search went through all "
            + table.get().size()
            + " combinations, and found the cheapest way to each from the start. ";
    Optional<Plan> plan = stuck ? Optional.empty() : table.get().plan(index);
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

  /**
   * The lock with one symbol on each dial that no set turns, such as a place without a dial. The
   * lock itself if that leaves it too large all the same.
   */
  private static Lock searched(Problem problem) {
    return kept(problem).map(CostTable::lock).orElseGet(() -> withoutIdleDials(problem));
  }

  private static Lock withoutIdleDials(Problem problem) {
    Lock lock = problem.lock();
    Shape shape = lock.shape();
    RotationFamily family = problem.family();
    int width = problem.rules().maxWidth();
    long most = Limits.SEARCH_COMBINATIONS.max();
    // More dials than this must move only on a lock that is too large, so nothing is listed there.
    int mostDials = LongMath.log2(most, RoundingMode.FLOOR);
    if (!lock.wraps()
        || IntStream.range(0, shape.size())
            .filter(dial -> problem.difference(dial) != 0)
            .skip(mostDials)
            .findAny()
            .isPresent()
        || family.count(shape, width) > Limits.SETS.max()) {
      return lock;
    }
    BitSet turned = new BitSet();
    long combinations = 1;
    Iterator<Knob> knobs = SetList.stream(shape, family, width).iterator();
    while (knobs.hasNext()) {
      for (int dial : knobs.next().set().listed(shape).dials().toArray()) {
        combinations *= turned.get(dial) ? 1 : lock.modulus(dial);
        turned.set(dial);
        if (combinations > most) {
          return lock;
        }
      }
      if (turned.nextClearBit(0) == shape.size()) {
        return lock;
      }
    }
    return Lock.withModuli(
        Combination.generate(shape, dial -> turned.get(dial) ? lock.modulus(dial) : 1));
  }

  private static Optional<CostTable> kept(Problem problem) {
    return Optional.ofNullable(Objects.requireNonNull(LAST.get()).get())
        .filter(built -> built.key().equals(key(problem)))
        .map(Built::table);
  }

  private static Optional<CostTable> build(Problem problem, Attempt attempt) {
    Optional<CostTable> table =
        CostTable.unchecked(searched(problem), problem.family(), problem.rules(), attempt::isOver);
    table.ifPresent(built -> LAST.set(new SoftReference<>(new Built(key(problem), built))));
    return table;
  }

  private static Key key(Problem problem) {
    return new Key(problem.lock(), problem.family(), problem.rules());
  }
}
