package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Lock;
import dev.lockstep.formats.internal.batch.CsvRows;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The result of {@code stats} as a table: a row for each shape, modulus, width and family. */
final class StatsCsv {
  private StatsCsv() {}

  static void print(Terminal terminal, List<ShapeStatistics> results) {
    CsvRows rows =
        new CsvRows(
            terminal.out(),
            "shape",
            "modulus",
            "mean",
            "worst",
            "family",
            "exact",
            "method",
            "worst_proved",
            "mean_lower_bound",
            "standard_deviation",
            "standard_error",
            "samples",
            "unproved",
            "unanswered",
            "share_with_plan",
            "max_width",
            "hardest");
    for (ShapeStatistics result : results) {
      Statistics statistics = result.statistics();
      Lock lock = result.settings().lock();
      rows.add(
          lock.shape().toString(),
          lock.wraps() ? moduli(lock) : null,
          statistics.mean(),
          statistics.worst().isPresent() ? statistics.worst().getAsLong() : null,
          result.family(),
          statistics.isExact(),
          statistics.method().name().toLowerCase(Locale.ROOT),
          statistics.isWorstProved(),
          statistics.meanLowerBound(),
          statistics.standardDeviation(),
          statistics.standardError(),
          result.isSampled() ? statistics.size() : null,
          statistics.unproved(),
          statistics.unanswered(),
          result.shareWithPlan(),
          result.maxWidth(),
          statistics.hardest().isEmpty()
              ? null
              : result.settings().symbols().format(lock, statistics.hardest().get(0)));
    }
  }

  /** One number, or with spaces between them the size of each dial. */
  private static String moduli(Lock lock) {
    return IntStream.range(0, lock.hasMixedSizes() ? lock.shape().size() : 1)
        .mapToObj(dial -> Integer.toString(lock.modulus(dial)))
        .collect(Collectors.joining(" "));
  }
}
