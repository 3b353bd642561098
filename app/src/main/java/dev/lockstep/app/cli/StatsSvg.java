package dev.lockstep.app.cli;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.chart.RangePlot;
import java.util.ArrayList;
import java.util.List;

/** The result of {@code stats} as a chart, under a caption that says how far to trust it. */
final class StatsSvg {
  private StatsSvg() {}

  /** The costs of one shape. */
  static String histogram(String title, Study study) {
    List<String> caption = new ArrayList<>(List.of(title));
    caption.addAll(study.notes());
    Statistics statistics = study.statistics();
    if (!statistics.counts().isEmpty()) {
      caption.add(
          "Mean %s; %s %s."
              .formatted(
                  StatsText.mean(study),
                  StatsText.worstLabel(statistics),
                  Figures.whole(statistics.worst().orElseThrow())));
    }
    return Histogram.draw(statistics, caption);
  }

  /** The mean and the worst case of several shapes. */
  static String rangePlot(String title, List<Study> studies) {
    List<String> caption = new ArrayList<>(List.of(title));
    caption.add(
        "Shapes "
            + studies.get(0).shape()
            + " to "
            + studies.get(studies.size() - 1).shape()
            + ".");
    if (studies.stream().map(Study::statistics).anyMatch(found -> found.unproved() > 0)) {
      caption.add("Some plans were not proved optimal, so hollow marks may lie too high.");
    }
    if (studies.stream()
        .map(Study::statistics)
        .anyMatch(s -> s.unreachable() + s.unanswered() > 0)) {
      caption.add("Combinations without a plan are left out.");
    }
    return RangePlot.draw(
        studies.stream()
            .map(s -> new RangePlot.Point(s.shape().size(), s.statistics(), s.formulas()))
            .toList(),
        caption);
  }
}
