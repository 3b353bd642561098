package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Maps a problem to other ones, its parts, and their answers back. The steps of the parts join the
 * queue of the whole.
 *
 * @param portfolio runs on each part; its name has the credit in the log
 * @param part makes each of the parts, once
 * @param weight of each part, its fraction of the work of one problem
 * @param goesFirst whether the steps of the whole wait until the parts have none left
 */
public record Reduction(
    Portfolio portfolio,
    int parts,
    IntFunction<Problem> part,
    IntToDoubleFunction weight,
    boolean goesFirst,
    WayBack wayBack) {
  /** Turns the answers of the parts into a plan or a bound for the whole. */
  public interface WayBack {
    /**
     * Called after the parts are opened, and then as they improve.
     *
     * @param last whether the answers are final
     */
    void report(List<Solution> parts, boolean last, Attempt whole);
  }

  /** The reduction to one problem, for whose steps those of the whole wait. */
  public static Reduction to(Problem part, Portfolio portfolio, WayBack wayBack) {
    return new Reduction(portfolio, 1, only -> part, only -> 1, true, wayBack);
  }

  /** This reduction, with the steps of the whole running beside it. */
  public Reduction beside() {
    return new Reduction(portfolio, parts, part, weight, false, wayBack);
  }

  /** The way back from one part, which hands over each new plan once, and the bound each time. */
  public static WayBack passing(
      BiConsumer<Plan, Attempt> onPlan, BiConsumer<Solution, Attempt> onBound) {
    AtomicReference<@Nullable Plan> passed = new AtomicReference<>();
    return (parts, last, whole) -> {
      Solution best = parts.get(0);
      if (best.hasPlan() && !best.plan().equals(passed.getAndSet(best.plan()))) {
        onPlan.accept(best.plan(), whole);
      }
      onBound.accept(best, whole);
    };
  }
}
