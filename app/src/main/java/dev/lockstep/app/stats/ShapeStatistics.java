package dev.lockstep.app.stats;

import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.request.LockSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The statistics of one shape, and what a reader must know about them.
 *
 * @param wanted the number of samples that was aimed for
 */
record ShapeStatistics(
    LockSettings settings, Statistics statistics, int wanted, boolean interrupted) {
  Shape shape() {
    return settings.lock().shape();
  }

  boolean isSampled() {
    return statistics.method() == Statistics.Method.SAMPLING;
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

  /** Whole sentences: where the figures come from, then every caveat. */
  List<String> notes() {
    String size =
        statistics.size().bitLength() < 40
            ? NumberText.whole(statistics.size().longValue())
            : settings.lock().modulus() + "^" + shape().size();
    String all =
        (statistics.isExact() ? "Exact: " : "Not exact: ") + "all " + size + " combinations, ";
    List<String> notes = new ArrayList<>();
    notes.add(
        switch (statistics.method()) {
          case COUNTING -> all + "counted by their jumps.";
          case SEARCH -> all + "by exhaustive search.";
          case SOLVING -> all + "solved one by one.";
          case SAMPLING ->
              "Sampled: %s, seed %s."
                  .formatted(
                      NumberText.counted(statistics.size().longValue(), "random combination"),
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
    if (statistics.unreachable() > 0) {
      caveats.add(
          "No plan exists for %s%s; the figures leave them out."
              .formatted(NumberText.whole(statistics.unreachable()), ofAll));
    }
    if (statistics.unanswered() > 0) {
      caveats.add(
          "No plan was found in time for %s%s; the figures leave them out."
              .formatted(NumberText.whole(statistics.unanswered()), ofAll));
    }
    if (statistics.unproved() > 0) {
      caveats.add(
          "Not proved optimal: %s%s. Costs may be too high; the mean lower bound is %s."
              .formatted(
                  NumberText.whole(statistics.unproved()),
                  ofAll,
                  NumberText.fixed(statistics.meanLowerBound(), 3)));
    }
    return caveats;
  }
}
