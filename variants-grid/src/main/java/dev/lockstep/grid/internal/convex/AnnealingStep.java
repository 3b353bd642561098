package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;

/**
 * Anneals a {@link Mosaic} in ever longer runs. That beats peeling on small locks and scrambles,
 * under a narrow width, and where a large lock's plan may list only a few dials for each it has.
 */
final class AnnealingStep implements Step {
  private static final long FIRST_ITERATIONS_EACH_DIAL = 100;

  /** A lock of many tiles has time for few runs, so its first is so many times as long. */
  private static final long LARGE_FIRST_RUN = 3;

  private static final long MOST_ITERATIONS_EACH_DIAL = 1L << 40;

  /** Where the general solvers can follow and prove, the last round takes this for each set. */
  private static final long ITERATIONS_EACH_LISTED_SET = 1000;

  /** On more dials than one tile has, annealing never divides the quick plan's cost by this. */
  private static final long GREATEST_GAIN = 8;

  /**
   * After a run of so many iterations, longer ones do not divide the cost of a long plan by this.
   */
  private static final long TELLING_ITERATIONS_EACH_DIAL = 1000;

  private static final double LATE_GAIN = 1.5;

  /** A shorter plan may be a scramble's, which one long run can find all at once. */
  private static final long LONG_PLAN = 100;

  private final Problem problem;
  private final Mosaic mosaic;
  private final RectanglePlan rectangles;
  private final long workAnIteration;
  private final long firstWork;

  /** It cannot compete with a plan that costs less than this. */
  private final long cutoff;

  /** Whether it is to show that peeling, which nothing else tries, would give a shorter plan. */
  private final boolean triesPeeling;

  private boolean begun;
  private long iterations;

  AnnealingStep(Problem problem, RectanglePlan rectangles, boolean triesPeeling) {
    int dials = problem.shape().size();
    this.problem = problem;
    this.triesPeeling = triesPeeling;
    this.mosaic = new Mosaic(problem);
    this.rectangles = rectangles;
    this.workAnIteration = ConvexAnnealing.WORK_AN_ITERATION * dials;
    this.firstWork =
        FIRST_ITERATIONS_EACH_DIAL
            * workAnIteration
            * 2
            / 3
            * (dials > PeeledTiles.LARGE ? LARGE_FIRST_RUN : 1);
    this.cutoff = dials <= Lattice.SIDE * Lattice.SIDE ? 0 : quickCost(problem) / GREATEST_GAIN;
  }

  /** Counting the sets can take a second, so it waits until the plan is there and time is left. */
  private long mostIterations() {
    long sets = problem.family().count(problem.shape(), problem.rules().maxWidth());
    return sets <= Limits.SETS.max()
        ? ITERATIONS_EACH_LISTED_SET * sets / problem.shape().size()
        : MOST_ITERATIONS_EACH_DIAL;
  }

  /** About what {@link RowPairs} costs: a move mends up to four jumps between neighbours. */
  private static long quickCost(Problem problem) {
    long jumps = 0;
    for (int dial = 1; dial < problem.shape().size(); dial++) {
      jumps +=
          Turns.distance(problem.lock(), problem.difference(dial) - problem.difference(dial - 1));
    }
    return jumps / 4;
  }

  /** Offers the plan that needs no search, unless that was done before. */
  void offerQuickPlan(Attempt attempt) {
    if (!begun) {
      begun = true;
      attempt.offer(mosaic.plan());
    }
  }

  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public Kind kind() {
    return Kind.SEARCH;
  }

  @Override
  public long asks(Solution best) {
    boolean outrun =
        iterations >= TELLING_ITERATIONS_EACH_DIAL
            && best.plan().size() >= LONG_PLAN
            && mosaic.cost() > LATE_GAIN * best.cost();
    return 2 * iterations > mostIterations() || best.cost() < cutoff || outrun ? NEVER : firstWork;
  }

  @Override
  public void run(Slice slice) {
    Attempt attempt = slice.attempt();
    offerQuickPlan(attempt);
    iterations = slice.work() / workAnIteration;
    mosaic.anneal(iterations, slice);
    if (mosaic.cost() < attempt.best().cost()) {
      attempt.offer(mosaic.plan());
      if (triesPeeling) {
        mosaic
            .peeledPast(attempt.remaining().mostListed(), attempt::isOver)
            .ifPresent(attempt::offer);
      }
    }
    rectangles.tryIfBelow(attempt.best().cost(), slice);
  }
}
