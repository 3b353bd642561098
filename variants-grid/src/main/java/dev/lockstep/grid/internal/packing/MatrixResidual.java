package dev.lockstep.grid.internal.packing;

import dev.lockstep.grid.internal.corners.Corners;
import java.util.SplittableRandom;

/** What is still to be made of a corner matrix, with its non-zero corners ready to be drawn. */
final class MatrixResidual {
  private final Corners corners;

  /** Values are kept nearest to 0 modulo this; 0 keeps them as they are. */
  private final long modulus;

  private final long[] values;
  private final Bags all;
  private final Bags rows;
  private final Bags columns;
  private long weight;

  /** Smaller corners are not drawn. */
  private long threshold = 1;

  MatrixResidual(Corners corners, long modulus, long[] matrix) {
    this.corners = corners;
    this.modulus = modulus;
    this.values = new long[matrix.length];
    this.all = new Bags(1, matrix.length);
    this.rows = new Bags(corners.rows(), corners.columns());
    this.columns = new Bags(corners.columns(), corners.rows());
    for (int corner = 0; corner < matrix.length; corner++) {
      add(corner, matrix[corner]);
    }
  }

  long get(int corner) {
    return values[corner];
  }

  long weight() {
    return weight;
  }

  /** The number of corners that can be drawn. */
  int count() {
    return all.sizes[0];
  }

  /** Whether a turn with this sign brings the corner nearer to 0. */
  boolean wants(int corner, int sign) {
    long value = values[corner] * sign;
    return value >= threshold || (value != 0 && -2 * value == modulus);
  }

  /** How much the weight would grow by {@link #add}. */
  long growth(int corner, long amount) {
    return Math.abs(nearest(values[corner] + amount)) - Math.abs(values[corner]);
  }

  void add(int corner, long amount) {
    long before = Math.abs(values[corner]);
    values[corner] = nearest(values[corner] + amount);
    long after = Math.abs(values[corner]);
    weight += after - before;
    if ((before >= threshold) != (after >= threshold)) {
      toggle(corner, after >= threshold);
    }
  }

  void setThreshold(long least) {
    for (int corner = 0; corner < values.length; corner++) {
      long size = Math.abs(values[corner]);
      if ((size >= threshold) != (size >= least)) {
        toggle(corner, size >= least);
      }
    }
    threshold = least;
  }

  int draw(SplittableRandom random) {
    return all.draw(0, random);
  }

  /** Some other corner in the same row, of this sign if there is one; -1 if none. */
  int drawInRow(int corner, int sign, SplittableRandom random) {
    return drawInLine(rows, corners.row(corner), corner, sign, random);
  }

  /** As {@link #drawInRow}, in the same column. */
  int drawInColumn(int corner, int sign, SplittableRandom random) {
    return drawInLine(columns, corners.column(corner), corner, sign, random);
  }

  /** Looks through the line from a random place, so it finds the sign if it is there. */
  private int drawInLine(Bags lines, int line, int corner, int sign, SplittableRandom random) {
    int size = lines.sizes[line];
    int other = -1;
    for (int i = 0, at = size < 2 ? 0 : below(size, random); i < size; i++, at++) {
      int drawn = lines.items[line * lines.room + (at < size ? at : at - size)];
      if (drawn != corner) {
        if (wants(drawn, sign)) {
          return drawn;
        }
        other = drawn;
      }
    }
    return other;
  }

  private void toggle(int corner, boolean present) {
    all.toggle(0, corner, present);
    rows.toggle(corners.row(corner), corner, present);
    columns.toggle(corners.column(corner), corner, present);
  }

  private long nearest(long value) {
    if (modulus == 0 || 2 * Math.abs(value) <= modulus) {
      return value;
    }
    long up = Math.floorMod(value, modulus);
    return 2 * up > modulus ? up - modulus : up;
  }

  /** A number below the bound, without the division of {@code nextInt}. */
  static int below(int bound, SplittableRandom random) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  /** Disjoint sets of corners, with constant-time insertion, removal and random choice. */
  private static final class Bags {
    final int room;
    final int[] sizes;
    final int[] items;
    final int[] places;

    Bags(int bags, int room) {
      this.room = room;
      this.sizes = new int[bags];
      this.items = new int[bags * room];
      this.places = new int[bags * room];
    }

    void toggle(int bag, int item, boolean present) {
      int moved = present ? item : items[bag * room + --sizes[bag]];
      int place = present ? bag * room + sizes[bag]++ : places[item];
      items[place] = moved;
      places[moved] = place;
    }

    int draw(int bag, SplittableRandom random) {
      return items[bag * room + below(sizes[bag], random)];
    }
  }
}
