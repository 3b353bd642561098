package dev.lockstep.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Follows a solve for the listener, the log and the gap. It hears of each plan and bound as soon as
 * it is found, which may be before the loop takes it in.
 */
final class Progress {
  private final Budget budget;
  private final Clock clock;
  private final Function<Findings, Solution> answer;
  private final List<SolveLog.Entry> entries = new ArrayList<>();
  private final Map<String, Duration> times = new LinkedHashMap<>();
  private Findings seen;
  private volatile boolean closeEnough;

  Progress(Budget budget, Clock clock, Findings first, Function<Findings, Solution> answer) {
    this.budget = budget;
    this.clock = clock;
    this.seen = first;
    this.answer = answer;
  }

  synchronized void hear(Findings news) {
    if (clock.isStopped()) {
      return;
    }
    Findings before = seen;
    seen = before.and(news);
    if (!seen.improveOn(before)) {
      return;
    }
    Findings.Found found = seen.found();
    long bound = seen.proof().bound();
    OptionalLong cost = costOf(seen);
    boolean onlyTieBroken =
        found != null && cost.equals(costOf(before)) && bound == before.proof().bound();
    if (budget.wantsLog() && !onlyTieBroken) {
      entries.add(
          new SolveLog.Entry(Duration.ofNanos(clock.elapsed()), seen.method(), cost, bound));
    }
    if (found != null && budget.gap() > 0) {
      closeEnough |= 100.0 * (found.cost() - bound) <= budget.gap() * found.cost();
    }
    Consumer<Solution> listener = budget.listener();
    if (listener != null) {
      listener.accept(answer.apply(seen));
    }
  }

  private static OptionalLong costOf(Findings known) {
    Findings.Found found = known.found();
    return found == null ? OptionalLong.empty() : OptionalLong.of(found.cost());
  }

  /** Whether some plan and some bound are within the budget's gap. */
  boolean isCloseEnough() {
    return closeEnough;
  }

  synchronized void charge(String method, long nanos) {
    times.merge(method, Duration.ofNanos(nanos), Duration::plus);
  }

  synchronized SolveLog log() {
    return budget.wantsLog()
        ? new SolveLog(ImmutableList.copyOf(entries), ImmutableMap.copyOf(times))
        : SolveLog.EMPTY;
  }
}
