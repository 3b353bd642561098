package dev.lockstep.benchmarks;

import java.util.List;

/** Prints a table row by row, as the measurements come in. */
final class Markdown {
  private Markdown() {}

  static void heading(String... columns) {
    System.out.println();
    row(List.of(columns));
    System.out.println("|" + " --- |".repeat(columns.length));
  }

  static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static void ratioHeading() {
    heading("work", "time", "baseline", "time", "ratio");
  }

  static void ratio(String work, double millis, String baseline, double baselineMillis) {
    double ratio = millis / baselineMillis;
    row(
        List.of(
            work,
            "%,.1f ms".formatted(millis),
            baseline,
            "%,.1f ms".formatted(baselineMillis),
            ratio < 0.5 ? "%.0f× faster".formatted(1 / ratio) : "%.1f×".formatted(ratio)));
  }
}
