package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Optional;

/**
 * A short plan for a row or ring at a width too great for the {@link WindowSolver}: the moves of
 * {@link NarrowFlow} for the lift of a {@link LiftBeam}. It proves nothing.
 *
 * <p>Later searches keep more paths. A ring is cut open at several places, since a cheapest plan
 * usually has many that no move crosses.
 */
public final class BeamSolver implements Stepwise {
  private static final long MOST_STEPS = 2_000_000_000;

  /** Making and sorting a path takes as long as copying so many of its numbers. */
  private static final int STEPS_EACH_PATH = 100;

  private static final int MOST_KEPT = 4;
  private static final int CUTS = 8;

  @Override
  public String name() {
    return "beam";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (!problem.rules().narrows(problem.shape()) || !problem.lock().wraps()) {
      return Optional.of("it is for dials that wrap round, under a width limit");
    }
    return steps(problem) > MOST_STEPS
        ? Optional.of("the row is too long for this width")
        : Optional.empty();
  }

  private static double steps(Problem problem) {
    return (double) new LiftBeam(problem).paths()
        * (problem.rules().maxWidth() + (double) STEPS_EACH_PATH);
  }

  @Override
  public boolean onlySearches() {
    return true;
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    agenda.add(new Beams(problem));
  }

  private final class Beams implements Step {
    private final Problem problem;
    private final long steps;
    private int searches;

    Beams(Problem problem) {
      this.problem = problem;
      this.steps = (long) steps(problem);
    }

    @Override
    public String name() {
      return BeamSolver.this.name();
    }

    /** The first search brings nearly all. */
    @Override
    public Kind kind() {
      return searches == 0 ? Kind.DECISIVE : Kind.SEARCH;
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public long asks(Solution best) {
      return kept() > MOST_KEPT ? NEVER : steps * kept();
    }

    private int kept() {
      return 1 << (problem.family().isPeriodic() ? (searches + CUTS - 1) / CUTS : searches);
    }

    @Override
    public void run(Slice slice) {
      int first =
          problem.family().isPeriodic() ? slice.random().nextInt(problem.shape().size()) : 0;
      new LiftBeam(problem)
          .search(first, kept(), slice.attempt()::isOver)
          .ifPresent(
              lifts ->
                  slice.attempt().offer(NarrowFlow.plan(problem, first, place -> lifts[place])));
      slice.spend(steps * kept());
      searches++;
    }
  }
}
