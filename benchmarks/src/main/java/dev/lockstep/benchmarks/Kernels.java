package dev.lockstep.benchmarks;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Long rows and rings of random dials with 10 symbols, under JMH. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
  private static final int SYMBOLS = 10;

  /** A row of random dials. */
  public abstract static class Row {
    final Lock lock;
    final Combination start;
    final Combination target;

    Row(int dials) {
      lock = Lock.row(dials, SYMBOLS);
      start = Samples.uniform(lock, 1);
      target = Samples.uniform(lock, 2);
    }

    Solution solve() {
      return Problem.of(lock, Intervals.all(), start, target).solve();
    }
  }

  /** 10^6 dials. */
  @State(Scope.Benchmark)
  public static class Million extends Row {
    public Million() {
      super(1_000_000);
    }
  }

  /** 10^7 dials. */
  @State(Scope.Benchmark)
  public static class TenMillion extends Row {
    public TenMillion() {
      super(10_000_000);
    }
  }

  /** The same 10^7 dials as bare arrays. */
  @State(Scope.Benchmark)
  public static class Bare {
    final int[] start = new TenMillion().start.toArray();
    final int[] target = new TenMillion().target.toArray();
  }

  @Benchmark
  public long pass(Bare row) {
    return Baselines.plainPass(row.start, row.target);
  }

  @Benchmark
  public long sorting(Bare row) {
    return Baselines.theoremOne(row.start, row.target, SYMBOLS);
  }

  @Benchmark
  public long row(TenMillion row) {
    return Intervals.leastCost(row.lock, row.start, row.target);
  }

  @Benchmark
  public long ring(TenMillion row) {
    return Arcs.leastCost(row.lock, row.start, row.target);
  }

  @Benchmark
  public Solution shortPlan(Million row) {
    return row.solve();
  }

  @Benchmark
  public Solution longPlan(TenMillion row) {
    return row.solve();
  }

  static void report() throws RunnerException {
    Markdown.ratioHeading();
    double pass = millis("pass");
    double row = millis("row");
    Markdown.ratio("cost of a row of 10^7 dials", row, "one pass over both arrays", pass);
    Markdown.ratio("cost of a ring of 10^7 dials", millis("ring"), "the same pass", pass);
    Markdown.ratio("cost of that row", row, "Theorem 1 with sorting", millis("sorting"));
    Markdown.ratio(
        "replayed plan for 10^7 dials, 1 GB heap",
        millis("longPlan"),
        "the same for 10^6 dials",
        millis("shortPlan"));
  }

  private static double millis(String method) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Kernels\\." + method + "$")
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
