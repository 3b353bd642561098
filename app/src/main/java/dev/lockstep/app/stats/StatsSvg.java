package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.chart.RangePlot;
import dev.lockstep.app.terminal.NumberText;
import java.util.ArrayList;
import java.util.List;

/** The result of {@code stats} as a chart, under a caption that says how far to trust it. */
final class StatsSvg {
  private StatsSvg() {}

  /** The costs of one shape. */
  static String histogram(String title, ShapeStatistics result) {
    List<String> caption = new ArrayList<>(List.of(title));
    caption.addAll(result.notes());
    Statistics statistics = result.statistics();
    if (!statistics.counts().isEmpty()) {
      caption.add(
          "Mean %s; %s %s."
              .formatted(
                  StatsText.mean(result),
                  StatsText.worstLabel(statistics),
                  NumberText.whole(statistics.worst().orElseThrow())));
    }
    return Histogram.draw(statistics, caption);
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
      caption.add("Some plans were not proved optimal, so hollow marks may lie too high.");
    }
    if (results.stream()
        .anyMatch(
            result ->
                result.part().isPresent()
                    || result.statistics().unreachable() + result.statistics().unanswered() > 0)) {
      caption.add("Combinations without a plan are left out.");
    }
    return RangePlot.draw(
        results.stream()
            .map(s -> new RangePlot.Point(s.shape().size(), s.statistics(), s.formulas()))
            .toList(),
        caption);
  }
}
