package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Rotation;
import dev.lockstep.line.internal.jumps.Blocks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A plan in one pass, for any values and rules. Each row is cut into its {@link Blocks}. Any run of
 * one row with any run of the next is convex, so the two rows' blocks turn in pairs.
 */
final class RowPairs {
  /** The points from {@code first} on, and the turns, without their sign, still to be made. */
  private record Block(int first, int length, long turns) {}

  private static final Block NONE = new Block(0, 0, Long.MAX_VALUE);

  private RowPairs() {}

  /** Moves that turn each point of the tile by its value, and only that way. */
  static List<Rotation> moves(Tile tile, IntToLongFunction values) {
    Window window = tile.window();
    int width = Math.min(tile.problem().rules().maxWidth(), Lattice.SIDE);
    List<Rotation> moves = new ArrayList<>();
    for (int y = 0; y < window.rows(); y += Math.min(2, width)) {
      boolean paired = width > 1 && y < window.bottom();
      for (int x = 0; x < window.columns(); x += width) {
        int length = Math.min(width, window.columns() - x);
        for (int sign = -1; sign <= 1; sign += 2) {
          Deque<Block> upper = blocks(Lattice.at(x, y), length, sign, values);
          Deque<Block> lower = blocks(Lattice.at(x, y + 1), paired ? length : 0, sign, values);
          while (!upper.isEmpty() || !lower.isEmpty()) {
            moves.add(pair(tile, upper, lower, sign));
          }
        }
      }
    }
    return moves;
  }

  private static Deque<Block> blocks(int first, int length, int sign, IntToLongFunction values) {
    long[] lift = new long[length];
    for (int i = 0; i < length; i++) {
      lift[i] = Math.max(0, sign * values.applyAsLong(first + i));
    }
    Deque<Block> blocks = new ArrayDeque<>();
    for (Rotation move : Blocks.of(lift).moves()) {
      DialSet.Box box = (DialSet.Box) move.set();
      blocks.add(new Block(first + box.first(), box.last() - box.first() + 1, move.turns()));
    }
    return blocks;
  }

  /** Turns the next block of each row, until one of the two is done. */
  private static Rotation pair(Tile tile, Deque<Block> upper, Deque<Block> lower, int sign) {
    Block above = upper.isEmpty() ? NONE : upper.pop();
    Block below = lower.isEmpty() ? NONE : lower.pop();
    long turns = Math.min(above.turns(), below.turns());
    putBack(above, turns, upper);
    putBack(below, turns, lower);
    int[] points = new int[above.length() + below.length()];
    for (int i = 0; i < points.length; i++) {
      points[i] = i < above.length() ? above.first() + i : below.first() + i - above.length();
    }
    return tile.move(points, sign * turns);
  }

  private static void putBack(Block block, long turned, Deque<Block> row) {
    if (block.length() > 0 && block.turns() > turned) {
      row.push(new Block(block.first(), block.length(), block.turns() - turned));
    }
  }
}
