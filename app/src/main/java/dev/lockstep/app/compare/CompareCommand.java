package dev.lockstep.app.compare;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.analysis.Population;
import dev.lockstep.analysis.Progress;
import dev.lockstep.analysis.Survey;
import dev.lockstep.app.options.BudgetOptions;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.ShapeRange;
import dev.lockstep.app.options.SolverListOption;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.options.ValuesOption;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.ProgressBar;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Symbols;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lockstep compare}: every solver that applies, on one lock or on many. */
@Command(
    name = "compare",
    customSynopsis = {
      "lockstep compare [OPTIONS] START [TARGET]",
      "       lockstep compare [OPTIONS] --shape SHAPES (--random K | --all)"
    },
    description = {
      "Run every solver that applies, and check that they agree.",
      "Each runs alone, and an answer is confirmed when two of them, auto aside, have proved it."
          + " Times leave out loading and a warm-up.",
      "They disagree when one's bound is above another's cost, or one finds a plan that another"
          + " rules out, or on up to 16 dials when a plug-in's sets and cost differ. Then the lock is printed as a command to rerun, and the exit code is 1."
    },
    footer = {
      "  lockstep compare 9167 4826                        one lock",
      "  lockstep compare --shape 3 --all                  every lock of 3 dials",
      "  lockstep compare --shape 3x3 --random 50          random grids",
      "  lockstep compare --shape 20 --random 10 --family arc --time-limit 5",
      "  lockstep compare --shape 5,10,20,40 --random 5 \\",
      "      --solver formula,program --svg times.svg      the time as n grows",
      "  lockstep compare --shape 2x2..4x4 --random 50 --csv > times.csv"
    })
public final class CompareCommand extends Subcommand {
  /** Longer combinations would not fit on a command line. */
  private static final int MOST_DIALS_TO_RERUN = 5_000;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "START",
      description = "What the lock shows: 9167, 12,38,4, 123/456, @FILE.")
  @Nullable String start;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TARGET",
      description = "What it should show. Default: every dial at its first symbol.")
  @Nullable String target;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The dials: 4, 3x3, 2x2x2. Or several shapes: 4..8, 2x2..5x5, 10,100.")
  @Nullable String shape;

  @Option(
      names = "--random",
      paramLabel = "K",
      description = "Compare on K random locks of each shape.")
  @Nullable String random;

  @Option(names = "--all", description = "Compare on every combination of the shape.")
  boolean all;

  @Mixin SolverListOption solvers = new SolverListOption();
  @Mixin LockOptions lock = new LockOptions();
  @Mixin ValuesOption values = new ValuesOption();
  @Mixin BudgetOptions budget = new BudgetOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(names = "--csv", description = "Print a CSV row for each lock and solver.")
  boolean csv;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw each solver's time against the number of dials.")
  @Nullable String svg;

  /** The survey of one shape, before it runs. */
  private record Planned(LockSettings settings, Survey.Setup setup) {}

  @Override
  public int run(Terminal terminal) {
    require(
        (start != null ? 1 : 0) + (random != null ? 1 : 0) + (all ? 1 : 0) == 1,
        "compare needs exactly one of: a combination, --shape with --random K, --shape with --all");
    require(!json || !csv, "choose one of --json and --csv");
    RequestDraft draft = lock.draft(terminal);
    budget.applyTo(draft);
    WholeFile picture = svg == null ? null : WholeFile.svgAt(terminal.sources().path(svg));
    return start != null
        ? compareOne(terminal, draft, picture)
        : compareMany(terminal, plan(draft), picture);
  }

  private boolean hasManyShapes() {
    return shape != null && ShapeRange.isRange(shape);
  }

  private int compareOne(Terminal terminal, RequestDraft draft, @Nullable WholeFile picture) {
    require(values.values == null, "--values is for --random and --all, not for a given lock");
    require(!hasManyShapes(), "several shapes are for --random and --all, not for a given lock");
    Request request =
        draft
            .set(Key.SHAPE, shape)
            .setArgument(Key.START, start, terminal.sources())
            .setArgument(Key.TARGET, target, terminal.sources())
            .build(terminal::note);
    Problem problem = request.problem();
    AtomicReference<@Nullable Solution> latest = new AtomicReference<>();
    Budget followed = request.budget().withListener(latest::set);
    CrossCheck check;
    terminal.promiseAnswer();
    StatusLine line = new StatusLine(terminal, time -> status(time, latest.get()));
    try (line) {
      check =
          solvers
              .of(problem.family())
              .map(chosen -> CrossCheck.of(problem, chosen, followed))
              .orElseGet(() -> CrossCheck.of(problem, followed));
    }
    String rerun = check.agree() ? "" : rerun(problem, request.symbols());
    if (json) {
      CompareJson.print(terminal, check, rerun);
    } else if (csv) {
      CompareCsv rows = new CompareCsv(terminal);
      rows.add(check, request.symbols());
      rows.noteDisagreement(check, rerun);
    } else {
      new CompareText(terminal).print(check, rerun);
    }
    if (picture != null) {
      String title = problem.lock() + ", family " + Quoting.printable(problem.family().name());
      CompareSvg.write(picture, title, check, followed);
    }
    if (!check.agree()) {
      return Exit.NO;
    }
    return check.runs().stream()
        .map(CrossCheck.Run::solution)
        .filter(solution -> solution.status() != Status.UNKNOWN)
        .findFirst()
        .map(Exit::of)
        .orElse(Exit.NO_PLAN_IN_TIME);
  }

  /** Every shape is checked before the first runs. */
  private List<Planned> plan(RequestDraft draft) {
    List<Shape> shapes =
        shape != null ? ShapeRange.parse(shape) : draft.impliedShape().stream().toList();
    require(!shapes.isEmpty(), "%s needs a shape, as in --shape 4", all ? "--all" : "--random");
    List<Planned> planned = new ArrayList<>();
    for (Shape dials : shapes) {
      LockSettings settings = draft.settings(dials);
      Population population = values.population(settings);
      Survey.Setup setup =
          random == null
              ? Survey.Setup.all(population)
              : Survey.Setup.random(
                  population,
                  ValueParser.integer("--random", random, 1, Integer.MAX_VALUE),
                  settings.budget().seed());
      planned.add(
          new Planned(
              settings, solvers.of(settings.family()).map(setup::withSolvers).orElse(setup)));
    }
    return planned;
  }

  private int compareMany(Terminal terminal, List<Planned> planned, @Nullable WholeFile picture) {
    long count = planned.stream().mapToLong(each -> each.setup().locks()).sum();
    CompareCsv rows = new CompareCsv(terminal);
    List<ShapeSurvey> shapes;
    terminal.promiseAnswer();
    if (csv && terminal.screen().out()) {
      shapes = survey(planned, count, Progress.NONE, rows);
    } else {
      try (ProgressBar bar = new ProgressBar(terminal, "comparing", count)) {
        shapes = survey(planned, count, bar::update, rows);
      }
    }
    LockSettings last = planned.get(shapes.size() - 1).settings();
    Optional<CrossCheck> disagreement = ShapeSurvey.disagreement(shapes);
    String rerun = disagreement.map(check -> rerun(check.problem(), last.symbols())).orElse("");
    String title = hasManyShapes() ? "Locks with " + values.describe(last) : values.title(last);
    String seed = ", seed " + last.budget().seed();
    if (json) {
      CompareJson.print(terminal, shapes, hasManyShapes(), count, rerun);
    } else if (csv) {
      disagreement.ifPresent(check -> rows.noteDisagreement(check, rerun));
    } else {
      terminal.out().println(title + ": " + (all ? "every combination" : "random" + seed));
      terminal.out().println();
      new CompareText(terminal).print(shapes, hasManyShapes(), count, rerun);
    }
    if (picture != null) {
      String locks = all ? "all locks" : NumberText.counted(shapes.get(0).planned(), "random lock");
      String which = locks + (hasManyShapes() ? " of each shape" : "") + (all ? "" : seed);
      CompareSvg.write(picture, title, which, shapes, last.budget());
    }
    return disagreement.isPresent() ? Exit.NO : Exit.ANSWERED;
  }

  /** Shape after shape, up to a disagreement or an interruption. */
  private List<ShapeSurvey> survey(
      List<Planned> planned, long count, Progress progress, CompareCsv rows) {
    List<ShapeSurvey> shapes = new ArrayList<>();
    for (Planned each : planned) {
      LockSettings settings = each.settings();
      long before = ShapeSurvey.locks(shapes);
      Consumer<CrossCheck> listener =
          csv ? check -> rows.add(check, settings.symbols()) : check -> {};
      Survey survey =
          each.setup()
              .run(
                  settings.budget(),
                  (done, total) -> progress.report(before + done, count),
                  listener);
      shapes.add(new ShapeSurvey(settings.lock().shape(), each.setup().locks(), survey));
      if (survey.disagreement().isPresent() || Thread.currentThread().isInterrupted()) {
        break;
      }
    }
    return shapes;
  }

  private static String status(Duration elapsed, @Nullable Solution latest) {
    String doing = "comparing, " + StatusLine.time(elapsed);
    if (latest == null) {
      return doing;
    }
    String cost = latest.hasPlan() ? NumberText.whole(latest.cost()) : NumberText.NONE;
    return "%s; latest from %s: cost %s, bound %s"
        .formatted(doing, latest.solver(), cost, NumberText.whole(latest.lowerBound()));
  }

  /** The command that compares on this lock alone; for a huge lock, the command that led to it. */
  private String rerun(Problem problem, Symbols symbols) {
    ShellCommand command = new ShellCommand("compare");
    if (problem.shape().size() <= MOST_DIALS_TO_RERUN) {
      command
          .word(symbols.format(problem.lock(), problem.start()))
          .word(symbols.format(problem.lock(), problem.target()));
    } else {
      command
          .word(start)
          .word(target)
          .option("--shape", start == null ? problem.shape().toString() : shape)
          .option("--random", random)
          .flag("--all", all)
          .option("--values", values.values);
    }
    lock.stamps.forEach(stamp -> command.option("--stamp", stamp));
    return command
        .option("--edges", lock.edges)
        .option("--family", problem.family().name())
        .option("--modulus", lock.modulus)
        .flag("--no-wrap", lock.noWrap)
        .option("--symbols", lock.symbols)
        .option("--faces", lock.faces)
        .option("--direction", lock.direction)
        .option("--max-width", lock.maxWidth)
        .option("--max-steps", lock.maxSteps)
        .option("--sets", lock.sets)
        .option("--solver", solvers.names)
        .option("--time-limit", budget.timeLimit)
        .option("--seed", budget.seed)
        .toString();
  }
}
