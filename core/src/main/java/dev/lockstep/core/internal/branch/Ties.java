package dev.lockstep.core.internal.branch;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.moves.Turns;
import java.util.function.Predicate;

/**
 * Every plan of the least cost, from a tree that goes on after each. Any other plan of that cost
 * turns some set of the one found less often, so the rest of its node splits by the first such set.
 * This is Lawler's partition.
 */
public final class Ties {
  private Ties() {}

  /**
   * Shows the turns of each set in each plan to a visitor, until that returns false.
   *
   * @return whether it is proved that the visitor saw all; false at once if the lock does not suit
   */
  public static boolean visit(Model model, long least, Predicate<long[]> visitor, Attempt attempt) {
    Problem problem = model.problem();
    // With two symbols up is down, and a plan would come once for each choice of its signs.
    if (problem.objectionOf(new BranchSolver()).isPresent() || Turns.period(problem.lock()) == 2) {
      return false;
    }
    Matrix matrix = BranchSolver.matrix(model, attempt).orElse(null);
    if (matrix == null || least > matrix.mostCost()) {
      return false;
    }
    Worker worker = new Worker(matrix, new PseudoCosts(matrix.entries));
    worker.open.push(worker.root(least));
    while (!worker.open.isEmpty() && !worker.isStuck && !attempt.isOver()) {
      // One node at a time, since a worker that has found a plan would look only for better ones.
      worker.search(least, 1, attempt::isOver);
      long[] turns = worker.found;
      if (turns != null) {
        if (!visitor.test(turns)) {
          return false;
        }
        worker.found = null;
        leaveOut(turns, matrix, worker);
      }
    }
    return worker.open.isEmpty() && !worker.isStuck;
  }

  private static void leaveOut(long[] turns, Matrix matrix, Worker worker) {
    Subtree parent = worker.open.pop();
    Node rest = parent.node();
    for (int column : parent.core()) {
      long count = matrix.count(column, turns);
      if (count > rest.turns().getOrDefault(column, Node.Range.ANY).least()) {
        worker.open.push(parent.with(rest.byTurns(column, count - 1, false)));
        rest = rest.byTurns(column, count - 1, true);
      }
    }
  }
}
