package dev.lockstep.app.chart;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Each solver's time against the number of dials, on a logarithmic axis of time. */
public final class TimePlot {
  /** A coarse clock may give 0, which has no logarithm. */
  private static final double SHORTEST = 1e-6;

  /**
   * One solver on one shape.
   *
   * @param proved whether it proved every answer
   */
  public record Point(String solver, int dials, double seconds, boolean proved) {}

  private TimePlot() {}

  /** The SVG document of one or more points, under a caption whose first line is the title. */
  public static String draw(List<Point> points, List<String> caption) {
    DoubleSummaryStatistics times =
        points.stream().mapToDouble(at -> Math.max(SHORTEST, at.seconds())).summaryStatistics();
    Frame frame =
        new Frame(
            caption,
            Axis.ofSizes("number of dials", points.stream().mapToInt(Point::dials)),
            Axis.logarithmic("time for a lock", times.getMin(), times.getMax(), TimePlot::time));
    List<String> solvers = points.stream().map(Point::solver).distinct().toList();
    for (String solver : solvers) {
      Series series = new Series(solvers.indexOf(solver));
      List<Point> own =
          points.stream()
              .filter(point -> point.solver().equals(solver))
              .sorted(Comparator.comparingInt(Point::dials))
              .toList();
      List<Frame.Spot> spots =
          own.stream()
              .map(at -> new Frame.Spot(frame.x(at.dials()), frame.y(at.seconds())))
              .toList();
      series.line(frame.svg(), spots);
      for (int at = 0; at < own.size(); at++) {
        Frame.Spot spot = spots.get(at);
        series.mark(frame.svg(), spot.x(), spot.y(), Frame.MARK, own.get(at).proved());
      }
      frame.legend(solver, series);
    }
    if (!points.stream().allMatch(Point::proved)) {
      frame.legendOfHollow("hollow: some runs ended unproved");
    }
    return frame.document();
  }

  private static String time(BigDecimal seconds) {
    if (seconds.doubleValue() >= 1) {
      return Axis.number(seconds) + " s";
    }
    return seconds.doubleValue() >= 1e-3
        ? Axis.number(seconds.movePointRight(3)) + " ms"
        : Axis.number(seconds.movePointRight(6)) + " µs";
  }
}
