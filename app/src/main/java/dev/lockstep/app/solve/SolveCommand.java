package dev.lockstep.app.solve;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.app.options.BudgetOptions;
import dev.lockstep.app.options.LockArguments;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.SolverOption;
import dev.lockstep.app.options.SteeringOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.formats.Answer;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.json.MoveForm;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.table.ExplanationText;
import dev.lockstep.formats.internal.table.Headline;
import dev.lockstep.formats.internal.table.LogText;
import dev.lockstep.formats.internal.text.Quoting;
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
      "  lockstep solve 110/011/101 --modulus 2 --stamp 010/111/010",
      "  lockstep solve 6284 --plans 1000 --cost-only",
      "  lockstep solve 123/456/789 --svg plan.svg",
      "  lockstep solve @start.csv @target.csv --gap 5 --json > answer.json",
      "  lockstep solve @start.csv @target.csv --resume answer.json --log"
    })
public final class SolveCommand extends Subcommand {
  @Mixin LockArguments dials = new LockArguments();
  @Mixin LockOptions lock = new LockOptions();
  @Mixin SolverOption solver = new SolverOption();
  @Mixin BudgetOptions budget = new BudgetOptions();
  @Mixin SteeringOptions steering = new SteeringOptions();

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      description = "Start from a saved JSON answer, so that the result is never worse.")
  @Nullable String resume;

  @Option(names = "--json", description = "Print the answer as JSON.")
  boolean json;

  @Option(
      names = "--certificate",
      description = "Print JSON with a proof of the bound, or of no plan, for verify to check.")
  boolean certificate;

  @Option(names = "--cost-only", description = "Print the bare number, without the moves.")
  boolean costOnly;

  @Option(names = "--explain", description = "Show why no plan is cheaper.")
  boolean explain;

  @Option(
      names = "--plans",
      paramLabel = "K",
      description = "List up to K cheapest plans, and say whether that is all.")
  @Nullable String plans;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the plan into a file; - prints the picture alone.")
  @Nullable String svg;

  /** The command without options, for a caller that has no parser. */
  public static SolveCommand of(String start, @Nullable String target) {
    SolveCommand solve = new SolveCommand();
    solve.dials = LockArguments.of(start, target);
    return solve;
  }

  @Override
  public int run(Terminal terminal) {
    boolean pictureAlone = "-".equals(svg);
    require(
        !pictureAlone || !(json || certificate || costOnly || explain || plans != null),
        "--svg - prints the picture alone; to get other output as well, give --svg a file");
    WholeFile picture =
        svg == null || pictureAlone ? null : WholeFile.svgAt(terminal.sources().path(svg));
    Request request = read(terminal);
    terminal.promiseAnswer();
    Answer answer = answer(request, terminal);
    if (pictureAlone) {
      terminal.out().print(answer.toSvg());
    } else {
      print(answer, terminal);
    }
    if (!printsJson() && answer.note().isPresent()) {
      terminal.out().flush();
      terminal.note(answer.note().get());
    }
    if (picture != null) {
      terminal.out().flush();
      picture.write(answer.toSvg());
    }
    return Exit.of(answer.solution());
  }

  /** The draft holds the text of large files, which is let go before the solve. */
  private Request read(Terminal terminal) {
    RequestDraft draft = lock.draft(terminal);
    solver.applyTo(draft);
    budget.applyTo(draft);
    steering.applyTo(draft);
    draft.set(Key.CERTIFICATE, Boolean.toString(certificate)).set(Key.PLANS, plans);
    dials.applyTo(draft, terminal.sources());
    draft.setArgument(Key.RESUME, resume, terminal.sources());
    Request request = draft.build(terminal::note);
    return printsJson() && !costOnly ? MoveForm.forWriting(request) : request;
  }

  private boolean printsJson() {
    return json || certificate;
  }

  private Answer answer(Request request, Terminal terminal) {
    if (!request.budget().wantsLog() || printsJson()) {
      return terminal.screen().err() ? answerInView(request, terminal) : Answer.to(request);
    }
    LogText log = new LogText(line -> terminal.err().println(Quoting.printable(line)));
    Budget logged = request.budget().withListener(best -> log.catchUp(best.log()));
    Answer answer = Answer.to(request.withBudget(logged));
    log.finish(answer.solution().log());
    return answer;
  }

  @SuppressWarnings("try") // The line only has to be open.
  private static Answer answerInView(Request request, Terminal terminal) {
    AtomicReference<@Nullable Solution> best = new AtomicReference<>();
    try (StatusLine line = new StatusLine(terminal, time -> progress(best.get(), time, request))) {
      return Answer.to(request.withBudget(request.budget().withListener(best::set)));
    }
  }

  static String progress(@Nullable Solution best, Duration time, Request request) {
    return (best != null && best.hasPlan() ? "best " + best.cost() : "no plan yet")
        + ", bound "
        + (best == null ? 0 : best.lowerBound())
        + ", "
        + StatusLine.time(time)
        + " of "
        + StatusLine.time(request.budget().timeLimit())
        + " (Ctrl-C keeps the best)";
  }

  private void print(Answer plain, Terminal terminal) {
    Answer answer = explain ? plain.withExplanation() : plain;
    if (printsJson()) {
      (costOnly ? answer.withoutMoves() : answer).writeJson(terminal.out());
      terminal.out().println();
    } else if (costOnly) {
      printCost(answer, terminal);
    } else {
      answer.printTable(terminal.out(), terminal.display());
    }
  }

  private void printCost(Answer answer, Terminal terminal) {
    Solution solution = answer.solution();
    if (solution.hasPlan()) {
      terminal.out().println(solution.cost());
      Headline.ofPlans(solution).ifPresent(terminal.out()::println);
    }
    if (solution.status() != Status.OPTIMAL) {
      terminal.note(answer.toString());
    }
    if (explain) {
      new ExplanationText(terminal.out(), terminal.display()).print(solution.explanation());
    }
  }
}
