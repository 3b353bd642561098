package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.Table;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.table.Style;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The result of {@code stats} on one kind of lock, for people. */
final class StatsText {
  private static final int MOST_BARS = 32;
  private static final int LONGEST_BAR = 40;
  private static final int MOST_DIALS_SHOWN = 60;
  private static final int LINE = 64;

  private final Terminal terminal;
  private final PrintWriter out;

  StatsText(Terminal terminal) {
    this.terminal = terminal;
    this.out = terminal.out();
  }

  static String mean(ShapeStatistics result) {
    Statistics statistics = result.statistics();
    boolean hasError = result.isSampled() && !Double.isNaN(statistics.standardError());
    String error = NumberText.fixed(statistics.standardError(), 3);
    if (statistics.unproved() > 0) {
      String ofPlans = hasError ? "; standard error of the plans " + error : "";
      return result.mean(3) + " (mean bound to mean plan" + ofPlans + ")";
    }
    return result.mean(3) + (hasError ? " ± " + error + " (standard error)" : "");
  }

  static String worstLabel(Statistics statistics) {
    return statistics.isWorstProved() ? "worst case" : "worst seen";
  }

  void print(String title, ShapeStatistics result) {
    out.println(terminal.styled(Style.BOLD, title));
    result.notes().forEach(out::println);
    if (result.statistics().counts().isEmpty()) {
      return;
    }
    out.println();
    printSummary(result);
    out.println();
    printHistogram(result);
  }

  private void printSummary(ShapeStatistics result) {
    Statistics statistics = result.statistics();
    Table table = new Table("ll");
    table.row("mean", mean(result));
    table.row("std. deviation", NumberText.fixed(statistics.standardDeviation(), 3));
    table.row(worstLabel(statistics), worst(statistics));
    String label = statistics.isWorstProved() ? "hardest" : "hardest seen";
    for (String line : hardest(result)) {
      table.row(label, line);
      label = "";
    }
    if (result.settings().rules().direction() != Direction.BOTH) {
      // The way back costs differently, and solve takes a lone combination for the start.
      table.row("", "as targets; generate --hardest gives starts");
    }
    table.print(terminal);
  }

  private static String worst(Statistics statistics) {
    String worst = NumberText.whole(statistics.worst().orElseThrow());
    Map.Entry<Long, BigInteger> last = statistics.counts().lastEntry();
    if (statistics.isExact()) {
      String noun = last.getValue().equals(BigInteger.ONE) ? " combination" : " combinations";
      return worst + ", for " + NumberText.whole(last.getValue()) + noun;
    }
    if (statistics.unproved() > 0) {
      return statistics.isWorstProved()
          ? worst + " by the closed form"
          : "at least " + worst + ", the highest bound";
    }
    String sampled = "; the worst sample costs " + NumberText.whole(last.getKey());
    if (statistics.isWorstProved()) {
      return worst + " by the closed form" + sampled;
    }
    return statistics.worst().orElseThrow() > last.getKey()
        ? "at least " + worst + ", by climbing" + sampled
        : worst;
  }

  /** Up to three lines of combinations. */
  private static List<String> hardest(ShapeStatistics result) {
    if (result.shape().size() > MOST_DIALS_SHOWN) {
      return List.of("too long to show here; --json has them");
    }
    LockSettings settings = result.settings();
    List<String> lines = new ArrayList<>();
    int shown = 0;
    for (Combination combination : result.statistics().hardest()) {
      String text = settings.symbols().format(settings.lock(), combination);
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 2 + text.length() <= LINE - 5) {
        lines.set(last, lines.get(last) + "  " + text);
      } else if (lines.size() < 3) {
        lines.add(text);
      } else {
        break;
      }
      shown++;
    }
    BigInteger all = result.statistics().counts().lastEntry().getValue();
    if (result.statistics().isExact() && all.compareTo(BigInteger.valueOf(shown)) > 0) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "  ...");
    }
    return lines;
  }

  private void printHistogram(ShapeStatistics result) {
    List<Histogram.Bar> bars = Histogram.bars(result.statistics(), MOST_BARS);
    double tallest = bars.stream().mapToDouble(Histogram.Bar::percent).max().orElse(1);
    int longest = Math.max(10, Math.min(LONGEST_BAR, terminal.screen().width() - 40));
    Table table = new Table("rrrl");
    table.head(
        result.statistics().unproved() > 0 ? "plan" : "cost",
        result.isSampled() ? "samples" : "combinations",
        "share",
        "");
    for (Histogram.Bar bar : bars) {
      boolean rare = bar.count().signum() > 0 && bar.percent() < 0.005;
      table.row(
          NumberText.whole(bar.from())
              + (bar.to() > bar.from() ? "-" + NumberText.whole(bar.to()) : ""),
          NumberText.whole(bar.count()),
          (rare ? "<0.01" : NumberText.fixed(bar.percent(), 2)) + "%",
          "#".repeat((int) Math.round(longest * bar.percent() / tallest)));
    }
    table.print(terminal);
  }
}
