package dev.lockstep.grid.internal.packing;

import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Rectangles placed on a corner matrix, and the {@link MatrixResidual} that they do not yet make.
 *
 * <p>Rectangle r has the <em>pins</em> 4r to 4r + 3 in order round it. It raises the corners of its
 * even pins and lowers those of its odd ones, each by its amount.
 */
public final class Packing {
  final Corners corners;
  final MatrixResidual residual;

  /** Whether +1 and −1 are the same turn, so that any rectangle at a corner has either sign. */
  private final boolean twoSymbols;

  /** The first pin at each corner, or -1; {@link #next} chains the others. */
  private final int[] firstPin;

  private int[] next = new int[64];
  private int[] pinned = new int[64];
  private long[] amounts = new long[16];
  private int slots;

  /** The empty slots are chained through their first pin. */
  private int firstEmpty = -1;

  private long cost;

  /** Nothing placed yet. A modulus of 0 asks for this very matrix, any other for its residues. */
  Packing(Corners corners, long modulus, long[] matrix) {
    this.corners = corners;
    this.residual = new MatrixResidual(corners, modulus, matrix);
    this.twoSymbols = modulus == 2;
    this.firstPin = new int[matrix.length];
    Arrays.fill(firstPin, -1);
  }

  long cost() {
    return cost;
  }

  /** Rectangles are numbered below this; some numbers are unused, with amount 0. */
  int slots() {
    return slots;
  }

  long amount(int rectangle) {
    return amounts[rectangle];
  }

  int corner(int pin) {
    return pinned[pin];
  }

  static int sign(int pin) {
    return 1 - 2 * (pin & 1);
  }

  void place(Plan plan) {
    for (Rotation move : plan.moves()) {
      int[] at = corners.round(move.set());
      place(at[0], at[1], at[2], at[3], move.turns());
    }
  }

  /** Places the rectangle that changes corners a and c by {@code turns}, and b and d against it. */
  void place(int a, int b, int c, int d, long turns) {
    int rectangle = firstEmpty;
    if (rectangle >= 0) {
      firstEmpty = next[4 * rectangle];
    } else {
      rectangle = slots++;
      if (rectangle == amounts.length) {
        amounts = Arrays.copyOf(amounts, rectangle + rectangle / 2);
        next = Arrays.copyOf(next, 4 * amounts.length);
        pinned = Arrays.copyOf(pinned, 4 * amounts.length);
      }
    }
    int shift = turns > 0 ? 0 : 1;
    pinned[4 * rectangle + shift] = a;
    pinned[4 * rectangle + 1 + shift] = b;
    pinned[4 * rectangle + 2 + shift] = c;
    pinned[4 * rectangle + (3 + shift) % 4] = d;
    amounts[rectangle] = Math.abs(turns);
    cost += Math.abs(turns);
    for (int pin = 4 * rectangle; pin < 4 * rectangle + 4; pin++) {
      next[pin] = firstPin[pinned[pin]];
      firstPin[pinned[pin]] = pin;
      residual.add(pinned[pin], -sign(pin) * Math.abs(turns));
    }
  }

  /** Takes back some or all of a rectangle. */
  void remove(int rectangle, long amount) {
    amounts[rectangle] -= amount;
    cost -= amount;
    for (int pin = 4 * rectangle; pin < 4 * rectangle + 4; pin++) {
      residual.add(pinned[pin], sign(pin) * amount);
      if (amounts[rectangle] == 0) {
        unchain(pin);
      }
    }
    if (amounts[rectangle] == 0) {
      next[4 * rectangle] = firstEmpty;
      firstEmpty = rectangle;
    }
  }

  /** A random rectangle of at least this amount with that sign at a corner; -1 if none. */
  int drawAt(int corner, int sign, long least, SplittableRandom random) {
    int drawn = -1;
    for (int pin = firstPin[corner], seen = 0; pin >= 0; pin = next[pin]) {
      if ((twoSymbols || sign == sign(pin))
          && amounts[pin >> 2] >= least
          && (++seen == 1 || MatrixResidual.below(seen, random) == 0)) {
        drawn = pin >> 2;
      }
    }
    return drawn;
  }

  /**
   * Makes what is left, corner by corner in reading order. Each rectangle cancels at least three of
   * its four corners where the signs allow it, so a residual of weight w costs less than w/2.
   *
   * @return the plan; empty if it was told to give up
   */
  public Optional<Plan> finish(Problem problem, SplittableRandom random, BooleanSupplier giveUp) {
    residual.setThreshold(1);
    for (int a = 0; residual.count() > 0; a++) {
      if (a % 1024 == 0 && giveUp.getAsBoolean()) {
        return Optional.empty();
      }
      while (residual.get(a) != 0) {
        int sign = Long.signum(residual.get(a));
        int b = residual.drawInRow(a, -sign, random);
        int d = residual.drawInColumn(a, -sign, random);
        long amount = Math.abs(residual.get(a));
        amount = residual.wants(b, -sign) ? Math.min(amount, Math.abs(residual.get(b))) : amount;
        amount = residual.wants(d, -sign) ? Math.min(amount, Math.abs(residual.get(d))) : amount;
        place(a, b, corners.across(d, b), d, sign * amount);
      }
    }
    return plan(problem, giveUp);
  }

  /** The placed rectangles in reading order, equal ones joined; empty if told to give up. */
  Optional<Plan> plan(Problem problem, BooleanSupplier giveUp) {
    long[] order =
        IntStream.range(0, slots)
            .filter(rectangle -> amounts[rectangle] > 0)
            .mapToLong(rectangle -> (long) pinned[topLeft(rectangle)] << 32 | rectangle)
            .toArray();
    Arrays.sort(order);
    Plan.Builder plan = Plan.builder(order.length);
    Map<Integer, Long> byOpposite = new TreeMap<>();
    for (int i = 0; i < order.length; i++) {
      if (i % 1024 == 0 && giveUp.getAsBoolean()) {
        return Optional.empty();
      }
      int pin = topLeft((int) order[i]);
      byOpposite.merge(pinned[pin ^ 2], sign(pin) * amounts[pin >> 2], Long::sum);
      if (i + 1 == order.length || order[i + 1] >> 32 != order[i] >> 32) {
        byOpposite.forEach(
            (opposite, turns) ->
                plan.add(corners.box(pinned[pin], opposite), Turns.shortest(problem, turns)));
        byOpposite.clear();
      }
    }
    return Optional.of(plan.build());
  }

  private int topLeft(int rectangle) {
    int least = 4 * rectangle;
    for (int pin = least + 1; pin < 4 * rectangle + 4; pin++) {
      least = pinned[pin] < pinned[least] ? pin : least;
    }
    return least;
  }

  private void unchain(int pin) {
    int before = firstPin[pinned[pin]];
    if (before == pin) {
      firstPin[pinned[pin]] = next[pin];
      return;
    }
    while (next[before] != pin) {
      before = next[before];
    }
    next[before] = next[pin];
  }
}
