package dev.lockstep.core.internal.boxes;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.check.RichestBox;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The boxes of a shape: what intervals, arcs, rectangles and the torus have in common. */
public enum Boxes {
  /** Boxes that stay within the edges. */
  PLAIN,
  /** Boxes that may wrap round any edge. */
  WRAPPING;

  private static final OptionalLong ONE = OptionalLong.of(1);

  /** A solver that is right only for all the boxes of one kind, each at a cost of 1. */
  public interface Needed extends Solver {
    Boxes boxes();
  }

  /** The boxes that are a family's sets, if it {@link RotationFamily#hasBoxes says so}. */
  public static Optional<Boxes> of(RotationFamily family) {
    return family.hasBoxes()
        ? Optional.of(family.isPeriodic() ? WRAPPING : PLAIN)
        : Optional.empty();
  }

  /** A plan of such boxes, with each written as {@link #list} writes it, which solvers rely on. */
  public Plan asListed(Shape shape, Plan plan) {
    Plan.Builder boxes = Plan.builder(plan.size());
    for (Rotation move : plan.moves()) {
      int first = 0;
      int last = 0;
      for (int axis = 0; axis < shape.axes(); axis++) {
        int length = shape.length(axis);
        int[] span = span(shape, move.set(), axis);
        int from = span[1] == length ? 0 : span[0];
        first += from * shape.stride(axis);
        last += (from + span[1] - 1) % length * shape.stride(axis);
      }
      boxes.add(DialSet.box(first, last), move.turns());
    }
    return boxes.build();
  }

  /** Where a box begins along an axis, and its length. */
  private static int[] span(Shape shape, DialSet set, int axis) {
    if (set instanceof DialSet.Box box) {
      return new int[] {shape.coordinate(box.first(), axis), box.length(shape, axis)};
    }
    BitSet used = new BitSet();
    set.listed(shape).dials().forEach(dial -> used.set(shape.coordinate(dial, axis)));
    return new int[] {used.previousClearBit(used.length() - 1) + 1, used.cardinality()};
  }

  /** Every box within the width, once each, lazily. */
  public Stream<DialSet> list(Shape shape, int maxWidth) {
    return IntStream.range(0, shape.size()).boxed().flatMap(first -> from(shape, maxWidth, first));
  }

  /** The boxes within the width that begin at one dial. */
  public Stream<DialSet> from(Shape shape, int maxWidth, int first) {
    int[] start = shape.position(first);
    int[] reach = new int[shape.axes()];
    int choices = 1;
    for (int axis = 0; axis < reach.length; axis++) {
      // A box that goes all the way round is listed from coordinate 0 only.
      int room = shape.length(axis) - (this == PLAIN ? start[axis] : Math.min(start[axis], 1));
      reach[axis] = Math.min(maxWidth, room);
      choices *= reach[axis];
    }
    return IntStream.range(0, choices)
        .mapToObj(
            choice -> {
              int last = 0;
              for (int axis = reach.length - 1, rest = choice; axis >= 0; rest /= reach[axis--]) {
                int end = (start[axis] + rest % reach[axis]) % shape.length(axis);
                last += end * shape.stride(axis);
              }
              return DialSet.box(first, last);
            });
  }

  /** The length of {@link #list}, saturated. */
  public long count(Shape shape, int maxWidth) {
    long count = 1;
    for (long n : Arrays.stream(shape.lengths()).asLongStream().toArray()) {
      long w = Math.min(maxWidth, n);
      long plain = w * n - w * (w - 1) / 2;
      long wrapping = w == n ? n * (n - 1) + 1 : n * w;
      count = LongMath.saturatedMultiply(count, this == PLAIN ? plain : wrapping);
    }
    return count;
  }

  /** 1 if the set is such a box, whether given by corners or as a list. */
  public OptionalLong cost(Shape shape, DialSet set) {
    boolean member =
        set instanceof DialSet.Box box
            ? this == WRAPPING || !box.wraps(shape)
            : fills(shape, set.listed(shape).dials());
    return member ? ONE : OptionalLong.empty();
  }

  private boolean fills(Shape shape, ImmutableIntArray dials) {
    long volume = 1;
    for (int axis = 0; axis < shape.axes(); axis++) {
      BitSet used = new BitSet();
      for (int i = 0; i < dials.length(); i++) {
        used.set(shape.coordinate(dials.get(i), axis));
      }
      long runs = used.stream().filter(at -> !used.get(at + 1)).count();
      boolean joined = this == WRAPPING && used.get(0) && used.get(shape.length(axis) - 1);
      if (runs > (joined ? 2 : 1)) {
        return false;
      }
      volume *= used.cardinality();
    }
    return volume == dials.length();
  }

  /** The width of a box of this kind, whether given by corners or as a list. */
  public int width(Shape shape, DialSet set) {
    if (this == PLAIN || !(set instanceof DialSet.Listed listed)) {
      return set.width(shape);
    }
    long width = 1;
    for (int axis = 0; axis < shape.axes(); axis++) {
      int along = axis;
      width =
          Math.max(
              width,
              listed.dials().stream().map(d -> shape.coordinate(d, along)).distinct().count());
    }
    return (int) width;
  }

  /** What a person calls a box on this shape. */
  public static String noun(Shape shape) {
    return switch (shape.axes()) {
      case 1 -> "an unbroken run";
      case 2 -> "a rectangle";
      default -> "a box";
    };
  }

  /** For a check of prices, and not for a solver: see {@link RotationFamily#richestSets}. */
  public Stream<DialSet> richest(Shape shape, Rules rules, Prices prices) {
    return RichestBox.of(shape, rules, this == WRAPPING, prices).stream();
  }

  /**
   * A solver's own search for boxes that collect more than the scale, the richest among them.
   *
   * @throws CancellationException if {@code stop} cuts a long search short
   */
  public Stream<DialSet> richest(Shape shape, Rules rules, Prices prices, BooleanSupplier stop) {
    return BoxScan.richest(shape, rules, this == WRAPPING, prices, stop);
  }
}
