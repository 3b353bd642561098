package dev.lockstep.app.cli;

import dev.lockstep.app.io.Job;
import dev.lockstep.app.io.JsonAnswers;
import dev.lockstep.app.io.Request;
import dev.lockstep.app.io.WholeFile;
import dev.lockstep.app.picture.PlanPicture;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Opens one lock. */
@Command(
    name = "solve",
    description = "Find the fewest rotations that open a lock, and the moves.",
    footer = {
      "  lockstep solve 9167 4826",
      "  lockstep solve lock open --family arc --explain",
      "  lockstep solve 12,38,4 --modulus 40 --direction up",
      "  lockstep solve 123/456/789 --svg plan.svg",
      "  lockstep solve @start.csv @target.csv --time-limit 2m --json"
    })
final class SolveCommand extends Subcommand {
  @Mixin LockArguments dials = new LockArguments();
  @Mixin LockOptions lock = new LockOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin BudgetOptions budget = new BudgetOptions();

  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;

  @Option(names = "--cost-only", description = "Print the bare number, without the moves.")
  boolean costOnly;

  @Option(names = "--explain", description = "Show why no plan is cheaper.")
  boolean explain;

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw the plan into a file.")
  @Nullable String svg;

  @Override
  int run(Terminal terminal) {
    WholeFile picture = svg == null ? null : WholeFile.svgAt(terminal.sources().path(svg));
    Job job = read(terminal);
    terminal.promiseAnswer();
    Solution solution = terminal.screen().err() ? solveInView(job, terminal) : job.solve();
    print(job, solution, terminal);
    if (picture != null) {
      terminal.out().flush();
      picture.write(PlanPicture.svg(job.problem(), solution, job.symbols()::name));
    }
    return Exit.of(solution);
  }

  /** The request holds the text of large files, which is let go before the solve. */
  private Job read(Terminal terminal) {
    Request request = lock.request(terminal.sources());
    solver.applyTo(request);
    budget.applyTo(request);
    dials.applyTo(request, terminal.sources());
    return request.job(terminal::note);
  }

  @SuppressWarnings("try") // The line only has to be open.
  private static Solution solveInView(Job job, Terminal terminal) {
    AtomicReference<@Nullable Solution> best = new AtomicReference<>();
    try (StatusLine line = new StatusLine(terminal, time -> progress(best.get(), time, job))) {
      return job.problem().solve(job.solver(), job.budget().withListener(best::set));
    }
  }

  static String progress(@Nullable Solution best, Duration time, Job job) {
    return (best != null && best.hasPlan() ? "best " + best.cost() : "no plan yet")
        + ", bound "
        + (best == null ? 0 : best.lowerBound())
        + ", "
        + StatusLine.time(time)
        + " of "
        + StatusLine.time(job.budget().timeLimit())
        + " (Ctrl-C keeps the best)";
  }

  private void print(Job job, Solution solution, Terminal terminal) {
    if (json) {
      printJson(job, solution, terminal);
      return;
    }
    if (!costOnly) {
      terminal.out().println(Headline.of(solution, terminal));
      if (solution.hasPlan()) {
        new PlanTable(job, solution.plan(), terminal).print();
      }
    } else {
      if (solution.hasPlan()) {
        terminal.out().println(solution.cost());
      }
      if (solution.status() != Status.OPTIMAL) {
        terminal.note(Headline.of(solution));
      }
    }
    if (explain) {
      new ExplanationText(terminal).print(solution.explanation());
    }
  }

  private void printJson(Job job, Solution solution, Terminal terminal) {
    JsonAnswers.write(
        terminal.out(),
        fields -> {
          if (costOnly) {
            JsonAnswers.writeSummary(fields, null, solution);
          } else {
            JsonAnswers.writeFields(fields, null, job.problem().shape(), solution);
          }
          if (explain) {
            JsonAnswers.writeExplanation(fields, solution.explanation());
          }
        });
    terminal.out().println();
  }
}
