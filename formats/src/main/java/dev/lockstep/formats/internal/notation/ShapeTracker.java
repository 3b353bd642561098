package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.StringJoiner;

/** Works out the shape of nested lists as they are read, and refuses ragged ones by place. */
public final class ShapeTracker {
  private static final int MOST_AXES = (int) Limits.AXES.max();

  private final String role;
  private final String items;
  private int[] lengths = new int[2];
  private int[] counts = new int[2];
  private int depth;
  private int axes;
  private int size;

  /** Messages call the whole {@code role}, and its cells {@code items}. */
  public ShapeTracker(String role, String items) {
    this.role = role;
    this.items = items;
  }

  public void open() {
    if (depth == MOST_AXES) {
      throw refusal("%s is nested too deeply: a lock has at most %s axes", role, MOST_AXES);
    }
    if (axes != 0 && depth == axes) {
      throw uneven();
    }
    if (depth == counts.length) {
      counts = Arrays.copyOf(counts, MOST_AXES);
      lengths = Arrays.copyOf(lengths, MOST_AXES);
    }
    counts[depth++] = 0;
  }

  /** Counts one cell of the innermost list. */
  public void cell() {
    if (axes != depth) {
      if (axes != 0) {
        throw uneven();
      }
      axes = depth;
    }
    if (++size > Limits.ROW_DIALS.max()) {
      throw refusal("%s is too large: it has more than %s %s", role, size - 1, items);
    }
    counts[depth - 1]++;
  }

  public void close() {
    int count = counts[--depth];
    if (count == 0) {
      throw refusal("%s is empty", depth == 0 ? role : "row " + position(depth) + " of " + role);
    }
    if (lengths[depth] == 0) {
      lengths[depth] = count;
    } else if (lengths[depth] != count) {
      String plural = depth + 1 == axes ? items : "rows";
      String noun = count == 1 ? plural.substring(0, plural.length() - 1) : plural;
      throw refusal(
          "row %s of %s has %s %s but the first has %s",
          position(depth), role, count, noun, lengths[depth]);
    }
    if (depth > 0) {
      counts[depth - 1]++;
    }
  }

  public int depth() {
    return depth;
  }

  boolean isAtRowStart() {
    return counts[depth - 1] == 0;
  }

  /** The cells so far. */
  public int size() {
    return size;
  }

  /** The place of the cell that comes next, counting from 1, as {@link Shape#label} has it. */
  public String next() {
    return position(depth);
  }

  /** The shape, once every list is closed. */
  public Shape shape() {
    return Shape.of(Arrays.copyOf(lengths, axes));
  }

  private String position(int levels) {
    StringJoiner place = levels == 1 ? new StringJoiner("") : new StringJoiner(",", "(", ")");
    for (int level = 0; level < levels; level++) {
      place.add(Integer.toString(counts[level] + 1));
    }
    return place.toString();
  }

  private RuntimeException uneven() {
    return refusal("%s mixes %s and lists at entry %s", role, items, position(depth));
  }
}
