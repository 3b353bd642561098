package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.PriceTable.View;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges prices in exact integers. It shares no code with any solver, as {@link Replay} does not.
 */
final class PriceCheck {
  private static final Set<Feature> PRICED = Set.of(Feature.GEARS);

  /** Receives the non-zero entries that a set shows in a table. */
  private interface Entries {
    void accept(int entry, long value);
  }

  private final Problem problem;
  private final Shape shape;
  private final Prices prices;

  private PriceCheck(Problem problem, Prices prices) {
    this.problem = problem;
    this.shape = problem.shape();
    this.prices = prices;
  }

  /** Whether prices can prove a bound for the problem. */
  static boolean applies(Problem problem) {
    return PRICED.containsAll(problem.features());
  }

  /**
   * The bound that the prices prove.
   *
   * @throws ArithmeticException if a sum does not fit 64 bits
   */
  static long boundOf(Problem problem, Prices prices) {
    require(
        applies(problem),
        "prices prove nothing on a lock with dials of different sizes, or rotations of several"
            + " steps");
    PriceCheck check = new PriceCheck(problem, prices);
    check.checkSizes();
    check.checkSigns();
    check.checkRotations();
    return check.bound();
  }

  private void checkSizes() {
    require(
        prices.scale() >= 1,
        "the certificate's scale is %s, but must be at least 1",
        prices.scale());
    int number = 0;
    for (PriceTable table : prices.tables()) {
      require(
          table.axes().size() == shape.axes(),
          "table %s of the certificate names %s axes, but this lock of shape %s has %s",
          ++number,
          table.axes().size(),
          shape,
          shape.axes());
      long entries = 1;
      for (int axis = 0; axis < shape.axes(); axis++) {
        entries *= table.axes().get(axis).entries(shape.length(axis));
      }
      require(
          table.up().length() == entries && table.down().length() == entries,
          "table %s of the certificate has %s up and %s down prices, but on this lock of shape %s"
              + " it needs %s of each",
          number,
          table.up().length(),
          table.down().length(),
          shape,
          entries);
    }
  }

  private void checkSigns() {
    boolean wraps = problem.lock().wraps();
    int number = 0;
    for (PriceTable table : prices.tables()) {
      number++;
      for (int entry = 0; entry < table.up().length(); entry++) {
        long up = table.up().get(entry);
        long down = table.down().get(entry);
        if (wraps ? Math.min(up, down) < 0 : Math.addExact(up, down) < 0) {
          throw new InvalidCertificateException(
              "entry %s of table %s has the prices up %s and down %s, but %s"
                  .formatted(
                      entry + 1,
                      number,
                      up,
                      down,
                      wraps ? "neither may be negative" : "their sum may not be negative"));
        }
      }
    }
  }

  private void checkRotations() {
    if (prices.tables().isEmpty()) {
      return;
    }
    RotationFamily family = problem.family();
    Rules rules = problem.rules();
    boolean narrow = rules.narrows(shape);
    Stream<Knob> knobs =
        family
            .knobs(shape)
            .map(all -> all.list().stream().flatMap(own -> all.alike(own.effect(shape)).stream()))
            .orElseGet(
                () ->
                    family
                        .richestSets(shape, rules, prices)
                        .map(set -> Knob.of(set).withCost(family.cost(shape, set).orElse(1))));
    knobs
        .filter(knob -> !narrow || knob.width(shape, family) <= rules.maxWidth())
        .forEach(this::checkRotations);
  }

  private void checkRotations(Knob knob) {
    long allowed = LongMath.saturatedMultiply(prices.scale(), knob.cost());
    for (int sign = 1; sign >= -1; sign -= 2) {
      long collected = problem.rules().direction().allows(sign) ? collected(knob, sign) : 0;
      if (collected > allowed) {
        throw new InvalidCertificateException(
            "turning %s %s collects %s, but may collect at most %s"
                .formatted(
                    knob.name().orElse(name(knob.set())),
                    sign > 0 ? "up" : "down",
                    collected,
                    allowed));
      }
    }
  }

  private long collected(Knob knob, int sign) {
    long[] sum = {0};
    for (PriceTable table : prices.tables()) {
      Entries collect =
          (entry, value) -> {
            long price = (value > 0 ? table.up() : table.down()).get(entry);
            sum[0] = Math.addExact(sum[0], Math.multiplyExact(price, Math.abs(value)));
          };
      if (knob.set() instanceof DialSet.Box box) {
        show(table, box, 0, 0, sign, collect);
      } else {
        Map<Integer, Long> entries = new HashMap<>();
        ImmutableIntArray dials = knob.set().listed(shape).dials();
        for (int place = 0; place < dials.length(); place++) {
          show(
              table,
              DialSet.box(dials.get(place), dials.get(place)),
              0,
              0,
              (long) sign * knob.step(place),
              (entry, value) -> entries.merge(entry, value, Long::sum));
        }
        entries.forEach(collect::accept);
      }
    }
    return sum[0];
  }

  /** The entries of a box that turns by {@code value}, each once. */
  private void show(
      PriceTable table, DialSet.Box box, int axis, int entry, long value, Entries to) {
    if (axis == shape.axes()) {
      to.accept(entry, value);
      return;
    }
    View view = table.axes().get(axis);
    int dials = shape.length(axis);
    int base = entry * view.entries(dials);
    int from = shape.coordinate(box.first(), axis);
    int past = from + box.length(shape, axis);
    if (view == View.DIALS) {
      for (int at = from; at < past; at++) {
        show(table, box, axis + 1, base + at % dials, value, to);
      }
      return;
    }
    if (past - from < dials) {
      show(table, box, axis + 1, base + from, value, to);
      show(
          table,
          box,
          axis + 1,
          base + (view == View.JUMPS && past == dials ? dials : past % dials),
          -value,
          to);
    }
    if (view == View.JUMPS && (past > dials || past - from == dials)) {
      show(table, box, axis + 1, base, value, to);
      show(table, box, axis + 1, base + dials, -value, to);
    }
  }

  private long bound() {
    BigInteger worth = BigInteger.ZERO;
    for (PriceTable table : prices.tables()) {
      long[] wanted = wanted(table);
      long small = 0;
      for (int entry = 0; entry < wanted.length; entry++) {
        long up = table.up().get(entry);
        long down = table.down().get(entry);
        long rise = problem.lock().reduce(wanted[entry]);
        long fall = problem.lock().reduce(-wanted[entry]);
        if (isSmall(up)
            && isSmall(down)
            && isSmall(rise)
            && isSmall(fall)
            && isSmall(small >> 31)) {
          small +=
              problem.lock().wraps()
                  ? Math.min(up * rise, down * fall)
                  : Math.max(up * rise, down * fall);
        } else {
          BigInteger byRising = BigInteger.valueOf(up).multiply(BigInteger.valueOf(rise));
          BigInteger byFalling = BigInteger.valueOf(down).multiply(BigInteger.valueOf(fall));
          worth =
              worth.add(problem.lock().wraps() ? byRising.min(byFalling) : byRising.max(byFalling));
        }
      }
      worth = worth.add(BigInteger.valueOf(small));
    }
    return BigIntegerMath.divide(
            worth.max(BigInteger.ZERO), BigInteger.valueOf(prices.scale()), RoundingMode.CEILING)
        .longValueExact();
  }

  /** Products of two such numbers are below 2^60, so a sum below 2^61 has room for one more. */
  private static boolean isSmall(long value) {
    return value > -(1 << 30) && value < 1 << 30;
  }

  /** Target minus start, as the table sees it. */
  private long[] wanted(PriceTable table) {
    long[] values = new long[shape.size()];
    Arrays.setAll(values, problem::difference);
    for (int axis = 0; axis < shape.axes(); axis++) {
      View view = table.axes().get(axis);
      values =
          view == View.DIALS ? values : jumps(values, view, shape.length(axis), shape.stride(axis));
    }
    return values;
  }

  private static long[] jumps(long[] values, View view, int dials, int stride) {
    int entries = view.entries(dials);
    long[] jumps = new long[values.length / dials * entries];
    for (int from = 0, to = 0;
        from < values.length;
        from += dials * stride, to += entries * stride) {
      for (int i = 0; i < dials * stride; i++) {
        jumps[to + i] += values[from + i];
        jumps[to + (i + stride < entries * stride ? i + stride : i % stride)] -= values[from + i];
      }
    }
    return jumps;
  }

  private String name(DialSet set) {
    if (set instanceof DialSet.Box box) {
      return box.first() == box.last()
          ? "dial " + shape.label(box.first())
          : "dials " + shape.label(box.first()) + " to " + shape.label(box.last());
    }
    ImmutableIntArray dials = set.listed(shape).dials();
    return dials.stream()
        .limit(12)
        .mapToObj(shape::label)
        .collect(Collectors.joining(", ", "the set {", dials.length() > 12 ? ", ...}" : "}"));
  }
}
