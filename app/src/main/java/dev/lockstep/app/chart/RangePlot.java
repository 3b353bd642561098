package dev.lockstep.app.chart;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The mean and the worst cost against the number of dials, beside formulas for the mean. */
public final class RangePlot {
  private static final List<String> DASHES = List.of("6 4", "2 3");

  /**
   * One shape in one family.
   *
   * @param formulas what each formula gives, by its name; every point has the same names
   */
  public record Point(
      String family, int dials, Statistics statistics, Map<String, Double> formulas) {}

  private final Frame frame;
  private final List<Point> points;
  private final List<String> families;
  private final double radius;

  private RangePlot(Frame frame, List<Point> points) {
    this.frame = frame;
    this.points = points;
    this.families = points.stream().map(Point::family).distinct().toList();
    this.radius = points.size() <= 60 ? 3.5 : 2;
  }

  /** The SVG document of one or more points, under a caption whose first line is the title. */
  public static String draw(List<Point> points, List<String> caption) {
    List<Point> sorted = points.stream().sorted(Comparator.comparingInt(Point::dials)).toList();
    double low = sorted.get(0).dials();
    double high = sorted.get(sorted.size() - 1).dials();
    double room = Math.max(0.5, (high - low) / 40);
    double top = sorted.stream().mapToDouble(RangePlot::highest).max().orElse(1);
    Frame frame =
        new Frame(
            caption,
            new Axis("number of dials", low - room, high + room, true),
            Axis.upTo("cost in rotations", top));
    RangePlot plot = new RangePlot(frame, sorted);
    if (plot.families.size() > 1) {
      frame.legend(plot.families);
    }
    for (boolean proved : new boolean[] {true, false}) {
      plot.drawMeans(proved);
      plot.drawWorst(proved);
    }
    plot.drawFormulas();
    return frame.document();
  }

  /** Families stand a little apart, so that equal marks do not hide each other. */
  private double x(Point point) {
    return frame.x(point.dials())
        + radius * (families.indexOf(point.family()) - (families.size() - 1) / 2.0);
  }

  private String colour(Point point, String alone) {
    return families.size() == 1 ? alone : Frame.colour(families.indexOf(point.family()));
  }

  private static double highest(Point point) {
    Statistics statistics = point.statistics();
    double reach = statistics.mean() + 2 * statistics.standardError();
    return Math.max(
        Math.max((double) statistics.worst().orElse(0), Double.isNaN(reach) ? 0 : reach),
        point.formulas().values().stream().reduce(0.0, Math::max));
  }

  private void drawFormulas() {
    Point first =
        points.stream().filter(p -> !p.formulas().isEmpty()).findFirst().orElse(points.get(0));
    List<String> names = new ArrayList<>(first.formulas().keySet());
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      String line =
          points.stream()
              .filter(point -> point.family().equals(first.family()))
              .map(
                  point ->
                      Svg.number(frame.x(point.dials()))
                          + ","
                          + Svg.number(frame.y(point.formulas().getOrDefault(name, 0.0))))
              .collect(Collectors.joining(" "));
      Svg curve = frame.svg().add("polyline").set("points", line).fill("none");
      for (Svg part : List.of(curve, frame.legend(name).line(-12, 0, 12, 0))) {
        part.stroke(families.size() == 1 ? Ink.ORANGE : Ink.MUTED).set("stroke-width", 1.5);
        part.set("stroke-dasharray", DASHES.get(i % DASHES.size()));
      }
    }
  }

  private void drawMeans(boolean exact) {
    List<Point> drawn =
        points.stream()
            .filter(p -> p.statistics().isExact() == exact && !p.statistics().counts().isEmpty())
            .toList();
    for (Point point : drawn) {
      double x = x(point);
      double mean = point.statistics().mean();
      double reach = 2 * point.statistics().standardError();
      if (reach > 0) {
        double foot = frame.y(Math.max(0, mean - reach));
        frame.svg().line(x, foot, x, frame.y(mean + reach)).stroke(colour(point, Ink.BLUE));
      }
      paint(frame.svg().circle(x, frame.y(mean), radius), colour(point, Ink.BLUE), exact);
    }
    if (!drawn.isEmpty()) {
      String name = exact ? "exact mean" : "mean ± 2 std. errors";
      paint(
          frame.legend(name).circle(6, 0, 3.5), families.size() == 1 ? Ink.BLUE : Ink.MUTED, exact);
    }
  }

  private void drawWorst(boolean proved) {
    List<Point> drawn =
        points.stream()
            .filter(p -> p.statistics().isWorstProved() == proved)
            .filter(p -> p.statistics().worst().isPresent())
            .toList();
    for (Point point : drawn) {
      double x = x(point);
      double y = frame.y((double) point.statistics().worst().orElseThrow());
      paint(
          frame.svg().rect(x - radius, y - radius, 2 * radius, 2 * radius),
          colour(point, Ink.MUTED),
          proved);
    }
    if (!drawn.isEmpty()) {
      String name = proved ? "worst case" : "worst seen";
      paint(frame.legend(name).rect(2.5, -3.5, 7, 7), Ink.MUTED, proved);
    }
  }

  /** What is proved is solid, and what is not is hollow. */
  private static void paint(Svg mark, String colour, boolean proved) {
    mark.fill(proved ? colour : "#fff").stroke(colour);
  }
}
