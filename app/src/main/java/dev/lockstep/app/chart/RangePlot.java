package dev.lockstep.app.chart;

import com.google.common.collect.Lists;
import dev.lockstep.analysis.Statistics;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The mean and the worst cost against a size, beside formulas for the mean. A mean that rests on
 * unproved plans is drawn as the interval from the mean bound to the mean plan.
 */
public final class RangePlot {
  private static final List<String> FORMULA_DASHES = List.of("8 4", "8 3 2 3");
  private static final String WORST_DASHES = "1.5 3";

  /** The worst cases of more series than this would hide their means. */
  private static final int MOST_WITH_WORST = 4;

  /**
   * One kind of lock.
   *
   * @param series the name of the line that it lies on, such as its family's
   * @param formulas what each formula gives, by its name; the points of a series have the same
   */
  public record Point(
      String series, int size, Statistics statistics, Map<String, Double> formulas) {}

  private final List<Point> points;
  private final List<String> names;
  private final boolean showsWorst;
  private final double radius;
  private final Frame frame;

  private RangePlot(List<Point> all, String sizeLabel, List<String> caption) {
    this.points =
        all.stream()
            .filter(point -> !point.statistics().counts().isEmpty())
            .sorted(Comparator.comparingInt(Point::size))
            .toList();
    this.names = all.stream().map(Point::series).distinct().toList();
    this.showsWorst = names.size() <= MOST_WITH_WORST;
    this.radius = all.size() <= 40 * names.size() ? Frame.MARK : 2.5;
    Axis across = Axis.ofSizes(sizeLabel, all.stream().mapToInt(Point::size));
    this.frame = new Frame(caption, across, costs(across.logarithmic()));
  }

  /** The SVG document of one or more points, under a caption whose first line is the title. */
  public static String draw(List<Point> points, String sizeLabel, List<String> caption) {
    RangePlot plot = new RangePlot(points, sizeLabel, caption);
    plot.names.forEach(plot::drawSeries);
    plot.drawLegend();
    plot.drawFormulas();
    return plot.frame.document();
  }

  /** Against logarithmic sizes the costs are so too, which makes a power a straight line. */
  private Axis costs(boolean logarithmic) {
    DoubleSummaryStatistics costs =
        points.stream().flatMapToDouble(this::costs).summaryStatistics();
    double least =
        points.stream()
            .mapToDouble(point -> point.statistics().meanLowerBound())
            .filter(bound -> bound > 0)
            .reduce(costs.getMin(), Math::min);
    String label = "cost in rotations";
    return !points.isEmpty() && least > 0 && (logarithmic || costs.getMax() >= Axis.WIDE * least)
        ? Axis.logarithmic(label, least, costs.getMax(), Axis::number)
        : Axis.upTo(label, costs.getMax());
  }

  private DoubleStream costs(Point point) {
    double mean = point.statistics().mean();
    return DoubleStream.concat(
        DoubleStream.of(
            mean, mean + reach(point), showsWorst ? Math.max(mean, worst(point)) : mean),
        point.formulas().values().stream().mapToDouble(Double::doubleValue));
  }

  /** Two standard errors; 0 if they are unknown. */
  private static double reach(Point point) {
    double error = point.statistics().standardError();
    return Double.isNaN(error) ? 0 : 2 * error;
  }

  private static double worst(Point point) {
    return (double) point.statistics().worst().orElse(0);
  }

  /** A few series stand a little apart, so that equal marks do not hide each other. */
  private double x(Point point) {
    double apart = Math.min(radius, 16.0 / names.size());
    return frame.x(point.size())
        + apart * (names.indexOf(point.series()) - (names.size() - 1) / 2.0);
  }

  private List<Frame.Spot> spots(List<Point> own, ToDoubleFunction<Point> cost) {
    return own.stream().map(at -> new Frame.Spot(x(at), frame.y(cost.applyAsDouble(at)))).toList();
  }

  private List<Point> pointsOf(String name) {
    return points.stream().filter(point -> point.series().equals(name)).toList();
  }

  private void drawSeries(String name) {
    Series series = new Series(names.indexOf(name));
    List<Point> own = pointsOf(name);
    Svg svg = frame.svg();
    List<Frame.Spot> outline = new ArrayList<>(spots(own, point -> point.statistics().mean()));
    if (own.stream().anyMatch(point -> point.statistics().unproved() > 0)) {
      outline.addAll(Lists.reverse(spots(own, point -> point.statistics().meanLowerBound())));
      series.line(svg, outline).fill(series.colour()).set("fill-opacity", 0.12);
    } else {
      series.line(svg, outline);
    }
    if (showsWorst) {
      series.line(svg, spots(own, RangePlot::worst)).set("stroke-dasharray", WORST_DASHES);
      for (Point point : own) {
        boolean proved = point.statistics().isWorstProved();
        series.mark(svg, x(point), frame.y(worst(point)), 0.75 * radius, proved);
      }
    }
    own.forEach(point -> drawMean(series, point));
  }

  private void drawMean(Series series, Point point) {
    Statistics statistics = point.statistics();
    Svg svg = frame.svg();
    double x = x(point);
    double top = frame.y(statistics.mean());
    if (reach(point) > 0) {
      double foot = frame.y(statistics.mean() - reach(point));
      whisker(svg, x, foot, frame.y(statistics.mean() + reach(point)), series.colour());
    }
    if (statistics.unproved() > 0) {
      double foot = frame.y(statistics.meanLowerBound());
      interval(svg, x, foot, top, series.colour());
      series.mark(svg, x, foot, radius, false);
    }
    series.mark(svg, x, top, radius, statistics.isExact());
  }

  private static void whisker(Svg svg, double x, double foot, double top, String colour) {
    svg.line(x, foot, x, top).stroke(colour);
    svg.line(x - 3, foot, x + 3, foot).stroke(colour);
    svg.line(x - 3, top, x + 3, top).stroke(colour);
  }

  private static void interval(Svg svg, double x, double foot, double top, String colour) {
    svg.line(x, foot, x, top).stroke(colour).set("stroke-width", 4).set("class", "interval");
  }

  private void drawLegend() {
    if (names.size() > 1) {
      names.forEach(name -> frame.legend(name, new Series(names.indexOf(name))));
      frame.newLegendLine();
    }
    String ink = names.size() > 1 ? Ink.MUTED : new Series(0).colour();
    Frame.curve(frame.legend("mean"), Frame.SAMPLE).stroke(ink).set("stroke-width", 1.3);
    boolean onlySeen = showsWorst && some(found -> !found.isWorstProved());
    if (showsWorst) {
      String worst =
          !onlySeen
              ? "worst case"
              : some(Statistics::isWorstProved) ? "worst case or seen" : "worst seen";
      Frame.curve(frame.legend(worst), Frame.SAMPLE)
          .stroke(ink)
          .set("stroke-width", 1.3)
          .set("stroke-dasharray", WORST_DASHES);
    }
    if (onlySeen || some(found -> !found.isExact())) {
      frame.legendOfHollow("hollow: not exact");
    }
    if (points.stream().anyMatch(point -> reach(point) > 0)) {
      whisker(frame.legend("± 2 standard errors"), 0, 7, -7, ink);
    }
    if (some(found -> found.unproved() > 0)) {
      interval(frame.legend("mean bound to mean plan"), 0, 7, -7, ink);
    }
  }

  private boolean some(Predicate<Statistics> holds) {
    return points.stream().map(Point::statistics).anyMatch(holds);
  }

  private void drawFormulas() {
    Point first = points.stream().filter(at -> !at.formulas().isEmpty()).findFirst().orElse(null);
    if (first == null) {
      return;
    }
    int drawn = 0;
    for (String name : first.formulas().keySet()) {
      List<Frame.Spot> spots =
          spots(pointsOf(first.series()), point -> point.formulas().getOrDefault(name, 0.0));
      String dashes = FORMULA_DASHES.get(drawn++ % FORMULA_DASHES.size());
      for (Svg curve :
          List.of(Frame.curve(frame.svg(), spots), Frame.curve(frame.legend(name), Frame.SAMPLE))) {
        curve.stroke(Ink.DARK).set("stroke-dasharray", dashes);
      }
    }
  }
}
