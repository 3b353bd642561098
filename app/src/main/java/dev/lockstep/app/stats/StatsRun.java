package dev.lockstep.app.stats;

import dev.lockstep.analysis.Difficulty;
import dev.lockstep.analysis.Population;
import dev.lockstep.analysis.Progress;
import dev.lockstep.analysis.Statistics;
import dev.lockstep.analysis.Statistics.Method;
import dev.lockstep.app.stats.ShapeStatistics.ReachableShare;
import dev.lockstep.core.Budget;
import dev.lockstep.formats.internal.request.LockSettings;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;

/**
 * How the statistics of one kind of lock will be found.
 *
 * @param population only the combinations that have a plan, if there is a {@code part}
 * @param samples the number that the user asked for
 * @param sharesTime whether the samples share {@link #PATIENCE}, for want of a time limit
 */
record StatsRun(
    LockSettings settings,
    Population population,
    Optional<ReachableShare> part,
    OptionalInt samples,
    boolean sharesTime) {
  static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int USUAL_SAMPLES = 1000;

  static StatsRun of(
      LockSettings settings, Population all, OptionalInt samples, boolean sharesTime) {
    // A time limit is meant for one sample, and may be too short for this.
    Optional<Population> reachable = all.reachable(settings.budget().withTimeLimit(PATIENCE));
    Optional<ReachableShare> part =
        reachable.map(some -> new ReachableShare(some.exactSize(), all.exactSize()));
    return new StatsRun(settings, reachable.orElse(all), part, samples, sharesTime);
  }

  Method method() {
    return samples.isPresent()
        ? Method.SAMPLING
        : Difficulty.exactMethod(population).orElse(Method.SAMPLING);
  }

  ShapeStatistics run(Progress progress) {
    Statistics statistics = statistics(progress);
    if (statistics.size().signum() == 0) {
      throw new CancellationException("interrupted");
    }
    int wanted = samples.orElse(USUAL_SAMPLES);
    return new ShapeStatistics(
        settings, statistics, part, wanted, Thread.currentThread().isInterrupted());
  }

  private Statistics statistics(Progress progress) {
    Budget budget = settings.budget();
    if (method() != Method.SAMPLING) {
      return Difficulty.exact(population, budget, progress);
    }
    int most = samples.orElse(USUAL_SAMPLES);
    if (sharesTime) {
      return Difficulty.sampleWithin(
          PATIENCE, population, samples.orElse(1), most, budget, progress);
    }
    return samples.isPresent()
        ? Difficulty.sample(population, most, budget, progress)
        : Difficulty.sampleFor(PATIENCE, population, most, budget, progress);
  }
}
