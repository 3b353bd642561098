package dev.lockstep.app.stats;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.collect.Lists;
import dev.lockstep.analysis.Progress;
import dev.lockstep.analysis.Statistics.Method;
import dev.lockstep.app.options.BudgetOptions;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.ShapeRange;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.options.ValuesOption;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.ProgressBar;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lockstep stats}: how hard a kind of lock is. */
@Command(
    name = "stats",
    description = {
      "Show how hard such locks are: mean, distribution, worst case.",
      "The figures are exact where all combinations can be counted or searched. Elsewhere they"
          + " come from random samples, and say so. Without --time-limit the samples share 30"
          + " seconds. Only combinations that have a plan count. --modulus and --max-width may be"
          + " ranges, as in 2..8, and --family a list: interval,arc."
    },
    footer = {
      "  lockstep stats --shape 4                          the common bike lock",
      "  lockstep stats --shape 20 --family arc            a ring, counted exactly",
      "  lockstep stats --shape 6 --family interval,arc --svg both.svg",
      "  lockstep stats --shape 3x3                        a grid, counted exactly",
      "  lockstep stats --shape 4x4                        sampled, then a climb",
      "  lockstep stats --shape 1..30                      the mean beside N(n+1)/8",
      "  lockstep stats --shape 6 --max-width 1..6         what a wider grip gains",
      "  lockstep stats --shape 10x10,20x20 --samples 50   large grids, sampled",
      "  lockstep stats --shape 4x4 --family torus         hard locks: bound to plan",
      "  lockstep stats --shape 1..12 --modulus 2..13      a table of worst cases",
      "  lockstep stats --shape 1..12 --modulus 2..13 --csv > costs.csv"
    })
public final class StatsCommand extends Subcommand {
  private static final int MOST_KINDS = 10_000;

  @Mixin ShapesArgument shapes = new ShapesArgument();

  @Option(
      names = "--samples",
      paramLabel = "K",
      description =
          "Solve K random combinations. Default: exact figures if within reach, else 1000 samples"
              + " or as many as are begun in 30 seconds.")
  @Nullable String samples;

  @Mixin LockOptions lock = new LockOptions();
  @Mixin ValuesOption values = new ValuesOption();
  @Mixin BudgetOptions budget = new BudgetOptions();

  @Option(names = "--json", description = "Print the result as JSON, with every count in full.")
  boolean json;

  @Option(names = "--csv", description = "Print a CSV row for each kind of lock.")
  boolean csv;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the histogram, or for several shapes the mean and the worst case.")
  @Nullable String svg;

  @Override
  public int run(Terminal terminal) {
    require(!json || !csv, "choose one of --json and --csv");
    List<String> moduli = ModulusRange.parse(lock.modulus);
    require(
        svg == null || moduli.isEmpty(),
        "--svg draws one modulus; for a range of moduli, plot the rows of --csv");
    if (!moduli.isEmpty()) {
      lock.modulus = moduli.get(0);
    }
    List<String> widths = WidthRange.parse(lock.maxWidth);
    if (!widths.isEmpty()) {
      lock.maxWidth = null;
    }
    List<String> families = FamilyList.parse(lock.family);
    if (!families.isEmpty()) {
      lock.family = families.get(0);
    }
    RequestDraft draft = lock.draft(terminal);
    budget.applyTo(draft);
    String shape = shapes.text(draft.impliedShape());
    if (shapes.areGiven()) {
      ModulusRange.doubt(lock.modulus).ifPresent(terminal::note);
    }
    List<LockSettings> kinds =
        kinds(FamilyList.drafts(draft, families), ShapeRange.parse(shape), moduli, widths);
    int sideBySide = Math.max(1, families.size());
    require(
        kinds.stream().limit(sideBySide).map(kind -> kind.family().name()).distinct().count()
            == sideBySide,
        "--family names one family twice");
    WholeFile picture = svg == null ? null : WholeFile.svgAt(terminal.sources().path(svg));
    OptionalInt wanted =
        samples == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) ValueParser.integer("--samples", samples, 1, Integer.MAX_VALUE));
    boolean manyShapes = ShapeRange.isRange(shape);
    boolean range = manyShapes || !moduli.isEmpty() || !widths.isEmpty();
    List<ShapeStatistics> results =
        range || sideBySide > 1
            ? runRange(terminal, Lists.partition(kinds, sideBySide), wanted)
            : List.of(runOne(terminal, statsRun(kinds.get(0), wanted)));
    String title = title(kinds.subList(0, sideBySide), manyShapes, moduli, widths);
    if (json) {
      StatsJson.print(terminal, results, range, sideBySide > 1);
    } else if (csv) {
      StatsCsv.print(terminal, results);
    } else if (sideBySide > 1 || !widths.isEmpty()) {
      new StatsTables(terminal, title, results)
          .printBy(manyShapes, !moduli.isEmpty(), !widths.isEmpty(), sideBySide > 1);
    } else if (!range) {
      new StatsText(terminal).print(title, results.get(0));
    } else if (moduli.isEmpty()) {
      new StatsTables(terminal, title, results).printByShape();
    } else if (manyShapes) {
      new StatsTables(terminal, title, results).printByBoth(moduli.size());
    } else {
      new StatsTables(terminal, title, results).printByModulus();
    }
    if (picture != null) {
      picture.write(
          range ? StatsSvg.rangePlot(title, results) : StatsSvg.histogram(title, results));
    }
    boolean answered =
        results.stream()
            .map(ShapeStatistics::statistics)
            .anyMatch(found -> !found.counts().isEmpty() || found.unreachable() > 0);
    return answered ? Exit.ANSWERED : Exit.NO_PLAN_IN_TIME;
  }

  /** Each shape with each modulus and each width, where those are ranges, and in each family. */
  private static List<LockSettings> kinds(
      List<RequestDraft> families, List<Shape> dials, List<String> moduli, List<String> widths) {
    require(
        (long) dials.size()
                * Math.max(1, moduli.size())
                * Math.max(1, widths.size())
                * families.size()
            <= MOST_KINDS,
        "%s%s%s%s are more than the %s rows that a table may have",
        NumberText.counted(dials.size(), "shape"),
        moduli.isEmpty() ? "" : " with " + moduli.size() + " moduli each",
        widths.isEmpty() ? "" : " at " + widths.size() + " widths",
        families.size() > 1 ? ", in " + families.size() + " families," : "",
        MOST_KINDS);
    List<RequestDraft> drafts = vary(vary(families, Key.MAX_WIDTH, widths), Key.MODULUS, moduli);
    return dials.stream().flatMap(shape -> drafts.stream().map(d -> d.settings(shape))).toList();
  }

  private static List<RequestDraft> vary(List<RequestDraft> drafts, Key key, List<String> texts) {
    return texts.isEmpty()
        ? drafts
        : texts.stream()
            .flatMap(text -> drafts.stream().map(draft -> draft.copy().set(key, text)))
            .toList();
  }

  private String title(
      List<LockSettings> families, boolean manyShapes, List<String> moduli, List<String> widths) {
    LockSettings first = families.get(0);
    String title = manyShapes ? "Locks with " + values.describe(first) : values.title(first);
    if (families.size() > 1) {
      title = title.replace(", family " + Quoting.printable(first.family().name()), "");
    }
    if (!widths.isEmpty()) {
      title = title.replace(", width at most " + first.rules().maxWidth(), "");
    }
    return moduli.isEmpty() ? title : title.replaceFirst("with [\\d,]+ symbols?", "with N symbols");
  }

  private StatsRun statsRun(LockSettings settings, OptionalInt wanted) {
    return StatsRun.of(settings, values.population(settings), wanted, budget.timeLimit == null);
  }

  private static ShapeStatistics runOne(Terminal terminal, StatsRun statsRun) {
    Method method = statsRun.method();
    if (method == Method.SEARCH) {
      String doing =
          "searching " + NumberText.whole(statsRun.population().size()) + " combinations, ";
      StatusLine line = new StatusLine(terminal, time -> doing + StatusLine.time(time));
      try (line) {
        return statsRun.run(Progress.NONE);
      }
    }
    if (method == Method.SAMPLING && statsRun.samples().isEmpty()) {
      AtomicLong solved = new AtomicLong();
      StatusLine line = new StatusLine(terminal, time -> sampling(solved.get(), time));
      try (line) {
        return statsRun.run((done, total) -> solved.set(done));
      }
    }
    String doing = method == Method.COUNTING ? "counting" : "solving";
    try (ProgressBar bar = new ProgressBar(terminal, doing, statsRun.samples().orElse(1))) {
      return statsRun.run(bar::update);
    }
  }

  private static String sampling(long solved, Duration time) {
    return "%s, %s of about %s (Ctrl-C prints them)"
        .formatted(
            NumberText.counted(solved, "sample"),
            StatusLine.time(time),
            StatusLine.time(StatsRun.PATIENCE));
  }

  /** Each lock in its families. After an interruption, those that have figures, if there is one. */
  private List<ShapeStatistics> runRange(
      Terminal terminal, List<List<LockSettings>> locks, OptionalInt wanted) {
    List<ShapeStatistics> results = new ArrayList<>();
    long steps = wanted.orElse(1);
    long all = steps * locks.size() * locks.get(0).size();
    try (ProgressBar bar = new ProgressBar(terminal, wanted.isEmpty() ? "locks" : "samples", all)) {
      for (List<LockSettings> families : locks) {
        long before = results.size();
        results.addAll(
            StatsRun.runAlike(
                families.stream().map(settings -> statsRun(settings, wanted)).toList(),
                family ->
                    (done, total) ->
                        bar.update(
                            steps * (before + family) + steps * done / Math.max(1, total), all)));
        bar.update(steps * results.size(), all);
      }
    } catch (CancellationException e) {
      if (results.isEmpty()) {
        throw e;
      }
    }
    if (results.size() < all / steps) {
      terminal.note("interrupted after " + results.size() + " of " + all / steps + " rows");
    }
    return results;
  }
}
