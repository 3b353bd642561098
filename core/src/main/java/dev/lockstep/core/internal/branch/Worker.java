package dev.lockstep.core.internal.branch;

import dev.lockstep.core.internal.branch.Subtree.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Searches subtrees depth first for a plan that costs at most a target. */
final class Worker {
  /** For each entry, the columns that a node's program begins with. */
  private static final int CORE_COLUMNS = 6;

  /** A node that is ruled out counts as if its bound were at most this far above the target. */
  private static final double CUT_GAIN = 0.5;

  private static final int PIVOTS_BETWEEN_PAUSES = 100;

  final Deque<Subtree> open = new ArrayDeque<>();
  final PseudoCosts pseudoCosts;

  /** The turns of each set in the last plan found. */
  long @Nullable [] found;

  /** Whether rounding errors left a node that could be neither ruled out nor split. */
  boolean isStuck;

  /** The nodes whose programs were solved. */
  long nodes;

  private final Matrix matrix;
  private final Simplex simplex;
  private long target;
  private long pricing;

  Worker(Matrix matrix, PseudoCosts known) {
    this.matrix = matrix;
    this.simplex = new Simplex(matrix);
    this.pseudoCosts = known.copy();
  }

  /** All plans within a target, with a program that has not begun. */
  Subtree root(long most) {
    Node all = matrix.root(most);
    boolean few = matrix.columns <= 3 * CORE_COLUMNS * matrix.entries;
    return new Subtree(all, 0, few ? all.columns() : new int[0], simplex.basis(), null);
  }

  /** Searches on for about so much work, and returns the work done. */
  long search(long most, long allowed, BooleanSupplier stop) {
    target = most;
    long before = pricing + simplex.work();
    long spent = 0;
    while (!open.isEmpty() && !isStuck && spent < allowed && !stop.getAsBoolean()) {
      advance(open.pop());
      spent = pricing + simplex.work() - before;
    }
    return spent;
  }

  /** One round of column generation. If that was the last, the node is ruled out or split. */
  private void advance(Subtree next) {
    Simplex.Outcome outcome = simplex.solve(next, target, PIVOTS_BETWEEN_PAUSES);
    if (outcome == Simplex.Outcome.PAUSED) {
      open.push(
          new Subtree(next.node(), next.bound(), next.core(), simplex.basis(), next.branch()));
      return;
    }
    NodePrices prices = new NodePrices(matrix, next.node(), simplex.prices());
    long bound = Math.max(next.bound(), prices.bound(target + 1));
    if (bound <= target && prices.wantMoreThan(next.core())) {
      int[] core = prices.richest(1 + matrix.entries / 2, next.core());
      open.push(new Subtree(next.node(), bound, core, simplex.basis(), next.branch()));
    } else {
      nodes++;
      if (next.branch() != null) {
        pseudoCosts.learn(next.branch(), Math.min(simplex.cost(), target + CUT_GAIN));
      }
      if (bound <= target && outcome == Simplex.Outcome.SOLVED) {
        split(next.node(), bound, prices);
      } else {
        isStuck = bound <= target;
      }
    }
    pricing += prices.work();
  }

  private void split(Node solved, long bound, NodePrices prices) {
    int[] basis = simplex.basis();
    double[] values = simplex.values(basis);
    int[] needed =
        IntStream.concat(
                Arrays.stream(basis).map(variable -> variable - basis.length).filter(at -> at >= 0),
                solved.turns().keySet().stream().mapToInt(column -> column))
            .sorted()
            .distinct()
            .toArray();
    Node node = prices.narrowed(target, needed);
    int[] core =
        Arrays.stream(prices.richest(CORE_COLUMNS * matrix.entries, needed))
            .filter(column -> Arrays.binarySearch(node.columns(), column) >= 0)
            .toArray();
    Subtree parent = new Subtree(node, bound, core, basis, null);
    Branch first = pseudoCosts.choose(fractions(parent, values)).orElse(null);
    if (first == null) {
      splitByTurns(parent, values);
    } else {
      open.push(parent.child(first.other()));
      open.push(parent.child(first));
    }
  }

  /** The branch down of each entry that lies between two laps. */
  private List<Branch> fractions(Subtree parent, double[] values) {
    List<Branch> branches = new ArrayList<>();
    int[] basis = parent.basis();
    for (int at = 0; at < basis.length && basis[at] < matrix.entries; at++) {
      int entry = basis[at];
      int modulus = matrix.modulus(entry);
      double laps = (values[at] - matrix.value(entry, 0)) / Math.max(1, modulus);
      long below = (long) Math.floor(laps);
      if (Math.abs(laps - Math.rint(laps)) * modulus > 100 * simplex.tolerance
          && parent.node().least()[entry] <= below
          && below < parent.node().greatest()[entry]) {
        branches.add(new Branch(entry, below, false, laps - below, simplex.cost()));
      }
    }
    return branches;
  }

  /** With a whole lift, first rounds up the turns that are most nearly whole; or takes the plan. */
  private void splitByTurns(Subtree parent, double[] values) {
    Map<Integer, Long> counts = new HashMap<>();
    parent.node().turns().forEach((column, range) -> counts.put(column, simplex.resting(column)));
    int best = -1;
    double largest = 0;
    for (int at = 0; at < values.length; at++) {
      if (parent.basis()[at] >= values.length) {
        counts.put(parent.basis()[at] - values.length, Math.round(values[at]));
        double fraction = values[at] - Math.floor(values[at]);
        if (Math.min(fraction, 1 - fraction) > 10 * simplex.tolerance && fraction > largest) {
          largest = fraction;
          best = at;
        }
      }
    }
    if (best >= 0) {
      int column = parent.basis()[best] - values.length;
      open.push(parent.with(parent.node().byTurns(column, (long) values[best], false)));
      open.push(parent.with(parent.node().byTurns(column, (long) values[best], true)));
      return;
    }
    long[] turns = matrix.opening(counts).filter(all -> matrix.cost(all) <= target).orElse(null);
    isStuck = turns == null;
    if (turns != null) {
      found = turns;
      target = matrix.cost(turns) - 1;
      open.push(parent);
    }
  }
}
