package dev.lockstep.grid.internal.boxes;

import dev.lockstep.core.Plan;
import dev.lockstep.core.internal.steps.Pace;
import java.util.SplittableRandom;

/**
 * Simulated annealing with split and merge moves, among plans that all open the lock.
 *
 * <p>A box equals its two parts on either side of a cut, and also a longer box less the extension.
 * An iteration moves some turns from a box to such a pair, which mostly costs a move more or saves
 * one. When it costs one, the iteration may go on to split one of the parts, and so find at once
 * the changes that cost nothing. Turns count modulo N.
 */
final class SplitMergeAnnealing {
  /** The last temperature, and the one at which an iteration moves one turn, in turns. */
  private static final double COLD = 0.11;

  private static final double ONE_TURN = 0.2;

  /**
   * Where boxes have many turns, the unit and the temperature start as large and shrink so many
   * times.
   */
  private static final int REFINEMENT = 16;

  /** The last share of a run, in which the temperature drops to 0. */
  private static final double QUENCH = 0.05;

  /** Of so many iterations, so many move all the turns of a box, and so many may cut twice. */
  private static final int CHOICES = 100;

  private static final int WHOLE = 3;
  private static final int TWICE = 30;

  /** In a table this small the cost jumps about, so the best plan on the way is kept. */
  private static final int SMALL_TABLE = 1 << 14;

  private static final int BOXES_BETWEEN_CHECKS = 16_384;

  private final BoxTable table;
  private final SplittableRandom random;
  private final int[] spans;
  private long unit;
  private double temperature;

  private SplitMergeAnnealing(BoxTable table, SplittableRandom random) {
    this.table = table;
    this.random = random;
    this.spans = new int[table.strides.length];
  }

  /**
   * Heats a plan and cools it once.
   *
   * @param reach wider boxes stay as they are
   * @param hot the first temperature, for a plan whose boxes have few turns
   * @return the best plan seen, which may be the start
   */
  static Plan run(
      BoxSpace space, int reach, Plan start, double hot, Pace pace, SplittableRandom random) {
    BoxTable table = new BoxTable(space, reach, start);
    SplitMergeAnnealing run = new SplitMergeAnnealing(table, random);
    double scale = Math.max(1, 0.7 * table.cost() / Math.max(1, start.size()));
    double first = hot * scale;
    double last = COLD * Math.max(1, scale / REFINEMENT);
    Plan best = start;
    long least = table.cost();
    for (double done = 0; done < 1 && least > pace.bound(); done = pace.progress()) {
      run.temperature = first * Math.pow(last / first, done) * Math.min(1, (1 - done) / QUENCH);
      run.unit = Math.max(1, (long) (run.temperature / ONE_TURN));
      run.sweep(pace);
      if (table.cost() < least && table.size() < SMALL_TABLE) {
        least = table.cost();
        best = table.plan();
      }
    }
    return table.cost() < least ? table.plan() : best;
  }

  private void sweep(Pace pace) {
    int visits = 0;
    for (int box = table.nextUsed(0); box >= 0; box = table.nextUsed(box + 1)) {
      if (++visits % BOXES_BETWEEN_CHECKS == 0 && pace.isOver()) {
        return;
      }
      table.findSpans(box, spans);
      for (int axis = 0; axis < spans.length && table.turns(box) != 0; axis++) {
        tryCutting(box, axis);
      }
    }
    pace.count((long) visits * spans.length + table.size() / 256);
  }

  private void tryCutting(int box, int axis) {
    int[] cuts = table.cuts(axis, spans[axis]);
    if (cuts.length == 0) {
      return;
    }
    long bits = random.nextLong();
    int cut = 4 * RandomBits.few(bits, cuts.length / 4);
    int choice = RandomBits.many(bits, CHOICES);
    long turns = table.turns(box);
    long moved = choice < WHOLE ? turns : Math.max(-unit, Math.min(unit, turns));
    // The part that may be cut again is drawn as the first.
    int part = cut + 2 * (choice & 1);
    int first = box + cuts[part] * table.strides[axis];
    int second = box + cuts[part ^ 2] * table.strides[axis];
    long toFirst = cuts[part + 1] * moved;
    long toSecond = cuts[(part ^ 2) + 1] * moved;
    long slack = (long) (temperature * RandomBits.exponential(bits));
    long allowed = slack - table.growth(box, -moved) - table.growth(second, toSecond);
    if (table.growth(first, toFirst) <= allowed) {
      table.add(first, toFirst);
    } else if (choice < CHOICES - TWICE || allowed < -2 * Math.abs(moved)) {
      return;
    } else {
      spans[axis] += cuts[part];
      boolean placed = tryPlacingInParts(first, toFirst, allowed, box, second);
      spans[axis] -= cuts[part];
      if (!placed) {
        return;
      }
    }
    table.add(box, -moved);
    table.add(second, toSecond);
  }

  /**
   * Gives turns to the two parts of some cut of a box, if that costs no more than is allowed. The
   * two boxes that the iteration changes besides are left alone, as their cost is already counted.
   */
  private boolean tryPlacingInParts(int box, long turns, long allowed, int busy, int alsoBusy) {
    for (int axis = 0; axis < spans.length; axis++) {
      int[] cuts = table.cuts(axis, spans[axis]);
      for (int cut = 0; cut < cuts.length; cut += 4) {
        int first = box + cuts[cut] * table.strides[axis];
        int second = box + cuts[cut + 2] * table.strides[axis];
        long toFirst = cuts[cut + 1] * turns;
        long toSecond = cuts[cut + 3] * turns;
        if (table.growth(first, toFirst) + table.growth(second, toSecond) <= allowed
            && first != busy
            && first != alsoBusy
            && second != busy
            && second != alsoBusy) {
          table.add(first, toFirst);
          table.add(second, toSecond);
          return true;
        }
      }
    }
    return false;
  }
}
