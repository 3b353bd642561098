package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.Table;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Combination;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.table.Style;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The result of {@code stats} for people. */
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
    String mean = NumberText.fixed(statistics.mean(), 3);
    return result.isSampled() && !Double.isNaN(statistics.standardError())
        ? mean + " ± " + NumberText.fixed(statistics.standardError(), 3) + " (standard error)"
        : mean;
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

  void printRange(String title, List<ShapeStatistics> results) {
    out.println(terminal.styled(Style.BOLD, title));
    out.println();
    boolean sampled = results.stream().anyMatch(ShapeStatistics::isSampled);
    List<String> head = new ArrayList<>(List.of("shape", "mean", sampled ? "std. error" : ""));
    head.addAll(results.get(0).formulas().keySet());
    head.addAll(List.of(results.get(0).formulas().isEmpty() ? "" : "ratio", "worst", "basis"));
    Table table = new Table("r".repeat(head.size() - 1) + "l");
    table.head(head.toArray(String[]::new));
    results.forEach(result -> table.row(cells(result)));
    table.print(terminal);
    List<String> notes = new ArrayList<>();
    if (results.stream().anyMatch(result -> !result.statistics().isWorstProved())) {
      notes.add("* The worst seen, not the worst case.");
    }
    for (ShapeStatistics result : results) {
      result.caveats().forEach(caveat -> notes.add("Shape " + result.shape() + ": " + caveat));
    }
    if (!notes.isEmpty()) {
      out.println();
      notes.forEach(out::println);
    }
  }

  private static String[] cells(ShapeStatistics result) {
    Statistics statistics = result.statistics();
    List<String> cells = new ArrayList<>();
    cells.add(result.shape().toString());
    cells.add(NumberText.fixed(statistics.mean(), 3));
    cells.add(result.isSampled() ? NumberText.fixed(statistics.standardError(), 3) : "");
    String ratio = "";
    for (double formula : result.formulas().values()) {
      cells.add(NumberText.fixed(formula, 3));
      ratio = formula > 0 ? NumberText.fixed(statistics.mean() / formula, 4) : NumberText.NONE;
    }
    cells.add(ratio);
    cells.add(
        statistics.worst().isEmpty()
            ? NumberText.NONE
            : (statistics.isWorstProved() ? "" : "*")
                + NumberText.whole(statistics.worst().getAsLong()));
    String whole = statistics.isExact() ? "exact" : "all, not exact";
    cells.add(
        result.isSampled() ? NumberText.counted(statistics.size().longValue(), "sample") : whole);
    return cells.toArray(String[]::new);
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
    table.print(terminal);
  }

  private static String worst(Statistics statistics) {
    String worst = NumberText.whole(statistics.worst().orElseThrow());
    Map.Entry<Long, BigInteger> last = statistics.counts().lastEntry();
    if (statistics.isExact()) {
      String noun = last.getValue().equals(BigInteger.ONE) ? " combination" : " combinations";
      return worst + ", for " + NumberText.whole(last.getValue()) + noun;
    }
    return statistics.isWorstProved()
        ? worst + " by the closed form; the worst sample costs " + NumberText.whole(last.getKey())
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
    table.head("cost", result.isSampled() ? "samples" : "combinations", "share", "");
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
