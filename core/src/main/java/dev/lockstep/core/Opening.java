package dev.lockstep.core;

import com.google.common.math.IntMath;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Opens solvers on a {@link Scope}, and holds what they leave until the loop takes it in. */
class Opening implements Agenda {
  private static final int MOST_TASKS = 64;

  /** A step, and whether one of the family's own solvers left it. */
  record Added(Step step, boolean isOwn) {}

  final Scope scope;
  final List<Added> steps = new ArrayList<>();
  final List<Scope.Reduced> reductions = new ArrayList<>();

  /** The openings of the parts of those reductions. */
  final List<Opening> parts = new ArrayList<>();

  private final Attempt attempt;
  private boolean isOwn;
  private boolean hasOwnSteps;
  private boolean begun;

  Opening(Scope scope, Attempt attempt, boolean isOwn) {
    this.scope = scope;
    this.attempt = attempt;
    this.isOwn = isOwn;
    this.hasOwnSteps = scope.hasOwnSteps;
  }

  /** Even without time the first solver that applies is opened, as its plan is usually quick. */
  void open(Iterable<Solver> solvers, boolean own) {
    isOwn = own;
    if (isDone()) {
      return;
    }
    for (Solver solver : solvers) {
      if (scope.problem.objectionOf(solver).isPresent()) {
        continue;
      }
      begun = true;
      Stints.Stint outer = attempt.stints().begin(solver.name());
      if (solver instanceof Stepwise stepwise) {
        stepwise.open(scope.problem, this);
      } else {
        solver.solve(scope.problem, attempt);
      }
      attempt.stints().end(outer);
      if (isDone()) {
        return;
      }
    }
  }

  private boolean isDone() {
    return attempt.isSettled() || (begun && attempt.isOver());
  }

  /** Whether anything is left for the loop to do. */
  boolean leavesWork() {
    return !attempt.isSettled() && !(steps.isEmpty() && reductions.isEmpty());
  }

  @Override
  public Attempt attempt() {
    return attempt;
  }

  @Override
  public Model model() {
    return scope.attempt.model();
  }

  @Override
  public Portfolio portfolio() {
    return scope.portfolio;
  }

  @Override
  public boolean hasOwnSteps() {
    return hasOwnSteps;
  }

  @Override
  public void add(Step step) {
    steps.add(new Added(step, isOwn));
    hasOwnSteps |= isOwn;
  }

  /** If time runs out before all parts are opened, nothing comes of it. */
  @Override
  public void reduce(Reduction reduction) {
    Scope.Reduced reduced = new Scope.Reduced(scope, reduction);
    int chunk = IntMath.divide(reduction.parts(), MOST_TASKS, RoundingMode.CEILING);
    List<Supplier<List<Opening>>> tasks = new ArrayList<>();
    for (int first = 0; first < reduction.parts(); first += chunk) {
      IntStream numbers = IntStream.range(first, Math.min(reduction.parts(), first + chunk));
      tasks.add(
          () ->
              numbers
                  .takeWhile(part -> part == 0 || !attempt.isOver())
                  .mapToObj(part -> openPart(reduced, part))
                  .toList());
    }
    List<Opening> opened = all(tasks).stream().flatMap(List::stream).toList();
    if (opened.size() < reduction.parts()) {
      return;
    }
    opened.forEach(part -> reduced.parts.add(part.scope));
    List<Opening> unfinished = opened.stream().filter(Opening::leavesWork).toList();
    reduced.unfinished = unfinished.size();
    reduced.report(attempt, unfinished.isEmpty());
    if (!unfinished.isEmpty()) {
      reductions.add(reduced);
      parts.addAll(unfinished);
    }
  }

  private Opening openPart(Scope.Reduced reduced, int number) {
    Portfolio portfolio = reduced.reduction.portfolio();
    Problem problem = reduced.reduction.part().apply(number);
    Attempt own = new Attempt(problem, scope.attempt.remaining(), portfolio.name(), false);
    double weight = scope.weight * reduced.reduction.weight().applyAsDouble(number);
    Opening opening = new Opening(new Scope(problem, own, portfolio, reduced, weight), own, true);
    opening.open(portfolio.own(), true);
    opening.open(portfolio.general(), false);
    return opening;
  }

  /** Runs tasks, and gives their results in order. An opening has one thread. */
  <T> List<T> all(List<Supplier<T>> tasks) {
    return tasks.stream().map(Supplier::get).toList();
  }
}
