package dev.lockstep.app.chart;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.LongStream;

/** The distribution of costs, in bars of equal width. */
public final class Histogram {
  private static final int MOST_EXACT_BARS = 120;
  private static final int MOST_BARS_IN_ALL = 160;

  /** More bars than this show the noise of a sample. */
  private static final int MOST_SAMPLED_BARS = 40;

  /**
   * The costs from one to another, both included.
   *
   * @param percent its share of everything that has a plan
   */
  public record Bar(long from, long to, BigInteger count, double percent) {}

  private Histogram() {}

  /** At most so many bars, from the lowest cost to the highest; none if nothing has a plan. */
  public static List<Bar> bars(Statistics statistics, int most) {
    NavigableMap<Long, BigInteger> counts = statistics.counts();
    return counts.isEmpty() ? List.of() : bars(counts, counts.firstKey(), counts.lastKey(), most);
  }

  private static List<Bar> bars(
      NavigableMap<Long, BigInteger> counts, long low, long high, int most) {
    List<Bar> bars = new ArrayList<>();
    BigDecimal all = new BigDecimal(sum(counts));
    long width = (high - low) / most + 1;
    for (long from = low; from <= high && !counts.isEmpty(); from += width) {
      long to = Math.min(from + width - 1, high);
      BigInteger count = sum(counts.subMap(from, true, to, true));
      BigDecimal share = new BigDecimal(count).divide(all, MathContext.DECIMAL64);
      bars.add(new Bar(from, to, count, 100 * share.doubleValue()));
    }
    return bars;
  }

  /** The SVG document of families by name, under a caption whose first line is the title. */
  public static String draw(Map<String, Statistics> families, List<String> caption) {
    List<Statistics> all = List.copyOf(families.values());
    boolean alone = all.size() == 1;
    boolean sampled = all.stream().anyMatch(each -> each.method() == Statistics.Method.SAMPLING);
    LongSummaryStatistics costs =
        all.stream()
            .map(Statistics::counts)
            .filter(counts -> !counts.isEmpty())
            .flatMapToLong(counts -> LongStream.of(counts.firstKey(), counts.lastKey()))
            .summaryStatistics();
    long low = costs.getCount() == 0 ? 0 : costs.getMin();
    long high = costs.getCount() == 0 ? 1 : costs.getMax();
    int most =
        Math.max(
            1,
            Math.min(sampled ? MOST_SAMPLED_BARS : MOST_EXACT_BARS, MOST_BARS_IN_ALL / all.size()));
    List<List<Bar>> bars = all.stream().map(each -> bars(each.counts(), low, high, most)).toList();
    long width = (high - low) / most + 1;
    String what = sampled ? "samples" : "combinations";
    String pooled = width > 1 ? String.format(Locale.ROOT, ", %,d costs to a bar", width) : "";
    boolean unproved = families.values().stream().anyMatch(found -> found.unproved() > 0);
    Frame frame =
        new Frame(
            caption,
            new Axis(
                (unproved ? "cost of the plan" : "cost") + " in rotations" + pooled,
                low - 0.7,
                high + 0.7,
                true),
            Axis.upTo(
                "share of " + what + " (%)",
                bars.stream().flatMap(List::stream).mapToDouble(Bar::percent).max().orElse(1)));
    for (int family = 0; family < all.size(); family++) {
      String colour = Frame.colour(family);
      for (Bar bar : bars.get(family)) {
        if (bar.count().signum() > 0) {
          // The outline keeps a bar in sight however rare its costs are.
          rectangle(frame, bar, family, all.size())
              .fill(alone ? Ink.PALE_BLUE : colour)
              .stroke(colour)
              .set("stroke-width", 0.75);
        }
      }
    }
    for (int family = 0; family < all.size(); family++) {
      if (!bars.get(family).isEmpty()) {
        double mean = frame.x(all.get(family).mean());
        dash(
            frame.svg().line(mean, frame.y(0), mean, frame.top()),
            alone ? Ink.ORANGE : Frame.colour(family));
      }
    }
    if (!alone) {
      frame.legend(List.copyOf(families.keySet()));
    }
    if (costs.getCount() > 0) {
      dash(frame.legend("mean").line(-12, 0, 12, 0), alone ? Ink.ORANGE : Ink.MUTED);
    }
    return frame.document();
  }

  private static Svg rectangle(Frame frame, Bar bar, int family, int families) {
    double left = frame.x(bar.from() - 0.5);
    double width = frame.x(bar.to() + 0.5) - left;
    double each = 0.84 * width / families;
    double height = Math.max(0.5, frame.y(0) - frame.y(bar.percent()));
    return frame.svg().rect(left + 0.08 * width + family * each, frame.y(0) - height, each, height);
  }

  private static void dash(Svg line, String colour) {
    line.stroke(colour).set("stroke-width", 1.5).set("stroke-dasharray", "6 4");
  }

  private static BigInteger sum(NavigableMap<Long, BigInteger> counts) {
    return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }
}
