package dev.lockstep.core.internal.branch;

import dev.lockstep.core.internal.branch.Subtree.Branch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * For each side of each entry, how much a branch to it has raised the bound for each lap of
 * distance. Trying branches out first saves a sixth of the nodes, which does not pay for it.
 */
final class PseudoCosts {
  /** For each side the sum of its gains and their number; at the end, those of all sides. */
  private final double[] sums;

  PseudoCosts(int entries) {
    this.sums = new double[4 * entries + 2];
  }

  /** Adds what some others have learnt since the last time, and tells each of them all of it. */
  void pool(List<PseudoCosts> others) {
    for (int at = 0; at < sums.length; at++) {
      double before = sums[at];
      for (PseudoCosts other : others) {
        sums[at] += other.sums[at] - before;
      }
    }
    others.forEach(other -> System.arraycopy(sums, 0, other.sums, 0, sums.length));
  }

  PseudoCosts copy() {
    PseudoCosts copy = new PseudoCosts(sums.length / 4);
    System.arraycopy(sums, 0, copy.sums, 0, sums.length);
    return copy;
  }

  /** Records the bound that a branch reached. */
  void learn(Branch branch, double reached) {
    for (int at : new int[] {2 * branch.side(), sums.length - 2}) {
      sums[at] += Math.max(0, reached - branch.from()) / branch.distance();
      sums[at + 1]++;
    }
  }

  /** At the entry with the largest product of gains, the branch that gains less. */
  Optional<Branch> choose(List<Branch> branches) {
    return branches.stream()
        .max(Comparator.comparingDouble(branch -> gain(branch) * gain(branch.other())))
        .map(branch -> gain(branch) <= gain(branch.other()) ? branch : branch.other());
  }

  /** The mean of all sides counts as one more trial. */
  private double gain(Branch branch) {
    double mean = (sums[sums.length - 2] + 1) / (sums[sums.length - 1] + 1);
    int at = 2 * branch.side();
    return branch.distance() * (sums[at] + mean) / (sums[at + 1] + 1);
  }
}
