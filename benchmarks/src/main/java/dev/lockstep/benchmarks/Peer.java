package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import java.io.IOException;
import java.util.stream.Stream;

/**
 * {@code auto} beside a general MIP solver on the program that {@code export} writes, with the same
 * limit.
 */
final class Peer {
  private static final Budget LIMIT = Samples.LIMIT;

  private Peer() {}

  static void report() throws IOException {
    System.out.printf(
        "%nOne random lock of each kind, %s s for each solver: plan / bound. The peer's limit"
            + " leaves out building its model.%n",
        Samples.seconds(LIMIT));
    Samples.warmUp();
    Markdown.heading("family", "rule", "shape", "`auto`", "HiGHS", "`auto` is");
    Stream<Small.Row> hard = Kind.HARD.stream().map(kind -> new Small.Row(kind, side(kind)));
    Stream<Small.Row> small =
        Small.ROWS.stream().filter(row -> row.kind().axes() == 2 && Kind.HARD.contains(row.kind()));
    for (Small.Row row : Stream.concat(hard, small).toList()) {
      Kind kind = row.kind();
      Problem problem = kind.random(row.side(), 0);
      Solution auto = problem.solve(LIMIT);
      Highs.Answer peer = Highs.solve(problem, LIMIT.timeLimit());
      Stream<String> cells =
          Stream.of(
              Kind.label(problem.shape()),
              PlugIns.cell(auto),
              peer.toString(),
              verdict(auto, peer));
      Markdown.row(Stream.concat(kind.cells(), cells).toList());
    }
  }

  /** Small enough for the model to be listed and for the peer to get somewhere. */
  private static int side(Kind kind) {
    if (kind.axes() != 2) {
      return kind.axes() == 1 ? 100 : 4;
    }
    if (kind.rule().rules().maxWidth() <= 3 || kind.family().equals("rectangle")) {
      return 10;
    }
    return kind.family().equals("convex") ? 4 : 6;
  }

  private static String verdict(Solution auto, Highs.Answer peer) {
    long cost = peer.cost().orElse(Long.MAX_VALUE);
    if (auto.cost() > cost) {
      return auto.lowerBound() < peer.bound() ? "worse in both" : "worse in plan";
    }
    if (auto.lowerBound() < peer.bound()) {
      return "worse in bound";
    }
    return auto.cost() < cost || auto.lowerBound() > peer.bound() ? "better" : "equal";
  }
}
