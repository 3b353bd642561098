package dev.lockstep.periodic.internal.torus;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.periodic.Arcs;
import dev.lockstep.periodic.internal.ring.RingLift;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Turns a plan for the inner grid of a torus into one for the torus.
 *
 * <p>That plan leaves whole rows and whole columns to turn. But each of its rectangles may instead
 * go the other way round either axis, with the opposite sign, which turns a band of rows or columns
 * for free. Annealing chooses the ways that cancel the most, a descent clears what it misses on a
 * large torus, and the rest is paid for.
 */
final class Bands {
  private static final double HOT = 0.6;
  private static final double COLD = 0.15;
  private static final int MOST_PIECES = 16;
  private static final int ANNEALING_STEPS = 1_000_000;
  private static final int DESCENT_PASSES = 100;

  private final Problem problem;
  private final Shape torus;

  /** For each axis and rectangle: its first coordinate, and the one past its last. */
  private final int[][] from;

  private final int[][] past;
  private final long[] turns;

  /** Bit a is set if the rectangle goes the other way round axis a. */
  private final byte[] ways;

  /** For each axis: the cyclic jumps of what whole lines across it must still turn. */
  private final long[][] jumps;

  /** What the last dial must still turn. */
  private long corner;

  /** Twice an estimate of what the rest will cost. */
  private long weight;

  Bands(Problem problem, Shape torus, Solution inner) {
    this.problem = problem;
    this.torus = torus;
    Shape shape = Shape.of(torus.length(0) - 1, torus.length(1) - 1);
    List<Rotation> moves = inner.plan().moves();
    int count = moves.stream().mapToInt(Bands::pieces).sum();
    this.from = new int[2][count];
    this.past = new int[2][count];
    this.turns = new long[count];
    this.ways = new byte[count];
    int at = 0;
    for (Rotation move : moves) {
      DialSet.Box box = (DialSet.Box) move.set();
      for (int piece = 0; piece < pieces(move); piece++, at++) {
        for (int axis = 0; axis < 2; axis++) {
          from[axis][at] = shape.coordinate(box.first(), axis);
          past[axis][at] = shape.coordinate(box.last(), axis) + 1;
        }
        turns[at] = move.turns() / pieces(move);
      }
    }
    this.jumps = new long[][] {new long[torus.length(0)], new long[torus.length(1)]};
    int last = torus.size() - 1;
    for (int axis = 0; axis < 2; axis++) {
      int length = torus.length(axis);
      for (int line = 0; line < length; line++) {
        long value = problem.difference(last - (length - 1 - line) * torus.stride(axis));
        shift(axis, line, (line + 1) % length, value);
      }
    }
    corner = problem.difference(last);
    weight += away(corner);
  }

  /** A move of few turns is split into single ones, which can each take their own way. */
  private static int pieces(Rotation move) {
    return Math.abs(move.turns()) <= MOST_PIECES ? (int) Math.abs(move.turns()) : 1;
  }

  Plan plan(Attempt attempt) {
    anneal(attempt);
    byte[] annealed = ways.clone();
    long paid = Turns.total(rest());
    descend(attempt);
    if (Turns.total(rest()) > paid) {
      goBackTo(annealed);
    }
    List<Rotation> moves = new ArrayList<>();
    for (int i = 0; i < turns.length; i++) {
      int[] first = new int[2];
      int[] last = new int[2];
      for (int axis = 0; axis < 2; axis++) {
        boolean other = goesRound(i, axis);
        first[axis] = other ? past[axis][i] : from[axis][i];
        last[axis] = Math.floorMod((other ? from : past)[axis][i] - 1, torus.length(axis));
      }
      long sign = Integer.bitCount(ways[i]) == 1 ? -1 : 1;
      moves.add(new Rotation(DialSet.box(torus.dial(first), torus.dial(last)), sign * turns[i]));
    }
    moves.addAll(rest());
    return Turns.joined(problem, moves);
  }

  private void anneal(Attempt attempt) {
    SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
    long steps = turns.length == 0 ? 0 : ANNEALING_STEPS;
    double scale = Arrays.stream(turns).map(Math::abs).average().orElse(1);
    byte[] best = ways.clone();
    long least = weight;
    for (long step = 0; step < steps && weight > 0; step++) {
      if (step % 4096 == 0 && attempt.isOver()) {
        break;
      }
      int rectangle = random.nextInt(turns.length);
      int axis = random.nextInt(2);
      long before = weight;
      flip(rectangle, axis);
      double temperature = scale * (HOT + (COLD - HOT) * step / steps);
      if (weight > before && random.nextDouble() > Math.exp((before - weight) / temperature)) {
        flip(rectangle, axis);
      } else if (weight < least) {
        least = weight;
        best = ways.clone();
      }
    }
    goBackTo(best);
  }

  /**
   * Takes every flip that does no harm, so that the remaining jumps wander until they cancel.
   *
   * <p>It counts the jumps as plain integers. Modulo N the annealing can be left with N jumps of 1,
   * which vanish only if half of them meet on one line, and among many lines they never do.
   */
  private void descend(Attempt attempt) {
    if (problem.lock().wraps()) {
      Arrays.stream(jumps).forEach(this::lift);
    }
    for (int pass = 0; pass < DESCENT_PASSES && weight > 0 && !attempt.isOver(); pass++) {
      for (int rectangle = 0; rectangle < turns.length; rectangle++) {
        for (int axis = 0; axis < 2; axis++) {
          if (harm(rectangle, axis) <= 0) {
            flip(rectangle, axis);
          }
        }
      }
    }
  }

  /** Changes cyclic jumps by whole turns into the lightest ones that add up to 0. */
  private void lift(long[] line) {
    int modulus = problem.lock().modulus();
    Arrays.setAll(line, at -> Math.floorMod(line[at], modulus));
    IntStream.range(0, line.length)
        .boxed()
        .sorted(Comparator.comparingLong(at -> -line[at]))
        .limit(Arrays.stream(line).sum() / modulus)
        .toList()
        .forEach(at -> line[at] -= modulus);
  }

  /** Twice what a flip would add to the cost of the rest, if no jump takes a whole turn. */
  private long harm(int rectangle, int axis) {
    int other = 1 - axis;
    long by = band(rectangle, axis);
    long rise = jumps[other][from[other][rectangle]];
    long fall = jumps[other][past[other][rectangle]];
    long harm = Math.abs(rise + by) - Math.abs(rise) + Math.abs(fall - by) - Math.abs(fall);
    return goesRound(rectangle, other) ? harm + 2 * (away(corner - by) - away(corner)) : harm;
  }

  private void goBackTo(byte[] earlier) {
    for (int rectangle = 0; rectangle < turns.length; rectangle++) {
      for (int axis = 0; axis < 2; axis++) {
        if (((ways[rectangle] ^ earlier[rectangle]) >> axis & 1) == 1) {
          flip(rectangle, axis);
        }
      }
    }
  }

  /** Going the other way round one axis leaves the rectangle's band across the other to turn. */
  private void flip(int rectangle, int axis) {
    long by = band(rectangle, axis);
    ways[rectangle] = (byte) (ways[rectangle] ^ 1 << axis);
    int other = 1 - axis;
    shift(other, from[other][rectangle], past[other][rectangle], by);
    if (goesRound(rectangle, other)) {
      weight += away(corner - by) - away(corner);
      corner -= by;
    }
  }

  /** The turns that a flip would add to the rectangle's band. */
  private long band(int rectangle, int axis) {
    return goesRound(rectangle, axis) ? -turns[rectangle] : turns[rectangle];
  }

  private boolean goesRound(int rectangle, int axis) {
    return (ways[rectangle] >> axis & 1) == 1;
  }

  private void shift(int axis, int rise, int fall, long by) {
    long[] line = jumps[axis];
    weight -= away(line[rise]) + away(line[fall]);
    line[rise] += by;
    line[fall] -= by;
    weight += away(line[rise]) + away(line[fall]);
  }

  private long away(long value) {
    return Math.abs(Turns.shortest(problem, value));
  }

  /** The moves for what is left, with the last dial's turns on the axis where they cost less. */
  private List<Rotation> rest() {
    return Collections.min(
        List.of(bands(corner, 0), bands(0, corner)), Comparator.comparingLong(Turns::total));
  }

  /** Bands of rows and of columns for what is left; each axis takes a share of the last dial. */
  private List<Rotation> bands(long... shares) {
    List<Rotation> moves = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      long[] levels = jumps[axis].clone();
      levels[0] += shares[axis];
      Arrays.parallelPrefix(levels, Long::sum);
      int across = (torus.length(1 - axis) - 1) * torus.stride(1 - axis);
      for (Rotation arc : ring(levels).moves()) {
        DialSet.Box box = (DialSet.Box) arc.set();
        int stride = torus.stride(axis);
        moves.add(
            new Rotation(
                DialSet.box(box.first() * stride, box.last() * stride + across), arc.turns()));
      }
    }
    return moves;
  }

  private Plan ring(long[] levels) {
    if (!problem.lock().wraps()) {
      return new RingLift(levels).plan();
    }
    Lock ring = problem.lock().withShape(Shape.of(levels.length));
    Combination target = Combination.generate(ring.shape(), i -> (int) ring.reduce(levels[i]));
    return Problem.of(ring, Arcs.all(), Combination.zeros(ring.shape()), target).solve().plan();
  }
}
