package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Small patterns that may be pressed at any dial: a short way to write many knobs. A stamp says how
 * far one press moves each dial. Its middle lies on the pressed dial; on an even side, the cell
 * before the middle does. Immutable.
 *
 * <pre>{@code
 * Combination cross = Combination.grid(new int[][] {{0, 1, 0}, {1, 1, 1}, {0, 1, 0}});
 * RotationFamily lightsOut = CustomSets.ofKnobs(Stamps.of(cross).knobs(Shape.of(5, 5)));
 * }</pre>
 */
public final class Stamps {
  /** What becomes of the steps of a stamp that fall outside the lock. */
  public enum Edges {
    /** They are dropped. */
    CLIP,
    /** They go round to the other side, and steps that meet add up. */
    WRAP,
    /** The stamp cannot be pressed there. */
    INSIDE
  }

  private static final int MOST_DIALS = 10_000_000;

  private final List<Combination> patterns;
  private final Edges edges;
  private final BitSet gaps;

  private Stamps(List<Combination> patterns, Edges edges, BitSet gaps) {
    this.patterns = patterns;
    this.edges = edges;
    this.gaps = gaps;
  }

  /**
   * These stamps, clipped at the edges.
   *
   * @throws InvalidInputException if there is none, one is all zeros, or a step is past ±10^9
   */
  public static Stamps of(Combination... patterns) {
    require(patterns.length > 0, "there is no stamp");
    long most = Limits.VALUE.max();
    for (int stamp = 0; stamp < patterns.length; stamp++) {
      require(!patterns[stamp].isWithin(0, 0), "stamp %s is empty: all its steps are 0", stamp + 1);
      require(
          patterns[stamp].isWithin(-most, most), "stamp %s has a step past ±%s", stamp + 1, most);
    }
    return new Stamps(List.of(patterns), Edges.CLIP, new BitSet());
  }

  /** The same stamps with another rule for the edges. */
  public Stamps withEdges(Edges other) {
    return new Stamps(patterns, other, gaps);
  }

  /**
   * The same stamps on a board that has no dial in these places, which count from 0 in reading
   * order. Such a place is never pressed, and a step that falls on it is outside the lock.
   */
  public Stamps withoutDials(int... places) {
    BitSet more = (BitSet) gaps.clone();
    for (int place : places) {
      require(place >= 0, "place %s is outside any lock", place);
      more.set(place);
    }
    return new Stamps(patterns, edges, more);
  }

  /**
   * A knob for each stamp at each dial, but for those that turn nothing. They are named {@code
   * press (2,3)}, or with several stamps {@code press 2 at (2,3)}.
   *
   * @throws InvalidInputException if a stamp has other axes than the shape, or they would be more
   *     than {@link Limits#SETS} or hold more than ten million dials
   */
  public List<Knob> knobs(Shape shape) {
    require(gaps.length() <= shape.size(), "a place without a dial is outside shape %s", shape);
    checkSize(shape);
    List<Knob> knobs = new ArrayList<>();
    for (int stamp = 0; stamp < patterns.size(); stamp++) {
      String name = patterns.size() == 1 ? "press " : "press " + (stamp + 1) + " at ";
      Imprint imprint = new Imprint(stamp, shape);
      for (int dial = 0; dial < shape.size(); dial++) {
        Knob knob = imprint.at(dial);
        if (knob != null) {
          knobs.add(knob.withName(name + shape.label(dial)));
        }
      }
    }
    return List.copyOf(knobs);
  }

  /** Counts first, so that the refusal needs no memory. */
  private void checkSize(Shape shape) {
    long cells = patterns.stream().mapToLong(pattern -> pattern.shape().size()).sum();
    if ((long) patterns.size() * shape.size() <= Limits.SETS.max()
        && cells * shape.size() <= MOST_DIALS) {
      return;
    }
    long sets = 0;
    long dials = 0;
    for (int stamp = 0; stamp < patterns.size(); stamp++) {
      Imprint imprint = new Imprint(stamp, shape);
      for (int dial = 0; dial < shape.size(); dial++) {
        int turned = imprint.land(dial);
        sets += turned > 0 ? 1 : 0;
        dials += turned;
        if (sets > Limits.SETS.max()) {
          throw refusal("on shape %s the stamps make more than %s sets", shape, Limits.SETS.max());
        }
        if (dials > MOST_DIALS) {
          throw refusal(
              "on shape %s the sets of the stamps hold more than %s dials in all",
              shape, MOST_DIALS);
        }
      }
    }
  }

  /** One stamp on one shape. */
  private final class Imprint {
    private final Shape shape;

    /** For each step that is not 0: its way from the pressed dial along each axis. */
    private final int[][] offsets;

    private final int[] steps;

    /** What the last press moves: a dial in the high half, and its step in the low. */
    private final long[] landed;

    Imprint(int stamp, Shape shape) {
      Combination pattern = patterns.get(stamp);
      Shape own = pattern.shape();
      if (own.axes() != shape.axes()) {
        throw refusal(
            "stamp %s has %s %s, but a lock of shape %s has %s%s",
            stamp + 1,
            own.axes(),
            own.axes() == 1 ? "axis" : "axes",
            shape,
            shape.axes(),
            own.axes() == 1 && shape.axes() == 2 ? "; write one row as [[1,1,1]]" : "");
      }
      int[] cells = IntStream.range(0, own.size()).filter(cell -> pattern.get(cell) != 0).toArray();
      this.shape = shape;
      this.steps = IntStream.of(cells).map(pattern::get).toArray();
      this.landed = new long[cells.length];
      this.offsets = new int[cells.length][own.axes()];
      for (int step = 0; step < cells.length; step++) {
        for (int axis = 0; axis < own.axes(); axis++) {
          offsets[step][axis] = own.coordinate(cells[step], axis) - (own.length(axis) - 1) / 2;
        }
      }
    }

    @Nullable Knob at(int pressed) {
      int count = land(pressed);
      if (count == 0) {
        return null;
      }
      int[] dials = new int[count];
      int[] gears = new int[count];
      boolean geared = false;
      for (int place = 0; place < count; place++) {
        dials[place] = (int) (landed[place] >> 32);
        gears[place] = (int) landed[place];
        geared |= gears[place] != 1;
      }
      return geared ? Knob.geared(dials, gears) : Knob.of(DialSet.of(dials));
    }

    /** Fills {@link #landed}, and returns how many dials the press moves. */
    int land(int pressed) {
      if (gaps.get(pressed)) {
        return 0;
      }
      int[] middle = shape.position(pressed);
      int count = 0;
      for (int step = 0; step < steps.length; step++) {
        int dial = dialAt(middle, offsets[step]);
        if (dial >= 0) {
          landed[count++] = pair(dial, steps[step]);
        } else if (edges == Edges.INSIDE) {
          return 0;
        }
      }
      return edges == Edges.WRAP ? addUp(count) : count;
    }

    /** Negative where there is none. */
    private int dialAt(int[] middle, int[] offset) {
      int dial = 0;
      for (int axis = 0; axis < middle.length; axis++) {
        int at = middle[axis] + offset[axis];
        int length = shape.length(axis);
        if (edges != Edges.WRAP && (at < 0 || at >= length)) {
          return -1;
        }
        dial = dial * length + Math.floorMod(at, length);
      }
      return gaps.get(dial) ? -1 : dial;
    }

    private int addUp(int count) {
      Arrays.sort(landed, 0, count);
      int kept = 0;
      for (int next = 0; next < count; ) {
        int dial = (int) (landed[next] >> 32);
        long sum = 0;
        while (next < count && landed[next] >> 32 == dial) {
          sum += (int) landed[next++];
        }
        if (Math.abs(sum) > Limits.VALUE.max()) {
          throw refusal("steps of a stamp that meet add up to %s, past ±10^9", sum);
        }
        if (sum != 0) {
          landed[kept++] = pair(dial, Ints.checkedCast(sum));
        }
      }
      return kept;
    }

    private static long pair(int dial, int step) {
      return (long) dial << 32 | Integer.toUnsignedLong(step);
    }
  }
}
