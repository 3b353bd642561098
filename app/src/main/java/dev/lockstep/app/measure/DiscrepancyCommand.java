package dev.lockstep.app.measure;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.analysis.Discrepancy;
import dev.lockstep.analysis.Points;
import dev.lockstep.analysis.Progress;
import dev.lockstep.analysis.Quadrature;
import dev.lockstep.analysis.StepFunction;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.ProgressBar;
import dev.lockstep.app.terminal.Table;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.table.Style;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lockstep discrepancy}: how evenly points fill the unit cube. */
@Command(
    name = "discrepancy",
    description = {
      "Find the exact star discrepancy of points in the unit cube.",
      "That is the largest gap between the volume of a box at the origin and the share of the"
          + " points in it."
    },
    footer = {
      "  lockstep discrepancy 0.125/0.375/0.625/0.875      four points on a line",
      "  lockstep discrepancy 0.25,0.25/0.75,0.75          two points in a square",
      "  lockstep discrepancy @points.csv --function 1,2/3,5"
    })
public final class DiscrepancyCommand extends Subcommand {
  @Parameters(
      paramLabel = "POINTS",
      description = "One point a row, coordinates from 0 to 1: 0.1,0.2/0.5,0.9 or @FILE.")
  String argument = "";

  @Option(
      names = "--function",
      paramLabel = "VALUES",
      description =
          "A step function, as for variation. Adds the error of its mean at the points, and the"
              + " Koksma-Hlawka bound. The first coordinate picks the row of a grid.")
  @Nullable String values;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    Points points = RealArguments.points(argument, terminal);
    StepFunction function =
        values == null
            ? null
            : RealArguments.function(values, "function", points.dimension() == 1, terminal);
    Quadrature rule;
    double star;
    try (ProgressBar bar = new ProgressBar(terminal, "sweeping", 100)) {
      Progress percent = (done, total) -> bar.update(100 * done / total, 100);
      rule = function == null ? null : Quadrature.of(function, points, percent);
      star = rule == null ? Discrepancy.star(points, percent) : rule.star();
    }
    if (json) {
      JsonAnswers.write(terminal.out(), out -> write(out, points, star, rule));
      terminal.out().println();
    } else {
      print(terminal, points, star, rule);
    }
    return Exit.ANSWERED;
  }

  private static void print(
      Terminal terminal, Points points, double star, @Nullable Quadrature rule) {
    String title =
        NumberText.counted(points.size(), "point") + " in dimension " + points.dimension();
    terminal.out().println(terminal.styled(Style.BOLD, title));
    if (points.size() == 1 && points.dimension() > 1) {
      terminal.out().println("For points on a line, give each its own row: 0.25/0.75.");
    }
    terminal.out().println();
    Table table = new Table("ll");
    table.row("star discrepancy", NumberText.real(star));
    if (rule != null) {
      table.row("Hardy-Krause variation", NumberText.real(rule.hardyKrause()));
      table.row("integral", NumberText.real(rule.integral()));
      table.row("mean at the points", NumberText.real(rule.estimate()));
      table.row("error", NumberText.real(rule.error()));
      table.row("Koksma-Hlawka bound", NumberText.real(rule.bound()));
    }
    table.print(terminal);
  }

  private static void write(
      JsonGenerator json, Points points, double star, @Nullable Quadrature rule)
      throws IOException {
    json.writeNumberField("points", points.size());
    json.writeNumberField("dimension", points.dimension());
    json.writeNumberField("star", star);
    if (rule != null) {
      json.writeNumberField("hardy_krause", rule.hardyKrause());
      json.writeNumberField("integral", rule.integral());
      json.writeNumberField("estimate", rule.estimate());
      json.writeNumberField("error", rule.error());
      json.writeNumberField("bound", rule.bound());
    }
  }
}
