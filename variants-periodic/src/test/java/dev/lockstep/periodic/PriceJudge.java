package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.BigIntegerMath;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.Knob;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.SetList;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The four rules of a certificate, from their definition: every set is listed and written out dial
 * by dial.
 */
final class PriceJudge {
  private PriceJudge() {}

  /** The most that a legal rotation collects for each unit of its cost, rounded up. */
  static long richest(Problem problem, List<PriceTable> tables) {
    long most = 0;
    for (Knob knob : knobs(problem)) {
      for (int sign : new int[] {1, -1}) {
        long collected = 0;
        for (PriceTable table : tables) {
          long[] entries = view(problem.shape(), table.axes(), effect(problem.shape(), knob));
          for (int entry = 0; entry < entries.length; entry++) {
            collected +=
                (sign * entries[entry] > 0 ? table.up() : table.down()).get(entry)
                    * Math.abs(entries[entry]);
          }
        }
        if (problem.rules().direction().allows(sign)) {
          most = Math.max(most, -Math.floorDiv(-collected, knob.cost()));
        }
      }
    }
    return most;
  }

  static long bound(Problem problem, Prices prices) {
    BigInteger worth = BigInteger.ZERO;
    for (PriceTable table : prices.tables()) {
      long[] entries =
          view(
              problem.shape(),
              table.axes(),
              Arrays.stream(Locks.difference(problem)).asLongStream().toArray());
      for (int entry = 0; entry < entries.length; entry++) {
        BigInteger up = BigInteger.valueOf(table.up().get(entry));
        BigInteger down = BigInteger.valueOf(table.down().get(entry));
        BigInteger d = BigInteger.valueOf(entries[entry]);
        if (problem.lock().wraps()) {
          BigInteger n = BigInteger.valueOf(problem.lock().modulus());
          worth = worth.add(up.multiply(d.mod(n)).min(down.multiply(n.subtract(d.mod(n)))));
        } else {
          worth = worth.add((d.signum() > 0 ? up : down).multiply(d.abs()));
        }
      }
    }
    return Math.max(
        0,
        BigIntegerMath.divide(worth, BigInteger.valueOf(prices.scale()), RoundingMode.CEILING)
            .longValueExact());
  }

  /** Fails unless the certificate is true, and says exactly what it proves. */
  static void accept(Problem problem, Certificate certificate) {
    assertThat(richest(problem, certificate.prices().tables()))
        .as("%s", problem)
        .isLessThanOrEqualTo(certificate.prices().scale());
    assertThat(certificate.bound())
        .as("%s", problem)
        .isEqualTo(bound(problem, certificate.prices()));
  }

  static List<Knob> knobs(Problem problem) {
    SetList sets =
        SetList.of(problem.shape(), problem.family(), problem.rules(), () -> false).orElseThrow();
    return IntStream.range(0, sets.size()).mapToObj(sets::knob).toList();
  }

  static long[] effect(Shape shape, Knob knob) {
    long[] values = new long[shape.size()];
    int[] dials = knob.set().listed(shape).dials().toArray();
    for (int place = 0; place < dials.length; place++) {
      values[dials[place]] = knob.step(place);
    }
    return values;
  }

  static long[] view(Shape shape, List<View> axes, long[] dials) {
    long[] values = dials;
    Shape before = shape;
    for (int axis = 0; axis < axes.size(); axis++) {
      if (axes.get(axis) == View.DIALS) {
        continue;
      }
      int n = shape.length(axis);
      int[] lengths = before.lengths();
      lengths[axis] += axes.get(axis) == View.JUMPS ? 1 : 0;
      Shape after = Shape.of(lengths);
      long[] jumps = new long[after.size()];
      for (int entry = 0; entry < jumps.length; entry++) {
        int[] at = after.position(entry);
        jumps[entry] = at[axis] < n ? values[before.dial(at)] : 0;
        at[axis] = axes.get(axis) == View.CYCLIC ? (at[axis] + n - 1) % n : at[axis] - 1;
        jumps[entry] -= at[axis] >= 0 ? values[before.dial(at)] : 0;
      }
      values = jumps;
      before = after;
    }
    return values;
  }
}
