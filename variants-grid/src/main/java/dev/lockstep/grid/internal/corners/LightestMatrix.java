package dev.lockstep.grid.internal.corners;

import static com.google.common.base.Verify.verify;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.internal.natives.NativeCall;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The corner matrix of least absolute sum with given residues, whose rows and columns sum to 0.
 *
 * <p>That is a minimum-cost flow: a unit from row to column lowers their corner by N, and one back
 * raises it. OR-Tools solves it on the corners that are cheapest to change. The {@link Potentials}
 * then either prove the flow optimal on all corners, or name the ones to add.
 */
public final class LightestMatrix {
  private static final int MOST_NODES = 100_000;
  private static final int SPARE_ARCS = 12;

  private final Corners corners;
  private final long modulus;
  private final long[] start;
  private final Attempt attempt;

  /** What each row must send, then minus what each column must receive. */
  private final long[] supply;

  private final BitSet open = new BitSet();

  private LightestMatrix(Corners corners, long modulus, long[] nearest, Attempt attempt) {
    this.corners = corners;
    this.modulus = modulus;
    this.start = nearest.clone();
    this.attempt = attempt;
    this.supply = new long[corners.rows() + corners.columns()];
  }

  /** The matrix; empty if the attempt ends first, or the grid is too long for the flow. */
  public static Optional<long[]> of(
      Corners corners, long modulus, long[] nearest, Attempt attempt) {
    return new LightestMatrix(corners, modulus, nearest, attempt).solve();
  }

  private Optional<long[]> solve() {
    balanceTies();
    if (Arrays.stream(supply).allMatch(units -> units == 0)) {
      return Optional.of(start);
    }
    if (supply.length > MOST_NODES) {
      return Optional.empty();
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int node = 0; node < supply.length; node++) {
      if (node % 16 == 0 && attempt.isOver()) {
        return Optional.empty();
      }
      openCheapest(node, random);
    }
    for (int perRow = SPARE_ARCS; !attempt.isOver(); perRow *= 2) {
      int[] arcs = open.stream().toArray();
      Optional<long[]> matrix = NativeCall.run(attempt, () -> flow(arcs), () -> {});
      Optional<Potentials> potentials =
          matrix.flatMap(values -> Potentials.on(arcs, corners, modulus, values, attempt::isOver));
      if (potentials.isPresent() && !openUnderpriced(potentials.get(), perRow, random)) {
        return matrix;
      }
    }
    return Optional.empty();
  }

  /** A corner of N/2 weighs the same either way, so it leans against its row and column. */
  private void balanceTies() {
    for (boolean ties : new boolean[] {false, true}) {
      for (int corner = 0; corner < start.length; corner++) {
        if (start[corner] != 0 && (2 * Math.abs(start[corner]) == modulus) == ties) {
          if (ties && supply[tail(corner)] > supply[head(corner)]) {
            start[corner] = -Math.abs(start[corner]);
          }
          supply[tail(corner)] += start[corner];
          supply[head(corner)] -= start[corner];
        }
      }
    }
    Arrays.setAll(supply, node -> supply[node] / modulus);
  }

  /** Opens the first corner of a line, which keeps the network connected, and its heaviest. */
  private void openCheapest(int node, SplittableRandom random) {
    boolean row = node < corners.rows();
    int first = row ? corners.at(node, 0) : node - corners.rows();
    int stride = row ? 1 : corners.columns();
    long[] keys = new long[row ? corners.columns() : corners.rows()];
    Arrays.setAll(
        keys, i -> -Math.abs(start[first + i * stride]) << 32 | random.nextInt(1 << 14) << 17 | i);
    Arrays.sort(keys);
    open.set(first);
    for (int i = 0; i < Math.min(keys.length, 3 * Math.abs(supply[node]) + SPARE_ARCS); i++) {
      open.set(first + (int) (keys[i] & ((1 << 17) - 1)) * stride);
    }
  }

  private long[] flow(int[] arcs) {
    long plenty = Arrays.stream(supply).map(Math::abs).sum();
    MinCostFlow network = new MinCostFlow(supply.length, 3 * arcs.length);
    try {
      for (int corner : arcs) {
        int row = tail(corner);
        int column = head(corner);
        boolean positive = start[corner] > 0;
        network.addArcWithCapacityAndUnitCost(row, column, plenty, modulus);
        network.addArcWithCapacityAndUnitCost(column, row, plenty, modulus);
        network.addArcWithCapacityAndUnitCost(
            positive ? row : column,
            positive ? column : row,
            1,
            modulus - 2 * Math.abs(start[corner]));
      }
      for (int node = 0; node < supply.length; node++) {
        network.setNodeSupply(node, supply[node]);
      }
      MinCostFlowBase.Status status = network.solve();
      verify(status == MinCostFlowBase.Status.OPTIMAL, "the corner flow ended as %s", status);
      long[] matrix = start.clone();
      for (int i = 0; i < arcs.length; i++) {
        long crossed = network.getFlow(3 * i + 2) * (start[arcs[i]] > 0 ? -1 : 1);
        matrix[arcs[i]] +=
            modulus * (network.getFlow(3 * i + 1) - network.getFlow(3 * i) + crossed);
      }
      return matrix;
    } finally {
      network.delete();
    }
  }

  private boolean openUnderpriced(Potentials potentials, int perRow, SplittableRandom random) {
    boolean any = false;
    for (int row = 0; row < corners.rows(); row++) {
      int offset = random.nextInt(corners.columns());
      for (int i = 0, opened = 0; i < corners.columns() && opened < perRow; i++) {
        int corner = corners.at(row, (i + offset) % corners.columns());
        if (!potentials.holdAt(corner)) {
          open.set(corner);
          opened++;
          any = true;
        }
      }
    }
    return any;
  }

  private int tail(int corner) {
    return corners.row(corner);
  }

  private int head(int corner) {
    return corners.rows() + corners.column(corner);
  }
}
