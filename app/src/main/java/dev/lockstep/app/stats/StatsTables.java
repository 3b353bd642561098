package dev.lockstep.app.stats;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.Table;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.table.Style;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The result of {@code stats} on several shapes, moduli, widths or families, for people. */
final class StatsTables {
  private final Terminal terminal;
  private final List<ShapeStatistics> results;

  /** The results run through the moduli of one shape, then of the next. */
  StatsTables(Terminal terminal, String title, List<ShapeStatistics> results) {
    this.terminal = terminal;
    this.results = results;
    terminal.out().println(terminal.styled(Style.BOLD, title));
    terminal.out().println();
  }

  /** A line for each shape, beside the formulas for the mean if they apply. */
  void printByShape() {
    boolean apply = ShapeStatistics.fitFormulas(results);
    printLines(
        List.of("shape"),
        result -> List.of(result.shape().toString()),
        result -> apply ? result.formulas() : Map.of());
    printNotes(result -> "Shape " + result.shape());
  }

  /** A line for each modulus. Even and odd ones have different formulas, so none is shown. */
  void printByModulus() {
    printLines(List.of("N"), result -> List.of(modulus(result)), result -> Map.of());
    printNotes(result -> "N = " + modulus(result));
  }

  /** A line for each result, with a column for each of these that varies. */
  void printBy(boolean shapes, boolean moduli, boolean widths, boolean families) {
    printLines(
        List.of(
            shapes ? "shape" : "",
            moduli ? "N" : "",
            widths ? "width" : "",
            families ? "family" : ""),
        result ->
            List.of(
                shapes ? result.shape().toString() : "",
                moduli ? modulus(result) : "",
                widths ? Integer.toString(result.settings().rules().maxWidth()) : "",
                families ? result.family() : ""),
        result -> Map.of());
    printNotes(
        result -> {
          String name =
              Joiner.on(", ")
                  .skipNulls()
                  .join(
                      families ? "family " + Quoting.printable(result.family()) : null,
                      shapes ? "shape " + result.shape() : null,
                      moduli ? "N = " + modulus(result) : null,
                      widths ? "width " + result.settings().rules().maxWidth() : null);
          return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        });
  }

  /** The worst cases and the means, with a line for each shape and a column for each modulus. */
  void printByBoth(int moduli) {
    printGrid("worst case", moduli, result -> worst(result.statistics()));
    terminal.out().println();
    printGrid("mean", moduli, result -> (result.isSampled() ? "~" : "") + result.mean(2));
    if (results.stream().anyMatch(ShapeStatistics::isSampled)) {
      terminal.out().println();
      terminal.out().println("~ From samples; --csv has their number and the standard error.");
    }
    printNotes(result -> "Shape " + result.shape() + ", N = " + modulus(result));
  }

  private void printGrid(String heading, int moduli, Function<ShapeStatistics, String> figure) {
    List<List<ShapeStatistics>> lines = Lists.partition(results, moduli);
    int columns = lines.get(0).size();
    terminal.out().println(heading);
    Table table = new Table("r".repeat(columns + 1));
    table.head(line("shape \\ N", Lists.transform(lines.get(0), StatsTables::modulus), columns));
    for (List<ShapeStatistics> line : lines) {
      table.row(line(line.get(0).shape().toString(), line.stream().map(figure).toList(), columns));
    }
    table.print(terminal);
  }

  /** An interruption leaves the last line short. */
  private static String[] line(String first, List<String> rest, int columns) {
    List<String> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    cells.addAll(Collections.nCopies(columns - rest.size(), ""));
    return cells.toArray(String[]::new);
  }

  private void printLines(
      List<String> headings,
      Function<ShapeStatistics, List<String>> name,
      Function<ShapeStatistics, Map<String, Double>> formulas) {
    boolean sampled = results.stream().anyMatch(ShapeStatistics::isSampled);
    List<String> head = new ArrayList<>(headings);
    head.addAll(List.of("mean", sampled ? "std. error" : ""));
    Map<String, Double> first = formulas.apply(results.get(0));
    head.addAll(first.keySet());
    head.addAll(List.of(first.isEmpty() ? "" : "ratio", "worst", "basis"));
    Table table = new Table("r".repeat(head.size() - 1) + "l");
    table.head(head.toArray(String[]::new));
    results.forEach(result -> table.row(cells(name.apply(result), result, formulas.apply(result))));
    table.print(terminal);
  }

  private static String[] cells(
      List<String> name, ShapeStatistics result, Map<String, Double> formulas) {
    Statistics statistics = result.statistics();
    List<String> cells = new ArrayList<>(name);
    cells.add(result.mean(3));
    cells.add(result.isSampled() ? NumberText.fixed(statistics.standardError(), 3) : "");
    String ratio = "";
    for (double formula : formulas.values()) {
      cells.add(NumberText.fixed(formula, 3));
      ratio = formula > 0 ? NumberText.fixed(statistics.mean() / formula, 4) : NumberText.NONE;
    }
    cells.add(ratio);
    cells.add(worst(statistics));
    String whole = statistics.isExact() ? "exact" : "all, not exact";
    cells.add(
        result.isSampled() ? NumberText.counted(statistics.size().longValue(), "sample") : whole);
    return cells.toArray(String[]::new);
  }

  private void printNotes(Function<ShapeStatistics, String> name) {
    List<String> notes = new ArrayList<>();
    if (results.stream().anyMatch(result -> !result.statistics().isWorstProved())) {
      notes.add("* The worst seen, not the worst case.");
    }
    for (ShapeStatistics result : results) {
      result.caveats().forEach(caveat -> notes.add(name.apply(result) + ": " + caveat));
    }
    if (!notes.isEmpty()) {
      terminal.out().println();
      notes.forEach(terminal.out()::println);
    }
  }

  private static String worst(Statistics statistics) {
    return statistics.worst().isEmpty()
        ? NumberText.NONE
        : (statistics.isWorstProved() ? "" : "*")
            + NumberText.whole(statistics.worst().getAsLong());
  }

  private static String modulus(ShapeStatistics result) {
    return Integer.toString(result.settings().lock().modulus());
  }
}
