package dev.lockstep.app.compare;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.analysis.Survey;
import dev.lockstep.app.chart.TimePlot;
import dev.lockstep.core.Budget;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.text.Quoting;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The result of {@code compare} as a chart. If no solver ran, the file is left as it was. */
final class CompareSvg {
  private CompareSvg() {}

  static void write(WholeFile file, String title, CrossCheck check, Budget budget) {
    int dials = check.problem().shape().size();
    List<TimePlot.Point> points =
        check.runs().stream()
            .map(run -> point(run.solver(), dials, run.solution().elapsed(), 1, run.isProved()))
            .toList();
    write(file, points, List.of(title, "One lock" + limit(budget)), check.agree());
  }

  /** The locks are such as {@code 5 random locks of each shape}. */
  static void write(
      WholeFile file, String title, String locks, List<ShapeSurvey> shapes, Budget budget) {
    List<TimePlot.Point> points = new ArrayList<>();
    List<String> caption = new ArrayList<>(List.of(title, "The mean of " + locks + limit(budget)));
    for (ShapeSurvey each : shapes) {
      for (Survey.Tally tally : each.survey().tallies()) {
        boolean proved = tally.proved() == tally.locks();
        points.add(point(tally.solver(), each.shape().size(), tally.time(), tally.locks(), proved));
      }
      if (each.survey().locks() > 0 && each.survey().locks() < each.planned()) {
        caption.add(
            "Shape %s ended after %s of them.".formatted(each.shape(), each.survey().locks()));
      }
    }
    write(file, points, caption, ShapeSurvey.disagreement(shapes).isEmpty());
  }

  private static void write(
      WholeFile file, List<TimePlot.Point> points, List<String> caption, boolean agree) {
    List<String> lines = new ArrayList<>(caption);
    if (!agree) {
      lines.add("The solvers disagree.");
    }
    if (!points.isEmpty()) {
      file.write(TimePlot.draw(points, lines));
    }
  }

  private static TimePlot.Point point(
      String solver, int dials, Duration time, long locks, boolean proved) {
    return new TimePlot.Point(
        Quoting.printable(solver), dials, time.toNanos() / 1e9 / locks, proved);
  }

  private static String limit(Budget budget) {
    Duration limit = budget.timeLimit();
    BigDecimal seconds =
        BigDecimal.valueOf(limit.getSeconds()).add(BigDecimal.valueOf(limit.getNano(), 9));
    return "; time limit " + seconds.stripTrailingZeros().toPlainString() + " s.";
  }
}
