package dev.lockstep.app.compare;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.analysis.Survey;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Table;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Ending;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.table.Style;
import dev.lockstep.formats.internal.text.Quoting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The result of {@code compare} for people: a table, who was skipped, and a verdict. */
final class CompareText {
  private final Terminal terminal;

  CompareText(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(CrossCheck check, String rerun) {
    printRuns(check);
    printSkipped(check.skipped(), Set.of());
    if (check.agree()) {
      say(check.isConfirmed() ? Style.GREEN : Style.YELLOW, verdict(check));
    } else {
      printDisagreement(check, rerun);
    }
  }

  /** With many shapes, a column says which each row is of. */
  void print(List<ShapeSurvey> shapes, boolean many, long planned, String rerun) {
    Table table = new Table("rlrrrrr");
    table.head(
        many ? "shape" : "", "solver", "locks", "proved", "mean cost", "mean bound", "mean time");
    Set<String> ran = new HashSet<>();
    List<CrossCheck.Skipped> skipped = new ArrayList<>();
    for (ShapeSurvey each : shapes) {
      skipped.addAll(each.survey().skipped());
      for (Survey.Tally tally : each.survey().tallies()) {
        ran.add(tally.solver());
        table.row(
            many ? each.shape().toString() : "",
            tally.solver(),
            NumberText.whole(tally.locks()),
            NumberText.whole(tally.proved()),
            NumberText.fixed(tally.totalCost() / tally.plans(), 3),
            NumberText.fixed(tally.totalBound() / tally.plans(), 3),
            time(tally.time().dividedBy(tally.locks())));
      }
    }
    table.print(terminal);
    terminal.out().println();
    printSkipped(skipped, ran);
    long checked = ShapeSurvey.locks(shapes);
    long confirmed = ShapeSurvey.confirmed(shapes);
    Optional<CrossCheck> disagreement = ShapeSurvey.disagreement(shapes);
    if (disagreement.isPresent()) {
      terminal.out().println("Stopped at a lock with these answers:");
      printRuns(disagreement.get());
      printDisagreement(disagreement.get(), rerun);
      return;
    }
    if (checked < planned) {
      say(
          Style.YELLOW,
          "Interrupted after "
              + NumberText.whole(checked)
              + " of "
              + NumberText.whole(planned)
              + ".");
    }
    String locks = NumberText.counted(checked, "lock");
    if (checked > 0 && confirmed == checked) {
      say(Style.GREEN, "The solvers agree on " + locks + ", each proved by at least two.");
    } else {
      say(
          Style.YELLOW,
          "No disagreement on %s, but %s of them were proved by two solvers."
              .formatted(locks, confirmed == 0 ? "none" : "only " + NumberText.whole(confirmed)));
    }
  }

  private void printRuns(CrossCheck check) {
    Table table = new Table("llrrl");
    table.head("solver", "status", "cost", "bound", "time");
    for (CrossCheck.Run run : check.runs()) {
      Solution solution = run.solution();
      table.row(
          run.solver(),
          JsonAnswers.name(solution.status()),
          solution.hasPlan() ? NumberText.whole(solution.cost()) : NumberText.NONE,
          solution.status() == Status.INFEASIBLE
              ? NumberText.NONE
              : NumberText.whole(solution.lowerBound()),
          time(solution.elapsed())
              + (solution.ending() == Ending.OUT_OF_TIME ? " (out of time)" : "")
              + (solution.ending() == Ending.INTERRUPTED ? " (interrupted)" : ""));
    }
    table.print(terminal);
    terminal.out().println();
  }

  /** One line, which sets apart the solvers that ran on other locks. */
  private void printSkipped(List<CrossCheck.Skipped> skipped, Set<String> ran) {
    String names =
        skipped.stream()
            .map(CrossCheck.Skipped::solver)
            .distinct()
            .map(name -> ran.contains(name) ? name + " (on some locks)" : name)
            .collect(Collectors.joining(", "));
    if (!skipped.isEmpty()) {
      say(Style.DIM, "Skipped " + names + "; --json says why.");
    }
  }

  /** The formula takes microseconds, so a short time keeps two digits. */
  private static String time(Duration time) {
    return time.toMillis() >= 10
        ? StatusLine.time(time)
        : BigDecimal.valueOf(time.toNanos(), 6).round(new MathContext(2)).toPlainString() + " ms";
  }

  private void printDisagreement(CrossCheck check, String rerun) {
    check.disagreements().forEach(line -> say(Style.RED, "DISAGREEMENT: " + line));
    terminal.out().println("To see it again, run:");
    terminal.out().println("  " + Quoting.printable(rerun));
  }

  private static String verdict(CrossCheck check) {
    List<Solution> answers = check.runs().stream().map(CrossCheck.Run::solution).toList();
    LongSummaryStatistics costs =
        answers.stream().filter(Solution::hasPlan).mapToLong(Solution::cost).summaryStatistics();
    long bound = answers.stream().mapToLong(Solution::lowerBound).max().orElse(0);
    String finding;
    if (answers.stream().anyMatch(answer -> answer.status() == Status.INFEASIBLE)) {
      finding = "no plan exists";
    } else if (costs.getCount() == 0) {
      finding = "no plan was found";
    } else if (bound == costs.getMin()) {
      finding = "the least cost is " + NumberText.whole(bound);
    } else {
      finding =
          "the least cost is from "
              + NumberText.whole(bound)
              + " to "
              + NumberText.whole(costs.getMin());
    }
    if (check.isConfirmed()) {
      return "The solvers agree: " + finding + ".";
    }
    return (answers.size() < 2
            ? "Nothing to compare with: "
            : "No disagreement, but no second proof: ")
        + finding
        + ".";
  }

  private void say(Style style, String line) {
    terminal.out().println(terminal.styled(style, Quoting.printable(line)));
  }
}
