package dev.lockstep.benchmarks;

import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import java.time.Duration;
import java.util.List;

/**
 * How many of two cores a hard lock keeps busy: the time on the processor against that on the
 * clock.
 */
final class Cores {
  private Cores() {}

  static void report() {
    System.out.printf(
        "%nOne random lock of each kind, on two threads, for %s s.%n",
        Samples.seconds(Samples.LIMIT));
    Samples.warmUp();
    Markdown.heading("lock", "plan / bound", "busy cores");
    report("50×50, scrambled by 150", Samples.scrambledGrid(50, 10, 150, 0));
    for (Kind kind : Kind.HARD) {
      if (kind.axes() > 1 && kind.rule().wraps()) {
        Problem problem = kind.random(kind.axes() == 2 ? 30 : 8, 0);
        report(
            "`%s`, %s, %s"
                .formatted(kind.family(), kind.rule().name(), Kind.label(problem.shape())),
            problem);
      }
    }
  }

  /** A lock that is soon proved is not hard, and gets no row. */
  private static void report(String lock, Problem problem) {
    Duration before = processorTime();
    Solution solution = problem.solve(Samples.LIMIT.withThreads(2));
    double busy = (double) processorTime().minus(before).toNanos() / solution.elapsed().toNanos();
    if (!Grids.isProved(solution)) {
      Markdown.row(List.of(lock, PlugIns.cell(solution), "%.2f".formatted(busy)));
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
