package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.analysis.internal.counting.Geometry;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.request.LockSettings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one shape, and what a reader must know about them.
 *
 * @param part present if the statistics are only of the combinations that have a plan
 * @param wanted the number of samples that was aimed for
 */
record ShapeStatistics(
    LockSettings settings,
    Statistics statistics,
    Optional<ReachableShare> part,
    int wanted,
    boolean interrupted) {
  /** How many combinations have a plan, of how many. */
  record ReachableShare(BigInteger reachable, BigInteger all) {}

  Shape shape() {
    return settings.lock().shape();
  }

  String family() {
    return settings.family().name();
  }

  /** The width limit; null without one. */
  @Nullable Integer maxWidth() {
    int width = settings.rules().maxWidth();
    return width == Integer.MAX_VALUE ? null : width;
  }

  /** The results of each family, in the order of the first. */
  static Map<String, List<ShapeStatistics>> byFamily(List<ShapeStatistics> results) {
    return results.stream()
        .collect(
            Collectors.groupingBy(
                ShapeStatistics::family, LinkedHashMap::new, Collectors.toList()));
  }

  boolean isSampled() {
    return statistics.method() == Statistics.Method.SAMPLING;
  }

  /** The mean; if some plans are unproved, the interval from the mean bound to the mean plan. */
  String mean(int decimals) {
    String plans = NumberText.fixed(statistics.mean(), decimals);
    return statistics.unproved() == 0
        ? plans
        : NumberText.fixed(statistics.meanLowerBound(), decimals) + " to " + plans;
  }

  /** How many of the combinations, or of the samples, have no plan. */
  BigInteger unreachable() {
    return part.isPresent() && !isSampled()
        ? part.get().all().subtract(part.get().reachable())
        : BigInteger.valueOf(statistics.unreachable());
  }

  /** The share of the combinations that have a plan, as far as is known. */
  double shareWithPlan() {
    BigInteger answered = statistics.size().subtract(BigInteger.valueOf(statistics.unanswered()));
    ReachableShare known =
        part.orElse(new ReachableShare(answered.subtract(unreachable()), answered));
    return known.all().signum() == 0
        ? Double.NaN
        : new BigDecimal(known.reachable())
            .divide(new BigDecimal(known.all()), MathContext.DECIMAL64)
            .doubleValue();
  }

  /**
   * Formulas to hold the mean against, by name. A jump, or a corner of a grid, is on average N/4
   * from a multiple of N, or (N² − 1)/4N if N is odd; a rotation serves 2 jumps, or 4 corners.
   */
  Map<String, Double> formulas() {
    Lock lock = settings.lock();
    Map<String, Double> formulas = new LinkedHashMap<>();
    if (lock.wraps()
        && shape().axes() <= 2
        && Feature.of(lock, settings.family(), settings.rules()).isEmpty()) {
      boolean row = shape().axes() == 1;
      double modulus = lock.modulus();
      double perSymbol = (shape().length(0) + 1) / 8.0 * (row ? 1 : (shape().length(1) + 1) / 2.0);
      String rest = row ? "(n+1)/8" : "(m+1)(n+1)/16";
      formulas.put("N" + rest, modulus * perSymbol);
      if (lock.modulus() % 2 == 1) {
        formulas.put("(N-1/N)" + rest, (modulus - 1 / modulus) * perSymbol);
      }
    }
    return formulas;
  }

  /** Whether the {@link #formulas} are about all these locks: any box turns, and either way. */
  static boolean fitFormulas(List<ShapeStatistics> results) {
    return results.stream()
        .map(ShapeStatistics::settings)
        .allMatch(
            kind ->
                Geometry.of(kind.family()) == Geometry.BOXES
                    && kind.rules().direction() == Direction.BOTH
                    && !kind.rules().narrows(kind.lock().shape()));
  }

  /** Whole sentences: where the figures come from, then every caveat. */
  List<String> notes() {
    String size =
        statistics.size().bitLength() < 40
            ? NumberText.whole(statistics.size().longValue())
            : settings.lock().modulus() + "^" + shape().size();
    String having = part.isPresent() ? " that have a plan" : "";
    String all =
        (statistics.isExact() ? "Exact: " : "Not exact: ")
            + "all "
            + size
            + " combinations"
            + having
            + ", ";
    List<String> notes = new ArrayList<>();
    notes.add(
        switch (statistics.method()) {
          case COUNTING ->
              all + "counted by their " + (shape().axes() == 1 ? "jumps." : "corners.");
          case SEARCH -> all + "by exhaustive search.";
          case SOLVING -> all + "solved one by one.";
          case SAMPLING ->
              "Sampled: %s%s, seed %s."
                  .formatted(
                      NumberText.counted(statistics.size().longValue(), "random combination"),
                      part.isPresent() ? " with a plan" : "",
                      settings.budget().seed());
        });
    notes.addAll(caveats());
    return notes;
  }

  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    String ofAll = " of " + NumberText.whole(statistics.size());
    if (isSampled() && statistics.size().longValue() < wanted) {
      caveats.add(
          interrupted
              ? "Interrupted before all " + NumberText.whole(wanted) + " samples were solved."
              : "Slow to solve, so fewer were drawn than usual; --samples sets the number.");
    }
    if (part.isPresent() && part.get().all().compareTo(BigInteger.TEN.pow(12)) >= 0) {
      caveats.add(
          "A plan exists for only %s of %s; the figures leave the rest out."
              .formatted(
                  NumberText.whole(part.get().reachable()), NumberText.whole(part.get().all())));
    } else if (part.isPresent() || statistics.unreachable() > 0) {
      BigInteger all = part.map(ReachableShare::all).orElse(statistics.size());
      BigInteger none = part.map(known -> all.subtract(known.reachable())).orElse(unreachable());
      caveats.add(
          "No plan exists for %s of %s; the figures leave them out."
              .formatted(NumberText.whole(none), NumberText.whole(all)));
    }
    if (statistics.unanswered() > 0) {
      caveats.add(
          "No plan was found in time for %s%s; the figures leave them out."
              .formatted(NumberText.whole(statistics.unanswered()), ofAll));
    }
    if (statistics.unproved() > 0) {
      caveats.add(
          "Not proved optimal: %s%s. A longer --time-limit for each may narrow the mean."
              .formatted(NumberText.whole(statistics.unproved()), ofAll));
    }
    return caveats;
  }
}
