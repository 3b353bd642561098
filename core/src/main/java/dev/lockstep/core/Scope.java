package dev.lockstep.core;

import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One problem in the {@link Loop}: the lock itself, or a part that a reduction made of it. */
final class Scope {
  /** A reduction under way. */
  static final class Reduced {
    /** Mapping answers back takes about this much for each dial, so it waits for as much work. */
    private static final long WORK_A_DIAL = 2000;

    final Scope whole;
    final Reduction reduction;
    final List<Scope> parts = new ArrayList<>();
    int unfinished;
    private boolean hasNews;
    private long workSinceReport;

    Reduced(Scope whole, Reduction reduction) {
      this.whole = whole;
      this.reduction = reduction;
    }

    /** Notes the progress of a part, and passes it on if it is time; true if it did. */
    boolean hear(Scope part, long work) {
      Findings findings = part.attempt.findings();
      hasNews |= findings.improveOn(part.heard);
      part.heard = findings;
      workSinceReport += work;
      boolean due =
          unfinished == 0
              || findings.proof().infeasible()
              || (hasNews && workSinceReport >= WORK_A_DIAL * whole.problem.shape().size());
      if (due) {
        report(whole.attempt, unfinished == 0);
      }
      return due;
    }

    void report(Attempt attempt, boolean last) {
      hasNews = false;
      workSinceReport = 0;
      Stints.Stint outer = attempt.stints().begin(reduction.portfolio().name());
      reduction
          .wayBack()
          .report(parts.stream().map(part -> part.attempt.best()).toList(), last, attempt);
      attempt.stints().end(outer);
    }
  }

  final Problem problem;
  final Attempt attempt;
  final Portfolio portfolio;

  /** Null for the lock itself. */
  final @Nullable Reduced origin;

  /** The fraction of the work of the lock itself that the steps here get. */
  final double weight;

  final List<Loop.Entry> entries = new ArrayList<>();
  final List<Reduced> reductions = new ArrayList<>();
  boolean hasOwnSteps;

  /** Whether it gets no more slices, and those that are running are not needed. */
  volatile boolean finished;

  private Findings heard;

  Scope(
      Problem problem,
      Attempt attempt,
      Portfolio portfolio,
      @Nullable Reduced origin,
      double weight) {
    this.problem = problem;
    this.attempt = attempt;
    this.portfolio = portfolio;
    this.origin = origin;
    this.weight = weight;
    this.heard = attempt.findings();
  }

  /** Whether a reduction that goes first is under way. */
  boolean isWaiting() {
    return reductions.stream().anyMatch(each -> each.reduction.goesFirst() && each.unfinished > 0);
  }

  /** The name in the log for a step here: its own, or that of the outermost reduction. */
  String creditFor(String step) {
    return origin == null ? step : origin.whole.creditFor(origin.reduction.portfolio().name());
  }
}
