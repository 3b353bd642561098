package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.grid.internal.peeling.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A part of the grid that fits the {@link Lattice}, and is annealed on its own.
 *
 * @param needs the turns that each point needs, by the shortest legal way
 */
record Tile(Problem problem, Patch patch, IntToLongFunction needs) {
  /**
   * With fewer iterations for each dial than this, annealing is no better than {@link RowPairs}.
   */
  private static final int FEWEST_ITERATIONS = 20;

  /** As few tiles as cover the grid, of nearly equal size. */
  static List<Tile> cover(Problem problem) {
    return cover(problem, Patch.whole(problem.shape()), dial -> Turns.ofDial(problem, dial));
  }

  /** The tiles that cover a patch, whose cells need these turns. */
  static List<Tile> cover(Problem problem, Patch whole, IntToLongFunction needs) {
    List<Tile> tiles = new ArrayList<>();
    for (Patch patch : whole.cut(Lattice.SIDE, Lattice.SIDE)) {
      int first = (patch.top() - whole.top()) * whole.columns() + patch.left() - whole.left();
      tiles.add(
          new Tile(
              problem,
              patch,
              point ->
                  needs.applyAsLong(
                      first + Lattice.y(point) * whole.columns() + Lattice.x(point))));
    }
    return tiles;
  }

  Window window() {
    return new Window(0, 0, patch.columns() - 1, patch.rows() - 1);
  }

  /** The move of the whole lock that turns these points. */
  Rotation move(int[] points, long turns) {
    int[] dials = new int[points.length];
    Arrays.setAll(dials, i -> patch.dial(Lattice.x(points[i]), Lattice.y(points[i])));
    return new Rotation(DialSet.of(dials), turns);
  }

  /** Moves that open the tile, without any search. */
  List<Rotation> quickMoves() {
    return RowPairs.moves(this, needs);
  }

  /**
   * A plan that opens the tile, even if stopped early. Large values are annealed in ever smaller
   * units, each with a third of the work of the one before, so that the work does not grow with N.
   */
  Plan anneal(Pace pace, ConvexAnnealing.Temperature temperature, RandomDraws dice) {
    TileResidual residual = new TileResidual(this);
    List<Rotation> moves = new ArrayList<>();
    for (double left = 1;
        left * pace.iterations() >= FEWEST_ITERATIONS * patch.size()
            && residual.total() > 0
            && pace.progress() < 1; ) {
      residual.chooseUnit();
      double share = residual.isCoarse() ? left * 2 / 3 : left;
      moves.addAll(
          new ConvexAnnealing(this, residual, temperature, dice).run(pace, 1 - left, share));
      left -= share;
    }
    moves.addAll(RowPairs.moves(this, residual::value));
    return Turns.joined(problem, moves);
  }
}
