package dev.lockstep.app.stats;

import dev.lockstep.analysis.Difficulty;
import dev.lockstep.analysis.Population;
import dev.lockstep.analysis.Progress;
import dev.lockstep.analysis.Statistics;
import dev.lockstep.analysis.Statistics.Method;
import dev.lockstep.app.options.BudgetOptions;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.options.ValuesOption;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.ProgressBar;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.files.WholeFile;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.ValueParser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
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
          + " come from random samples, and say so."
    },
    footer = {
      "  lockstep stats --shape 4                          the common bike lock",
      "  lockstep stats --shape 6 --family arc --svg ring.svg",
      "  lockstep stats --shape 1..30                      the mean beside N(n+1)/8",
      "  lockstep stats --shape 10x10,20x20 --samples 50   large grids, sampled"
    })
public final class StatsCommand extends Subcommand {
  private static final int USUAL_SAMPLES = 1000;
  private static final Duration PATIENCE = Duration.ofSeconds(30);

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

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the histogram, or for several shapes the mean and the worst case.")
  @Nullable String svg;

  @Override
  public int run(Terminal terminal) {
    RequestDraft draft = lock.draft(terminal.sources());
    String shape = shapes.text(draft.impliedShape());
    budget.applyTo(draft);
    List<LockSettings> kinds = ShapeRange.parse(shape).stream().map(draft::settings).toList();
    WholeFile picture = svg == null ? null : WholeFile.svgAt(terminal.sources().path(svg));
    int wanted =
        samples == null
            ? USUAL_SAMPLES
            : (int) ValueParser.integer("--samples", samples, 1, Integer.MAX_VALUE);
    boolean range = ShapeRange.isRange(shape);
    List<ShapeStatistics> results =
        range
            ? studyRange(terminal, kinds, wanted)
            : List.of(studyOne(terminal, kinds.get(0), wanted));
    String title =
        range ? "Locks with " + values.describe(kinds.get(0)) : values.title(kinds.get(0));
    if (json) {
      StatsJson.print(terminal, results, range);
    } else if (range) {
      new StatsText(terminal).printRange(title, results);
    } else {
      new StatsText(terminal).print(title, results.get(0));
    }
    if (picture != null) {
      picture.write(
          range ? StatsSvg.rangePlot(title, results) : StatsSvg.histogram(title, results.get(0)));
    }
    boolean answered =
        results.stream()
            .map(ShapeStatistics::statistics)
            .anyMatch(found -> !found.counts().isEmpty() || found.unreachable() > 0);
    return answered ? Exit.ANSWERED : Exit.NO_PLAN_IN_TIME;
  }

  private ShapeStatistics studyOne(Terminal terminal, LockSettings settings, int wanted) {
    Population population = values.population(settings);
    if (method(population) == Method.SEARCH) {
      String doing = "searching " + NumberText.whole(population.size()) + " combinations, ";
      StatusLine line = new StatusLine(terminal, time -> doing + StatusLine.time(time));
      try (line) {
        return result(settings, wanted, Progress.NONE);
      }
    }
    String doing = method(population) == Method.COUNTING ? "counting" : "solving";
    try (ProgressBar bar = new ProgressBar(terminal, doing, wanted)) {
      return result(settings, wanted, bar::update);
    }
  }

  /** After an interruption, the shapes that have figures, if there is one. */
  private List<ShapeStatistics> studyRange(
      Terminal terminal, List<LockSettings> kinds, int wanted) {
    List<ShapeStatistics> results = new ArrayList<>();
    long steps = samples == null ? 1 : wanted;
    long all = steps * kinds.size();
    try (ProgressBar bar = new ProgressBar(terminal, samples == null ? "shapes" : "samples", all)) {
      for (LockSettings settings : kinds) {
        long before = steps * results.size();
        results.add(
            result(
                settings,
                wanted,
                (done, total) -> bar.update(before + steps * done / Math.max(1, total), all)));
        bar.update(before + steps, all);
      }
    } catch (CancellationException e) {
      if (results.isEmpty()) {
        throw e;
      }
    }
    return results;
  }

  private ShapeStatistics result(LockSettings settings, int wanted, Progress progress) {
    Population population = values.population(settings);
    Statistics statistics;
    if (method(population) != Method.SAMPLING) {
      statistics = Difficulty.exact(population, settings.budget(), progress);
    } else if (samples == null) {
      statistics = Difficulty.sampleFor(PATIENCE, population, wanted, settings.budget(), progress);
    } else {
      statistics = Difficulty.sample(population, wanted, settings.budget(), progress);
    }
    if (statistics.size().signum() == 0) {
      throw new CancellationException("interrupted");
    }
    return new ShapeStatistics(
        settings, statistics, wanted, Thread.currentThread().isInterrupted());
  }

  private Method method(Population population) {
    return samples != null
        ? Method.SAMPLING
        : Difficulty.exactMethod(population).orElse(Method.SAMPLING);
  }
}
