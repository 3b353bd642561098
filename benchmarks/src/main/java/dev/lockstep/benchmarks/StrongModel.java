package dev.lockstep.benchmarks;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.grid.ConvexSets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A lock as a mixed integer program with a strong relaxation.
 *
 * <p>Each set has a count for each allowed direction. For an entry of the table of differences with
 * residue r, let P and Q be what raises and lowers it. With z binary and u, v ≥ 0: P − Q + Nz − Nu
 * + Nv = r and P + rz − Nu ≥ r. Without wrap-around, P − Q = r.
 */
final class StrongModel {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private record Count(int set, int sign, int variable) {}

  private final Problem problem;
  private final SetList sets;
  private final List<Count> counts = new ArrayList<>();
  private final MPModelProto.Builder model = MPModelProto.newBuilder();

  private StrongModel(Problem problem) {
    this.problem = problem;
    this.sets =
        SetList.of(problem.shape(), problem.family(), problem.rules(), () -> false).orElseThrow();
  }

  static MPModelProto of(Problem problem) {
    return new StrongModel(problem).build();
  }

  private MPModelProto build() {
    double most = problem.lock().wraps() ? problem.lock().modulus() - 1 : ENDLESS;
    for (int set = 0; set < sets.size(); set++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (problem.rules().direction().allows(sign)) {
          counts.add(new Count(set, sign, variable(most, (double) sets.cost(set))));
        }
      }
    }
    // Convex sets are sparsest on the dials. Cyclic differences alone would not fix the dials.
    require(problem.family() instanceof ConvexSets ? View.DIALS : View.JUMPS);
    if (problem.family().isPeriodic() && problem.lock().wraps()) {
      require(View.CYCLIC);
    }
    return model.build();
  }

  private void require(View view) {
    TableView table = TableView.along(problem.shape(), view);
    long[] wanted = table.wanted(problem);
    List<Map<Integer, Long>> rows =
        IntStream.range(0, wanted.length)
            .<Map<Integer, Long>>mapToObj(i -> new TreeMap<>())
            .toList();
    for (Count count : counts) {
      table.show(
          sets.knob(count.set()),
          (entry, value) ->
              rows.get(entry).merge(count.variable(), count.sign() * value, Long::sum));
    }
    for (int entry = 0; entry < wanted.length; entry++) {
      require(rows.get(entry), (double) wanted[entry]);
    }
  }

  private void require(Map<Integer, Long> terms, double residue) {
    MPConstraintProto.Builder sum =
        MPConstraintProto.newBuilder().setLowerBound(residue).setUpperBound(residue);
    MPConstraintProto.Builder rise = MPConstraintProto.newBuilder().setLowerBound(residue);
    terms.forEach(
        (variable, value) -> {
          add(sum, variable, value.doubleValue());
          add(rise, variable, Math.max(0, value.doubleValue()));
        });
    if (problem.lock().wraps()) {
      int modulus = problem.lock().modulus();
      int otherWay = variable(residue == 0 ? 0 : 1, 0);
      int roundsUp = variable(ENDLESS, 0);
      add(sum, otherWay, modulus);
      add(sum, roundsUp, -modulus);
      add(sum, variable(ENDLESS, 0), modulus);
      add(rise, otherWay, residue);
      add(rise, roundsUp, -modulus);
      model.addConstraint(rise);
    }
    model.addConstraint(sum);
  }

  private static void add(MPConstraintProto.Builder row, int variable, double coefficient) {
    if (coefficient != 0) {
      row.addVarIndex(variable).addCoefficient(coefficient);
    }
  }

  private int variable(double most, double cost) {
    model.addVariable(
        MPVariableProto.newBuilder()
            .setIsInteger(true)
            .setLowerBound(0)
            .setUpperBound(most)
            .setObjectiveCoefficient(cost));
    return model.getVariableCount() - 1;
  }
}
