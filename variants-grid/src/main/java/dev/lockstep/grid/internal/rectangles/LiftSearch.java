package dev.lockstep.grid.internal.rectangles;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.natives.NativeCall;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.FractionalPlans;
import dev.lockstep.grid.internal.corners.Lifts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Closes the gap on a small grid by trying every corner matrix that a shorter plan could have.
 *
 * <p>A plan of k turns has a matrix of weight at most 4k, and there are few such {@link Lifts}.
 * Each is a lock without wrap-around: {@link FractionalPlans} rule out nearly all, and the integer
 * program, which is strong once no congruence is left, takes the rest.
 */
public final class LiftSearch {
  /** A rectangle keeps all but this many of its fractional turns, so the rest is a small lock. */
  private static final long LOOSE_TURNS = 100;

  /** A linear program takes about so many steps for each rectangle. */
  private static final long STEPS_A_RECTANGLE = 10;

  /** The steps allow for so many integer programs that end without a proof. */
  private static final long OPEN_PROGRAMS = 3;

  private final Problem problem;
  private final Attempt attempt;
  private final Corners corners;
  private final Lifts lifts;
  private final long steps;
  private final double programWork;
  private long best;

  /** The least bound of any matrix that is not ruled out. */
  private long open = Long.MAX_VALUE;

  /** A search of about so many steps, in which each integer program gets so much work. */
  public LiftSearch(
      Problem problem, long[] lightest, long steps, double programWork, Attempt attempt) {
    this.problem = problem;
    this.attempt = attempt;
    this.corners = Corners.of(problem.shape());
    this.lifts =
        new Lifts(corners, problem.lock().wraps() ? problem.lock().modulus() : 0, lightest);
    this.steps = steps;
    this.programWork = programWork;
    this.best = attempt.best().cost();
  }

  public void run() {
    if (!NativeCall.load(attempt)) {
      return;
    }
    try (FractionalPlans fractions = new FractionalPlans(corners)) {
      if (lifts.visit(() -> 4 * (best - 1), steps, attempt::isOver, m -> settle(m, fractions))) {
        prove(Math.min(best, open));
      }
    }
  }

  private void settle(long[] matrix, FractionalPlans fractions) {

    lifts.spend(matrix.length);
    long bound = fractions.bound(matrix);
    if (bound < best) {
      lifts.spend(STEPS_A_RECTANGLE * fractions.size());
      boolean solved = fractions.solve(matrix, attempt.remaining().timeLimit());
      bound = fractions.bound(matrix);
      if (solved && bound < best) {
        bound = Math.max(bound, round(matrix, fractions));
        lifts.spend(bound < best ? steps / OPEN_PROGRAMS : 0);
      }
    }
    open = Math.min(open, bound);
  }

  /** Offers a plan near the fractional one, and returns a bound for the matrix. */
  private long round(long[] matrix, FractionalPlans fractions) {
    List<Rotation> moves = new ArrayList<>();
    long[] rest = matrix.clone();
    for (int rectangle = 0; rectangle < fractions.size(); rectangle++) {
      long turns = (long) fractions.turns(rectangle);
      if (Math.abs(turns) > LOOSE_TURNS) {
        turns -= Long.signum(turns) * LOOSE_TURNS;
        int[] at = fractions.corners(rectangle);
        moves.add(new Rotation(corners.box(at[0], at[2]), turns));
        for (int i = 0; i < 4; i++) {
          rest[at[i]] -= i % 2 == 0 ? turns : -turns;
        }
      }
    }
    boolean whole = moves.isEmpty();
    Optional<Problem> plain =
        SubProblems.reaching(Lock.withoutWrap(problem.shape()), corners.dials(rest));
    if (plain.isEmpty()) {
      return 0;
    }
    Solution solved = plain.get().solve(CornerSolver.withProgram(programWork), attempt.remaining());
    moves.addAll(solved.plan().moves());
    attempt.offer(Turns.joined(problem, moves));
    best = attempt.best().cost();
    return whole ? solved.lowerBound() : 0;
  }

  private void prove(long bound) {
    attempt.proveBound(
        bound,
        () ->
            Explanation.of(
                ("In mixed differences, a rotation changes four corners by one step each, so a plan"
                        + " shorter than %s has a corner matrix of weight at most %s. All such"
                        + " matrices were listed, and linear or integer programs showed that none can"
                        + " be made in fewer than %s rotations. Here is the lightest, of weight %s.")
                    .formatted(bound, 4 * (bound - 1), bound, Corners.weight(lifts.lightest())),
                CornerBound.table(corners, lifts.lightest())));
  }
}
