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
import java.util.NavigableMap;

/** The distribution of costs, in bars of equal width. */
public final class Histogram {
  private static final int MOST_EXACT_BARS = 120;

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
    List<Bar> bars = new ArrayList<>();
    if (counts.isEmpty()) {
      return bars;
    }
    BigDecimal all = new BigDecimal(sum(counts));
    long width = (counts.lastKey() - counts.firstKey()) / most + 1;
    for (long from = counts.firstKey(); from <= counts.lastKey(); from += width) {
      long to = Math.min(from + width - 1, counts.lastKey());
      BigInteger count = sum(counts.subMap(from, true, to, true));
      BigDecimal share = new BigDecimal(count).divide(all, MathContext.DECIMAL64);
      bars.add(new Bar(from, to, count, 100 * share.doubleValue()));
    }
    return bars;
  }

  /** The SVG document, under a caption whose first line is the title. */
  public static String draw(Statistics statistics, List<String> caption) {
    boolean sampled = statistics.method() == Statistics.Method.SAMPLING;
    List<Bar> bars = bars(statistics, sampled ? MOST_SAMPLED_BARS : MOST_EXACT_BARS);
    double low = bars.isEmpty() ? 0 : (double) bars.get(0).from();
    double high = bars.isEmpty() ? 1 : (double) bars.get(bars.size() - 1).to();
    long width = bars.isEmpty() ? 1 : bars.get(0).to() - bars.get(0).from() + 1;
    String what = sampled ? "samples" : "combinations";
    String pooled = width > 1 ? String.format(Locale.ROOT, ", %,d costs to a bar", width) : "";
    Frame frame =
        new Frame(
            caption,
            new Axis("cost in rotations" + pooled, low - 0.7, high + 0.7, true),
            Axis.upTo(
                "share of " + what + " (%)",
                bars.stream().mapToDouble(Bar::percent).max().orElse(1)));
    for (Bar bar : bars) {
      if (bar.count().signum() > 0) {
        drawBar(frame, bar);
      }
    }
    if (!bars.isEmpty()) {
      double mean = frame.x(statistics.mean());
      dash(frame.svg().line(mean, frame.y(0), mean, frame.top()));
      dash(frame.legend("mean").line(-12, 0, 12, 0));
    }
    return frame.document();
  }

  /** The outline keeps a bar in sight however rare its costs are. */
  private static void drawBar(Frame frame, Bar bar) {
    double left = frame.x(bar.from() - 0.5);
    double width = frame.x(bar.to() + 0.5) - left;
    double height = Math.max(0.5, frame.y(0) - frame.y(bar.percent()));
    Svg shape = frame.svg().rect(left + 0.08 * width, frame.y(0) - height, 0.84 * width, height);
    shape.fill(Ink.PALE_BLUE).stroke(Ink.BLUE).set("stroke-width", 0.75);
  }

  private static void dash(Svg line) {
    line.stroke(Ink.ORANGE).set("stroke-width", 1.5).set("stroke-dasharray", "6 4");
  }

  private static BigInteger sum(NavigableMap<Long, BigInteger> counts) {
    return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }
}
