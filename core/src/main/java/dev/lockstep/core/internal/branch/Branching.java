package dev.lockstep.core.internal.branch;

import dev.lockstep.core.internal.branch.Subtree.Branch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Reliability branching (Achterberg, Koch and Martin). The <em>pseudo-cost</em> of a side of an
 * entry is how much a branch to it has raised the bound, for each lap of distance. Until an entry's
 * are known, both its branches are tried out. The entry with the largest product of gains wins.
 */
final class Branching {
  private static final double RELIABLE_TRIALS = 4;
  private static final long TRIAL_PIVOTS = 25;

  /** The choice ends after so many entries in a row that are no better. */
  private static final double LOOKAHEAD = 4;

  /** A branch that is ruled out gains as if its bound were this far above the target. */
  private static final double CUT_GAIN = 0.5;

  private final Matrix matrix;
  private final Simplex simplex;
  private final double reliableTrials;

  /** For each side the sum of its gains and their number; at the end, those of all sides. */
  private final double[] sums;

  Branching(Matrix matrix, Simplex simplex, double[] known, boolean dives) {
    this.reliableTrials = dives ? 0 : RELIABLE_TRIALS;
    this.matrix = matrix;
    this.simplex = simplex;
    this.sums = known.clone();
  }

  static double[] nothingKnown(Matrix matrix) {
    return new double[4 * matrix.entries + 2];
  }

  /** Adds to what was known all that some have learnt since, and tells each of them. */
  static void pool(double[] known, List<Branching> all) {
    for (int at = 0; at < known.length; at++) {
      double before = known[at];
      for (Branching one : all) {
        known[at] += one.sums[at] - before;
      }
    }
    all.forEach(one -> System.arraycopy(known, 0, one.sums, 0, known.length));
  }

  /** Records what a branch gained in the last solve, and returns that. */
  double learn(Branch branch, long target) {
    double gain = Math.max(0, Math.min(simplex.cost(), target + CUT_GAIN) - branch.from());
    for (int at : new int[] {2 * branch.side(), sums.length - 2}) {
      sums[at] += gain / branch.distance();
      sums[at + 1]++;
    }
    return gain;
  }

  /** The mean of all sides counts as one more trial. */
  private double expected(Branch branch) {
    double mean = (sums[sums.length - 2] + 1) / (sums[sums.length - 1] + 1);
    int at = 2 * branch.side();
    return branch.distance() * (sums[at] + mean) / (sums[at + 1] + 1);
  }

  private double score(Branch branch) {
    return expected(branch) * expected(branch.other());
  }

  /**
   * The branch to take first from the node that was last solved; empty if its lift is whole.
   *
   * @param values those of its basic variables
   */
  Optional<Branch> choose(Subtree parent, double[] values, long target) {
    List<Branch> branches = fractions(parent, values);
    branches.sort(Comparator.comparingDouble(branch -> -score(branch)));
    int best = 0;
    double bestScore = -1;
    for (int i = 0; i < branches.size() && i <= best + LOOKAHEAD && branches.size() > 1; i++) {
      Branch branch = branches.get(i);
      int at = 4 * branch.entry();
      boolean reliable = Math.min(sums[at + 1], sums[at + 3]) >= reliableTrials;
      double score =
          reliable
              ? score(branch)
              : trial(parent, branch, target) * trial(parent, branch.other(), target);
      best = score > bestScore ? i : best;
      bestScore = Math.max(score, bestScore);
    }
    return branches.stream()
        .skip(best)
        .findFirst()
        .map(branch -> expected(branch) <= expected(branch.other()) ? branch : branch.other());
  }

  private double trial(Subtree parent, Branch branch, long target) {
    simplex.solve(parent.child(branch), target, TRIAL_PIVOTS);
    return Math.max(1e-3, learn(branch, target));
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
}
