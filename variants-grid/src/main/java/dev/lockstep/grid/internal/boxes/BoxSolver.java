package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.List;
import java.util.Optional;

/**
 * Boxes under rules, with three axes or more, or on a torus: two chains of {@link BoxAnnealing}.
 */
public final class BoxSolver implements Stepwise {
  @Override
  public String name() {
    return "anneal";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    int axes = SubProblems.longAxes(problem.shape()).length;
    if (axes < 2) {
      return Optional.of("it needs two axes longer than 1");
    }
    Rules rules = problem.rules();
    if (rules.maxWidth() == 1) {
      return Optional.of("single dials leave nothing to choose");
    }
    boolean ruled = rules.direction() != Direction.BOTH || rules.narrows(problem.shape());
    return axes == 2 && !ruled && !problem.family().isPeriodic()
        ? Optional.of(
            "it is for grids under a rule on direction or width, with three axes or more, or on a torus")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.delegate(AutoSolver.withGeneral(name(), List.of(this)));
  }

  @Override
  public boolean onlySearches() {
    return true;
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    if (DialByDial.refute(problem, agenda.attempt())) {
      return;
    }
    DialByDial.ensurePlan(problem, agenda.attempt());
    new BoxAnnealing(problem).chains(name()).forEach(agenda::add);
  }
}
