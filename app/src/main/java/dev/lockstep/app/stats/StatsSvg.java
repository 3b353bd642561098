package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.chart.RangePlot;
import dev.lockstep.app.terminal.NumberText;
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

  /** The mean and the worst case of several shapes. */
  static String rangePlot(String title, List<ShapeStatistics> results) {
    List<String> caption = new ArrayList<>(List.of(title));
    caption.add(
        "Shapes "
            + results.get(0).shape()
            + " to "
            + results.get(results.size() - 1).shape()
            + ".");
    if (results.stream().map(ShapeStatistics::statistics).anyMatch(found -> found.unproved() > 0)) {
      caption.add("Some plans were not proved optimal, so hollow means may lie too high.");
      caption.add("The worst seen is the highest bound.");
    }
    if (results.stream()
        .anyMatch(
            result ->
                result.part().isPresent()
                    || result.statistics().unreachable() + result.statistics().unanswered() > 0)) {
      caption.add("Combinations without a plan are left out.");
    }
    Map<String, List<ShapeStatistics>> families = ShapeStatistics.byFamily(results);
    return RangePlot.draw(
        results.stream()
            .map(
                s ->
                    new RangePlot.Point(
                        Quoting.printable(s.family()),
                        s.shape().size(),
                        s.statistics(),
                        ShapeStatistics.fitFormulas(families.get(s.family()))
                            ? s.formulas()
                            : Map.of()))
            .toList(),
        caption);
  }
}
