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
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;

/** The result of {@code compare} for people: a table, who was skipped, and a verdict. */
final class CompareText {
  private final Terminal terminal;

  CompareText(Terminal terminal) {
    this.terminal = terminal;
  }

  void print(CrossCheck check, String rerun) {
    printRuns(check);
    printSkipped(check.skipped(), check.runs().size());
    if (check.agree()) {
      say(check.isConfirmed() ? Style.GREEN : Style.YELLOW, verdict(check));
    } else {
      printDisagreement(check, rerun);
    }
  }

  void print(Survey survey, long planned, String rerun) {
    Table table = new Table("lrrrrl");
    table.head("solver", "locks", "proved", "mean cost", "mean bound", "time in all");
    for (Survey.Tally tally : survey.tallies()) {
      table.row(
          tally.solver(),
          NumberText.whole(tally.locks()),
          NumberText.whole(tally.proved()),
          NumberText.fixed(tally.totalCost() / tally.plans(), 3),
          NumberText.fixed(tally.totalBound() / tally.plans(), 3),
          StatusLine.time(tally.time()));
    }
    table.print(terminal);
    terminal.out().println();
    printSkipped(survey.skipped(), survey.tallies().size());
    Optional<CrossCheck> disagreement = survey.disagreement();
    if (disagreement.isPresent()) {
      terminal.out().println("Stopped at a lock with these answers:");
      printRuns(disagreement.get());
      printDisagreement(disagreement.get(), rerun);
      return;
    }
    if (survey.locks() < planned) {
      say(
          Style.YELLOW,
          "Interrupted after "
              + NumberText.whole(survey.locks())
              + " of "
              + NumberText.whole(planned)
              + ".");
    }
    String locks = NumberText.counted(survey.locks(), "lock");
    if (survey.locks() > 0 && survey.confirmed() == survey.locks()) {
      say(Style.GREEN, "The solvers agree on " + locks + ", each proved by at least two.");
    } else {
      say(
          Style.YELLOW,
          "No disagreement on %s, but %s of them were proved by two solvers."
              .formatted(
                  locks,
                  survey.confirmed() == 0
                      ? "none"
                      : "only " + NumberText.whole(survey.confirmed())));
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
          StatusLine.time(solution.elapsed())
              + (solution.ending() == Ending.OUT_OF_TIME ? " (out of time)" : "")
              + (solution.ending() == Ending.INTERRUPTED ? " (interrupted)" : ""));
    }
    table.print(terminal);
    terminal.out().println();
  }

  /** The reasons are spelled out only where they explain why there is nothing to compare. */
  private void printSkipped(List<CrossCheck.Skipped> skipped, int solversRun) {
    if (skipped.isEmpty()) {
      return;
    }
    if (solversRun < 2) {
      skipped.forEach(skip -> say(Style.DIM, "Skipped " + skip.solver() + ": " + skip.objection()));
    } else {
      String solvers = NumberText.counted(skipped.size(), "solver");
      say(Style.DIM, "Skipped " + solvers + "; --json says which, and why.");
    }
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
