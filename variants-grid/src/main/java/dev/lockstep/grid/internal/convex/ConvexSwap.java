package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.threads.Chains;
import dev.lockstep.grid.ConvexSets;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Shortens a plan of convex sets on a tile of at most 64 dials. It proves nothing.
 *
 * <p>It holds one turn fewer than the plan has, and swaps one at a time for a randomised best fit
 * among the convex sets of a window of 16 dials. A window may be sheared, which keeps sets convex.
 */
final class ConvexSwap {
  private static final int MOST_TURNS = 400;
  private static final int UNIT = 64;
  private static final int NOISE = 30;

  /** One window in so many is sheared. */
  private static final int SHEAR = 3;

  private static final int OUTSIDE = 1 << 24;

  /** The convex sets of a window as bit masks. */
  private static final class Pool {
    final int rows;
    final int columns;
    final int[] masks;

    Pool(int rows, int columns) {
      Shape shape = Shape.of(rows, columns);
      this.rows = rows;
      this.columns = columns;
      this.masks =
          ConvexSets.all().sets(shape, columns).mapToInt(set -> (int) mask(shape, set)).toArray();
    }
  }

  private static final List<Pool> POOLS = List.of(new Pool(4, 4), new Pool(3, 5));

  private final Problem tile;
  private final Shape shape;
  private final SplittableRandom random;
  private final long[] masks;
  private final int[] signs;
  private final long[] left;
  private final int[] window = new int[16];
  private final int[] lowLoss = new int[256];
  private final int[] highLoss = new int[256];
  private final int[] loss;
  private int held;
  private long unsolved;

  private ConvexSwap(Problem tile, Plan start, int turns, SplittableRandom random) {
    this.tile = tile;
    this.shape = tile.shape();
    this.random = random;
    this.masks = new long[turns];
    this.signs = new int[turns];
    this.left = new long[shape.size()];
    this.loss = new int[shape.size()];
    for (Rotation move : start.moves()) {
      for (long turn = 0; turn < Math.abs(move.turns()); turn++) {
        masks[held] = mask(shape, move.set());
        signs[held++] = Long.signum(move.turns());
      }
    }
  }

  /** The shortest plan that two searches of so many swaps find. */
  static Plan shorten(
      Problem tile, Plan start, long swaps, SplittableRandom random, Attempt attempt) {
    long turns = turns(start);
    if (turns < 2 || turns > MOST_TURNS) {
      return start;
    }
    ConvexSwap first = new ConvexSwap(tile, start, (int) turns, random.split());
    ConvexSwap second = new ConvexSwap(tile, start, (int) turns, random.split());
    return Collections.min(
        Chains.run(
            attempt,
            () -> first.run(start, swaps, attempt),
            () -> second.runAfresh(start, swaps, attempt)),
        Comparator.comparingLong(ConvexSwap::turns));
  }

  /** Starts again and again from nothing, as swaps seldom change which way round a dial goes. */
  private Plan runAfresh(Plan start, long swaps, Attempt attempt) {
    Plan best = start;
    long each = Math.max(swaps / 32, Math.min(swaps, 4L * shape.size() * shape.size()));
    for (long spent = 0; spent < swaps && !attempt.isOver(); spent += each) {
      grow((int) turns(best) - 1, each / 2, attempt);
      best = run(best, each / 2, attempt);
    }
    return best;
  }

  /** Begins with a few turns of the whole tile, and adds best fits until it is solved or full. */
  private void grow(int most, long swaps, Attempt attempt) {
    while (held > 0) {
      held--;
      apply(masks[held], -signs[held]);
    }
    int sign = tile.rules().direction().allows(1) ? 1 : -1;
    int head = tile.rules().direction() == Direction.BOTH ? random.nextInt(-2, 3) : 0;
    while (held < Math.min(most, Math.abs(head)) && !tile.rules().narrows(shape)) {
      masks[held] = -1L >>> (Long.SIZE - shape.size());
      signs[held] = Integer.signum(head);
      apply(masks[held], signs[held]);
      held++;
    }
    while (unsolved != 0 && held < most && !attempt.isOver()) {
      masks[held] = 0;
      signs[held] = sign;
      refit(held++);
      for (long swap = 0; swap < swaps / most && unsolved != 0; swap++) {
        refit(random.nextInt(held));
      }
    }
  }

  private Plan run(Plan start, long swaps, Attempt attempt) {
    Plan best = start;
    for (long swap = 0; swap < swaps && (swap % 256 != 0 || !attempt.isOver()); swap++) {
      while (unsolved == 0 && held > 0) {
        best = plan();
        int dropped = random.nextInt(held--);
        apply(masks[dropped], -signs[dropped]);
        masks[dropped] = masks[held];
        signs[dropped] = signs[held];
      }
      if (held == 0) {
        break;
      }
      refit(random.nextInt(held));
    }
    return unsolved == 0 ? plan() : best;
  }

  private void refit(int move) {
    apply(masks[move], -signs[move]);
    Pool pool = POOLS.get(random.nextInt(POOLS.size()));
    place(pool, drawDial(unsolved == 0 ? masks[move] : unsolved));
    int oldSign = signs[move];
    int least = OUTSIDE / 2;
    for (int pass = 0, sign = oldSign; pass < 2; pass++, sign = -sign) {
      if (!tile.rules().direction().allows(sign)) {
        continue;
      }
      weigh(sign);
      if (pass == 0 && masks[move] != 0) {
        least = 0;
        for (long rest = masks[move]; rest != 0; rest &= rest - 1) {
          least += loss[Long.numberOfTrailingZeros(rest)];
        }
      }
      for (int mask : pool.masks) {
        int fit = lowLoss[mask & 255] + highLoss[mask >> 8 & 255];
        if (fit < least && isNarrow(spread(mask))) {
          least = fit;
          masks[move] = spread(mask);
          signs[move] = sign;
        }
      }
    }
    apply(masks[move], signs[move]);
  }

  /** Lays the pool's window over a dial: turned or not, and sheared either way or not at all. */
  private void place(Pool pool, int dial) {
    boolean turned = random.nextBoolean();
    int shear = random.nextInt(SHEAR) == 0 ? 2 * random.nextInt(2) - 1 : 0;
    int rows = shape.length(turned ? 1 : 0);
    int columns = shape.length(turned ? 0 : 1);
    int row = shape.coordinate(dial, turned ? 1 : 0);
    int top = inside(row - random.nextInt(pool.rows), rows - pool.rows);
    int first = shape.coordinate(dial, turned ? 0 : 1) - random.nextInt(pool.columns);
    first = inside(first, columns - pool.columns);
    for (int i = 0; i < window.length; i++) {
      int r = top + i / pool.columns;
      int c = first + i % pool.columns + shear * (r - row);
      boolean outside = r >= rows || c < 0 || c >= columns;
      window[i] = outside ? -1 : turned ? c * rows + r : r * columns + c;
    }
  }

  private static int inside(int at, int last) {
    return Math.max(0, Math.min(at, last));
  }

  /** How much further from solved a turn takes each dial, with noise, summed for all masks. */
  private void weigh(int sign) {
    for (int dial = 0; dial < loss.length; dial++) {
      loss[dial] =
          UNIT * (away(left[dial] - sign) - away(left[dial])) + random.nextInt(-NOISE, NOISE);
    }
    for (int mask = 1; mask < 256; mask++) {
      int bit = Integer.numberOfTrailingZeros(mask);
      lowLoss[mask] = lowLoss[mask & (mask - 1)] + lossAt(window[bit]);
      highLoss[mask] = highLoss[mask & (mask - 1)] + lossAt(window[bit + 8]);
    }
  }

  private int lossAt(int dial) {
    return dial < 0 ? OUTSIDE : loss[dial];
  }

  private int away(long value) {
    int steps = (int) Turns.distance(tile.lock(), value);
    return steps * (steps + 1) / 2;
  }

  private void apply(long mask, int turns) {
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int dial = Long.numberOfTrailingZeros(rest);
      left[dial] -= turns;
      boolean solved = tile.lock().reduce(left[dial]) == 0;
      unsolved = solved ? unsolved & ~(1L << dial) : unsolved | 1L << dial;
    }
  }

  private int drawDial(long mask) {
    long rest = mask;
    for (int skip = random.nextInt(Long.bitCount(mask)); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return Long.numberOfTrailingZeros(rest);
  }

  private long spread(int mask) {
    long dials = 0;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      dials |= 1L << window[Integer.numberOfTrailingZeros(rest)];
    }
    return dials;
  }

  private boolean isNarrow(long mask) {
    return !tile.rules().narrows(shape) || set(mask).width(shape) <= tile.rules().maxWidth();
  }

  private Plan plan() {
    Plan.Builder plan = Plan.builder(held);
    for (int move = 0; move < held; move++) {
      plan.add(set(masks[move]), signs[move]);
    }
    return plan.build();
  }

  private static DialSet set(long mask) {
    return DialSet.of(BitSet.valueOf(new long[] {mask}).stream().toArray());
  }

  private static long mask(Shape shape, DialSet set) {
    return set.listed(shape).dials().stream().mapToLong(dial -> 1L << dial).sum();
  }

  private static long turns(Plan plan) {
    return Turns.total(plan.moves());
  }
}
