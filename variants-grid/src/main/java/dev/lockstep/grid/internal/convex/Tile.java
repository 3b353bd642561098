package dev.lockstep.grid.internal.convex;

import com.google.common.math.IntMath;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A part of the grid that fits the {@link Lattice}, and is planned on its own. That keeps the time
 * linear in the dials, and the annealing within the processor's cache.
 *
 * @param firstDial the dial at the window's first point
 * @param columns those of the whole grid
 */
record Tile(Problem problem, int firstDial, int columns, Window window) {
  /** With fewer steps for each dial than this, annealing is no better than {@link RowPairs}. */
  private static final int FEWEST_STEPS = 20;

  /** As few tiles as cover the grid, of nearly equal size. */
  static List<Tile> cover(Problem problem) {
    int columns = Hull.columns(problem.shape());
    int[] tops = cuts(problem.shape().size() / columns);
    int[] lefts = cuts(columns);
    List<Tile> tiles = new ArrayList<>();
    for (int y = 1; y < tops.length; y++) {
      for (int x = 1; x < lefts.length; x++) {
        Window window = new Window(0, 0, lefts[x] - lefts[x - 1] - 1, tops[y] - tops[y - 1] - 1);
        tiles.add(new Tile(problem, tops[y - 1] * columns + lefts[x - 1], columns, window));
      }
    }
    return tiles;
  }

  private static int[] cuts(int length) {
    int pieces = IntMath.divide(length, Lattice.SIDE, RoundingMode.CEILING);
    return IntStream.rangeClosed(0, pieces).map(i -> (int) ((long) i * length / pieces)).toArray();
  }

  /** The turns that a point needs, by the shortest legal way. */
  long turns(int point) {
    return Turns.ofDial(problem, dial(point));
  }

  /** The move of the whole lock that turns these points. */
  Rotation move(int[] points, long turns) {
    int[] dials = new int[points.length];
    Arrays.setAll(dials, i -> dial(points[i]));
    return new Rotation(DialSet.of(dials), turns);
  }

  private int dial(int point) {
    return firstDial + Lattice.y(point) * columns + Lattice.x(point);
  }

  /** Moves that open the tile, without any search. */
  List<Rotation> quickMoves() {
    return RowPairs.moves(this, this::turns);
  }

  /**
   * A plan that opens the tile, even if stopped early. Large values are annealed in ever smaller
   * units, each with a third of the work of the one before, so that the work does not grow with N.
   */
  Plan anneal(
      long stepsEachDial, ConvexAnnealing.Climate climate, RandomDraws dice, BooleanSupplier stop) {
    TileLeftover leftover = new TileLeftover(this);
    List<Rotation> moves = new ArrayList<>();
    for (long left = stepsEachDial;
        left >= FEWEST_STEPS && leftover.total() > 0 && !stop.getAsBoolean(); ) {
      leftover.chooseUnit();
      long steps = leftover.isCoarse() ? left * 2 / 3 : left;
      moves.addAll(
          new ConvexAnnealing(this, leftover, climate, dice).run(steps * window.size(), stop));
      left -= steps;
    }
    moves.addAll(RowPairs.moves(this, leftover::value));
    return Turns.joined(problem, moves);
  }
}
