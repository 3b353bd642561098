package dev.lockstep.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** The obvious ways to do the same work. */
final class Baselines {
  private Baselines() {}

  /** The least that any method must do: read both combinations once. */
  static long plainPass(int[] start, int[] target) {
    long sum = 0;
    for (int dial = 0; dial < start.length; dial++) {
      sum += target[dial] - start[dial];
    }
    return sum;
  }

  /** Theorem 1 as printed: sort the rises and the falls, and pair them from the largest down. */
  static long theoremOne(int[] start, int[] target, int modulus) {
    int[] rises = new int[start.length + 1];
    int[] falls = new int[start.length + 1];
    int riseCount = 0;
    int fallCount = 0;
    long cost = 0;
    for (int dial = 0, before = 0; dial <= start.length; dial++) {
      int level = dial < start.length ? Math.floorMod(target[dial] - start[dial], modulus) : 0;
      if (level > before) {
        rises[riseCount++] = level - before;
        cost += level - before;
      } else if (level < before) {
        falls[fallCount++] = before - level;
      }
      before = level;
    }
    Arrays.sort(rises, 0, riseCount);
    Arrays.sort(falls, 0, fallCount);
    while (riseCount > 0 && fallCount > 0) {
      cost -= Math.max(0, rises[--riseCount] + falls[--fallCount] - modulus);
    }
    return cost;
  }

  /** CP-SAT on all cores with one congruence per dial; empty unless it proves the cost in time. */
  static OptionalLong congruencePerDial(Problem problem, double seconds) {
    Loader.loadNativeLibraries();
    int modulus = problem.lock().modulus();
    List<DialSet> sets = problem.family().sets(problem.shape(), Integer.MAX_VALUE).toList();
    CpModel model = new CpModel();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    LinearExprBuilder[] turns = new LinearExprBuilder[problem.shape().size()];
    Arrays.setAll(turns, dial -> LinearExpr.newBuilder());
    for (DialSet set : sets) {
      IntVar up = model.newIntVar(0, modulus / 2, "");
      IntVar down = model.newIntVar(0, (modulus - 1) / 2, "");
      cost.add(up).add(down);
      set.listed(problem.shape()).dials().forEach(dial -> turns[dial].add(up).addTerm(down, -1));
    }
    for (int dial = 0; dial < turns.length; dial++) {
      IntVar rounds = model.newIntVar(-sets.size(), sets.size(), "");
      model.addEquality(turns[dial].addTerm(rounds, modulus), problem.difference(dial));
    }
    model.minimize(cost);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(seconds).setCatchSigintSignal(false);
    return solver.solve(model) == CpSolverStatus.OPTIMAL
        ? OptionalLong.of(Math.round(solver.objectiveValue()))
        : OptionalLong.empty();
  }
}
