package dev.lockstep.benchmarks;

import com.google.common.base.Splitter;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The share of hand-sized locks that are proved. The variable BENCH_SEEDS sets the seeds, as {@code
 * 20} or {@code 10..19}, and BENCH_KINDS keeps the rows in which a pattern is found, such as {@code
 * torus 8x8}.
 */
final class Small {
  private static final Budget LIMIT = Samples.limit(30);

  record Row(Kind kind, int side) {
    Shape shape() {
      return Kind.cube(kind.axes(), side);
    }

    String name() {
      return "%s %s %s".formatted(kind.family(), shape(), kind.rule().name());
    }
  }

  static final List<Row> ROWS =
      Stream.of(
              rows("interval", 1, 25),
              rows("arc", 1, 25),
              rows("anchored", 2, 5),
              rows("convex", 2, 5),
              rows("torus", 2, 5),
              rows("rectangle", 2, 8),
              rows("rectangle", 3, 4))
          .flatMap(rows -> rows)
          .toList();

  private Small() {}

  private static Stream<Row> rows(String family, int axes, int side) {
    return Kind.ofEachRule(family, axes).map(kind -> new Row(kind, side));
  }

  static void report() {
    List<String> ends = Splitter.on("..").splitToList(Samples.setting("BENCH_SEEDS", "20"));
    int first = ends.size() == 1 ? 0 : Integer.parseInt(ends.get(0));
    int end = ends.size() == 1 ? Integer.parseInt(ends.get(0)) : Integer.parseInt(ends.get(1)) + 1;
    String kinds = ".*(" + Samples.setting("BENCH_KINDS", "") + ").*";
    System.out.printf(
        "%nRandom locks of seeds %d to %d, %s s each. Each that is not proved is given as plan / bound.%n",
        first, end - 1, Samples.seconds(LIMIT));
    Samples.warmUp();
    Markdown.heading("family", "rule", "shape", "proved", "median", "longest", "not proved");
    ROWS.stream().filter(row -> row.name().matches(kinds)).forEach(row -> report(row, first, end));
  }

  private static void report(Row row, int first, int end) {
    double[] seconds = new double[end - first];
    List<String> open = new ArrayList<>();
    for (int seed = first; seed < end; seed++) {
      Solution solution = row.kind.random(row.side, seed).solve(LIMIT);
      seconds[seed - first] = solution.elapsed().toMillis() / 1e3;
      if (solution.status() != Status.INFEASIBLE && !Grids.isProved(solution)) {
        open.add(PlugIns.cell(solution));
      }
    }
    Arrays.sort(seconds);
    Stream<String> cells =
        Stream.of(
            Kind.label(row.shape()),
            "%d of %d".formatted(seconds.length - open.size(), seconds.length),
            "%.2f s".formatted(seconds[seconds.length / 2]),
            "%.2f s".formatted(seconds[seconds.length - 1]),
            String.join(", ", open));
    Markdown.row(Stream.concat(row.kind.cells(), cells).toList());
  }
}
