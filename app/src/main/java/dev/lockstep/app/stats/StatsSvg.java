package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.chart.RangePlot;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The result of {@code stats} as a chart, under a caption that says how far to trust it. */
final class StatsSvg {
  private StatsSvg() {}

  /** The costs of one shape, in one family or several. */
  static String histogram(String title, List<ShapeStatistics> results) {
    List<String> caption = new ArrayList<>(List.of(title));
    Map<String, Statistics> families = new LinkedHashMap<>();
    for (ShapeStatistics result : results) {
      String name = Quoting.printable(result.family());
      Statistics statistics = result.statistics();
      families.put(name, statistics);
      List<String> lines = new ArrayList<>(result.notes());
      if (!statistics.counts().isEmpty()) {
        lines.add(
            "Mean %s; %s %s."
                .formatted(
                    StatsText.mean(result),
                    StatsText.worstLabel(statistics),
                    NumberText.whole(statistics.worst().orElseThrow())));
      }
      lines.forEach(line -> caption.add(results.size() > 1 ? name + ": " + line : line));
    }
    return Histogram.draw(families, caption);
  }

  /** The mean and the worst case against the number of dials; for one shape, against the width. */
  static String rangePlot(String title, List<ShapeStatistics> results) {
    boolean widths = results.stream().map(ShapeStatistics::maxWidth).distinct().count() > 1;
    boolean byWidth =
        widths && results.stream().map(ShapeStatistics::shape).distinct().count() == 1;
    Shape first = results.get(0).shape();
    Shape last = results.get(results.size() - 1).shape();
    List<String> caption = new ArrayList<>(List.of(title));
    if (!title.startsWith(first + " ")) {
      caption.add(
          first.equals(last) ? "Shape " + first + "." : "Shapes " + first + " to " + last + ".");
    }
    if (results.stream().map(ShapeStatistics::statistics).anyMatch(found -> found.unproved() > 0)) {
      caption.add(
          "Where plans stayed unproved, the mean is an interval, and the worst seen is the highest bound.");
    }
    if (results.stream()
        .anyMatch(
            result ->
                result.part().isPresent()
                    || result.statistics().unreachable() + result.statistics().unanswered() > 0)) {
      caption.add("Combinations without a plan are left out.");
    }
    Map<String, List<ShapeStatistics>> families = ShapeStatistics.byFamily(results);
    List<RangePlot.Point> points = new ArrayList<>();
    for (ShapeStatistics result : results) {
      String series = Quoting.printable(result.family());
      int width = result.settings().rules().maxWidth();
      if (widths && !byWidth) {
        series = (families.size() > 1 ? series + ", width " : "width ") + width;
      }
      points.add(
          new RangePlot.Point(
              series,
              byWidth ? width : result.shape().size(),
              result.statistics(),
              ShapeStatistics.fitFormulas(families.getOrDefault(result.family(), List.of()))
                  ? result.formulas()
                  : Map.of()));
    }
    return RangePlot.draw(points, byWidth ? "width limit" : "number of dials", caption);
  }
}
