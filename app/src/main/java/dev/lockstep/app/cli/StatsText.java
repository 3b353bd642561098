package dev.lockstep.app.cli;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.chart.Histogram;
import dev.lockstep.app.cli.Terminal.Style;
import dev.lockstep.app.io.Setup;
import dev.lockstep.core.Combination;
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

  static String mean(Study study) {
    Statistics statistics = study.statistics();
    String mean = Figures.fixed(statistics.mean(), 3);
    return study.isSampled() && !Double.isNaN(statistics.standardError())
        ? mean + " ± " + Figures.fixed(statistics.standardError(), 3) + " (standard error)"
        : mean;
  }

  static String worstLabel(Statistics statistics) {
    return statistics.isWorstProved() ? "worst case" : "worst seen";
  }

  void print(String title, Study study) {
    out.println(terminal.styled(Style.BOLD, title));
    study.notes().forEach(out::println);
    if (study.statistics().counts().isEmpty()) {
      return;
    }
    out.println();
    printSummary(study);
    out.println();
    printHistogram(study);
  }

  void printRange(String title, List<Study> studies) {
    out.println(terminal.styled(Style.BOLD, title));
    out.println();
    boolean sampled = studies.stream().anyMatch(Study::isSampled);
    List<String> head = new ArrayList<>(List.of("shape", "mean", sampled ? "std. error" : ""));
    head.addAll(studies.get(0).formulas().keySet());
    head.addAll(List.of(studies.get(0).formulas().isEmpty() ? "" : "ratio", "worst", "basis"));
    Table table = new Table("r".repeat(head.size() - 1) + "l");
    table.head(head.toArray(String[]::new));
    studies.forEach(study -> table.row(cells(study)));
    table.print(terminal);
    List<String> notes = new ArrayList<>();
    if (studies.stream().anyMatch(study -> !study.statistics().isWorstProved())) {
      notes.add("* The worst seen, not the worst case.");
    }
    for (Study study : studies) {
      study.caveats().forEach(caveat -> notes.add("Shape " + study.shape() + ": " + caveat));
    }
    if (!notes.isEmpty()) {
      out.println();
      notes.forEach(out::println);
    }
  }

  private static String[] cells(Study study) {
    Statistics statistics = study.statistics();
    List<String> cells = new ArrayList<>();
    cells.add(study.shape().toString());
    cells.add(Figures.fixed(statistics.mean(), 3));
    cells.add(study.isSampled() ? Figures.fixed(statistics.standardError(), 3) : "");
    String ratio = "";
    for (double formula : study.formulas().values()) {
      cells.add(Figures.fixed(formula, 3));
      ratio = formula > 0 ? Figures.fixed(statistics.mean() / formula, 4) : Figures.NONE;
    }
    cells.add(ratio);
    cells.add(
        statistics.worst().isEmpty()
            ? Figures.NONE
            : (statistics.isWorstProved() ? "" : "*")
                + Figures.whole(statistics.worst().getAsLong()));
    String whole = statistics.isExact() ? "exact" : "all, not exact";
    cells.add(study.isSampled() ? Figures.counted(statistics.size().longValue(), "sample") : whole);
    return cells.toArray(String[]::new);
  }

  private void printSummary(Study study) {
    Statistics statistics = study.statistics();
    Table table = new Table("ll");
    table.row("mean", mean(study));
    table.row("std. deviation", Figures.fixed(statistics.standardDeviation(), 3));
    table.row(worstLabel(statistics), worst(statistics));
    String label = statistics.isWorstProved() ? "hardest" : "hardest seen";
    for (String line : hardest(study)) {
      table.row(label, line);
      label = "";
    }
    table.print(terminal);
  }

  private static String worst(Statistics statistics) {
    String worst = Figures.whole(statistics.worst().orElseThrow());
    Map.Entry<Long, BigInteger> last = statistics.counts().lastEntry();
    if (statistics.isExact()) {
      String noun = last.getValue().equals(BigInteger.ONE) ? " combination" : " combinations";
      return worst + ", for " + Figures.whole(last.getValue()) + noun;
    }
    return statistics.isWorstProved()
        ? worst + " by the closed form; the worst sample costs " + Figures.whole(last.getKey())
        : worst;
  }

  /** Up to three lines of combinations. */
  private static List<String> hardest(Study study) {
    if (study.shape().size() > MOST_DIALS_SHOWN) {
      return List.of("too long to show here; --json has them");
    }
    Setup setup = study.setup();
    List<String> lines = new ArrayList<>();
    int shown = 0;
    for (Combination combination : study.statistics().hardest()) {
      String text = setup.symbols().format(setup.lock(), combination);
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
    BigInteger all = study.statistics().counts().lastEntry().getValue();
    if (study.statistics().isExact() && all.compareTo(BigInteger.valueOf(shown)) > 0) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1) + "  ...");
    }
    return lines;
  }

  private void printHistogram(Study study) {
    List<Histogram.Bar> bars = Histogram.bars(study.statistics(), MOST_BARS);
    double tallest = bars.stream().mapToDouble(Histogram.Bar::percent).max().orElse(1);
    int longest = Math.max(10, Math.min(LONGEST_BAR, terminal.screen().width() - 40));
    Table table = new Table("rrrl");
    table.head("cost", study.isSampled() ? "samples" : "combinations", "share", "");
    for (Histogram.Bar bar : bars) {
      boolean rare = bar.count().signum() > 0 && bar.percent() < 0.005;
      table.row(
          Figures.whole(bar.from()) + (bar.to() > bar.from() ? "-" + Figures.whole(bar.to()) : ""),
          Figures.whole(bar.count()),
          (rare ? "<0.01" : Figures.fixed(bar.percent(), 2)) + "%",
          "#".repeat((int) Math.round(longest * bar.percent() / tallest)));
    }
    table.print(terminal);
  }
}
