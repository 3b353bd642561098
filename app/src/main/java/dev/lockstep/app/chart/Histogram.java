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

/** The distribution of costs, in bars of equal width, and the mean or its interval. */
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
    double leftmost =
        all.stream()
            .mapToDouble(Statistics::meanLowerBound)
            .filter(Double::isFinite)
            .reduce((double) low, Math::min);
    Frame frame =
        new Frame(
            caption,
            Axis.whole(
                (unproved ? "cost of the plan" : "cost") + " in rotations" + pooled,
                leftmost - 0.7,
                high + 0.7),
            Axis.upTo(
                "share of " + what + " (%)",
                bars.stream().flatMap(List::stream).mapToDouble(Bar::percent).max().orElse(1)));
    List<String> names = List.copyOf(families.keySet());
    for (int family = 0; family < all.size(); family++) {
      drawBars(frame, names, family, bars.get(family));
    }
    for (int family = 0; family < all.size(); family++) {
      if (!bars.get(family).isEmpty()) {
        drawMean(frame, all.get(family), family, all.size());
      }
    }
    frame.newLegendLine();
    if (all.stream().anyMatch(each -> each.unproved() == 0 && !each.counts().isEmpty())) {
      dash(frame.legend("mean").line(-13, 0, 13, 0), Ink.DARK);
    }
    if (unproved) {
      interval(frame.legend("the mean, from mean bound to mean plan"), -13, 13, 0, Ink.DARK);
    }
    return frame.document();
  }

  private static void drawBars(Frame frame, List<String> names, int family, List<Bar> bars) {
    Series series = new Series(family);
    String fill = names.size() == 1 ? Ink.PALE_BLUE : series.hatching(frame.svg());
    List<Svg> drawn = new ArrayList<>();
    for (Bar bar : bars) {
      if (bar.count().signum() > 0) {
        drawn.add(rectangle(frame, bar, family, names.size()));
      }
    }
    if (names.size() > 1) {
      Svg sample = frame.legend(names.get(family));
      series.mark(sample, -9, 0, Frame.MARK, true);
      drawn.add(sample.rect(-1, -6, 15, 12));
    }
    // The outline keeps a bar in sight however rare its costs are.
    drawn.forEach(bar -> bar.fill(fill).stroke(series.colour()).set("stroke-width", 0.75));
  }

  /** Among several families, each mean has its family's mark, and a height of its own. */
  private static void drawMean(Frame frame, Statistics statistics, int family, int families) {
    Series series = new Series(family);
    String ink = families == 1 ? Ink.DARK : series.colour();
    double y = frame.top() - 10 + 10 * family;
    double right = frame.x(statistics.mean());
    double left = frame.x(statistics.meanLowerBound());
    boolean proved = statistics.unproved() == 0;
    if (!proved) {
      interval(frame.svg(), left, right, y, ink);
    }
    for (double x : proved ? List.of(right) : List.of(left, right)) {
      dash(frame.svg().line(x, y, x, frame.bottom()), ink);
      if (families > 1) {
        series.mark(frame.svg(), x, y, Frame.MARK, proved);
      }
    }
  }

  private static void interval(Svg svg, double left, double right, double y, String colour) {
    svg.line(left, y, right, y).stroke(colour).set("stroke-width", 4).set("class", "interval");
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
