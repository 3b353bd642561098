package dev.lockstep.grid.internal.convex;

import com.google.common.math.IntMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.sweep.HardestLine;
import dev.lockstep.grid.internal.sweep.QuickSolver;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A plan and a bound for convex sets, without listing them.
 *
 * <p>The bound is that of the hardest line. The first plan is the best one of rectangles. Then the
 * grid is cut into tiles of at most 8×8, and a {@link ConvexSwap} shortens the plan of each.
 */
public final class Tiles implements Solver {
  private static final int SIDE = 8;

  /** A convex move lists its dials, so a plan of large rectangles must stop somewhere. */
  private static final long MOST_DIALS_LISTED = 20_000_000;

  private static final int MOST_TILES_SWAPPED = 256;
  private static final long FIRST_SWAPS = 2_000;
  private static final long MOST_SWAPS = 4_000_000;

  /** Up to this many sets, the general solvers do as well and can also prove. */
  private static final long FEW_SETS = 1000;

  private record Tile(Problem problem, IntUnaryOperator dialOf) {}

  @Override
  public String name() {
    return "tiles";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    HardestLine.proveBound(problem, attempt);
    Shape shape = problem.shape();
    Tile whole = cut(problem, Integer.MAX_VALUE).get(0);
    Plan rectangles = QuickSolver.solvePart(whole.problem(), attempt).plan();
    if (listedDials(whole.problem().shape(), rectangles) <= MOST_DIALS_LISTED) {
      attempt.offer(joined(problem, List.of(whole), List.of(rectangles)));
    }
    long sets = problem.family().count(shape, problem.rules().maxWidth());
    if (sets <= FEW_SETS) {
      return;
    }
    List<Tile> tiles = cut(problem, SIDE);
    List<Plan> plans = new ArrayList<>();
    for (Tile tile : tiles) {
      if (attempt.isOver()) {
        return;
      }
      plans.add(
          tiles.size() == 1 ? rectangles : QuickSolver.solvePart(tile.problem(), attempt).plan());
    }
    attempt.offer(joined(problem, tiles, plans));
    SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
    // Where the integer program can follow, leave it most of the time.
    long most = sets <= Limits.MODEL_SETS.max() ? Math.min(MOST_SWAPS, 50 * sets) : MOST_SWAPS;
    for (long swaps = FIRST_SWAPS;
        swaps <= most && tiles.size() <= MOST_TILES_SWAPPED;
        swaps *= 2) {
      for (int i = 0; i < tiles.size() && !attempt.isOver(); i++) {
        plans.set(
            i, ConvexSwap.shorten(tiles.get(i).problem(), plans.get(i), swaps, random, attempt));
      }
      attempt.offer(joined(problem, tiles, plans));
      if (attempt.isOver()) {
        return;
      }
    }
  }

  /** Tiles of nearly equal size, each as a problem of rectangles. */
  private static List<Tile> cut(Problem problem, int side) {
    int columns = Hull.columns(problem.shape());
    int[] rowCuts = cuts(problem.shape().size() / columns, side);
    int[] columnCuts = cuts(columns, side);
    List<Tile> tiles = new ArrayList<>();
    for (int r = 1; r < rowCuts.length; r++) {
      for (int c = 1; c < columnCuts.length; c++) {
        int width = columnCuts[c] - columnCuts[c - 1];
        int first = rowCuts[r - 1] * columns + columnCuts[c - 1];
        IntUnaryOperator dialOf = dial -> first + dial / width * columns + dial % width;
        Shape shape = Shape.of(rowCuts[r] - rowCuts[r - 1], width);
        tiles.add(new Tile(SubProblems.of(problem, Rectangles.all(), shape, dialOf), dialOf));
      }
    }
    return tiles;
  }

  private static int[] cuts(int length, int side) {
    int pieces = IntMath.divide(length, side, RoundingMode.CEILING);
    return IntStream.rangeClosed(0, pieces).map(i -> (int) ((long) i * length / pieces)).toArray();
  }

  private static long listedDials(Shape shape, Plan boxes) {
    return boxes.moves().stream()
        .map(move -> (DialSet.Box) move.set())
        .mapToLong(box -> (long) box.length(shape, 0) * box.length(shape, 1))
        .sum();
  }

  private static Plan joined(Problem problem, List<Tile> tiles, List<Plan> plans) {
    List<Rotation> moves = new ArrayList<>();
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      for (Rotation move : plans.get(i).moves()) {
        int[] dials =
            move.set().listed(tile.problem().shape()).dials().stream().map(tile.dialOf()).toArray();
        moves.add(new Rotation(DialSet.of(dials), move.turns()));
      }
    }
    return Turns.joined(problem, moves);
  }
}
