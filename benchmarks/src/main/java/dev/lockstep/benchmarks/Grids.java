package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.periodic.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Whole solves of square grids with rectangles, flat or on the torus. */
final class Grids {
  private static final int SECONDS = 10;
  private static final int SCRAMBLE_SECONDS = 5;

  /** Side, symbols and moves. */
  private static final int[][] SCRAMBLES = {
    {12, 10, 15},
    {20, 2, 30},
    {20, 10, 40},
    {50, 10, 30},
    {50, 10, 150},
    {50, 3, 150},
    {100, 10, 100},
    {100, 10, 330},
    {100, 3, 300},
    {100, 10, 1000},
    {200, 10, 800},
    {200, 2, 500},
    {300, 10, 1000}
  };

  private Grids() {}

  static void reportLargest() {
    Markdown.heading("method", "largest size with 3 of 3 proved in 10 s");
    largest(
        "`auto`",
        grid -> isProved(grid.solve(Budget.seconds(SECONDS))),
        100,
        500,
        1000,
        1500,
        2000,
        2500);
    largest(
        "CP-SAT, one congruence per dial",
        grid -> Baselines.congruencePerDial(grid, SECONDS).isPresent(),
        2,
        3,
        4,
        5,
        6);
    Markdown.heading("grid", "N", "proved in 40 s", "slowest");
    for (int[] grid : new int[][] {{1000, 10}, {20, 1_000_000_000}}) {
      List<Solution> solved = solve(3, 40, seed -> Samples.randomGrid(grid[0], grid[1], seed));
      Markdown.row(
          List.of(square(grid[0]), "%,d".formatted(grid[1]), proved(solved), slowest(solved)));
    }
  }

  private static void largest(String method, Predicate<Problem> proves, int... sides) {
    String largest = "none";
    for (int side : sides) {
      if (!LongStream.range(0, 3)
          .allMatch(seed -> proves.test(Samples.randomGrid(side, 10, seed)))) {
        break;
      }
      largest = square(side);
    }
    Markdown.row(List.of(method, largest));
  }

  static void reportRandom() {
    reportRandom(Rectangles.all(), 100, SECONDS, 4, 5, 6, 8, 10, 15, 20, 50, 100);
  }

  private static void reportRandom(RotationFamily family, int samples, int seconds, int... sides) {
    Markdown.heading(
        "proved of " + samples + ", mean gap, slowest", "N = 2", "N = 3", "N = 10", "N = 26");
    for (int side : sides) {
      List<String> cells = new ArrayList<>(List.of(square(side)));
      for (int modulus : new int[] {2, 3, 10, 26}) {
        List<Solution> solved =
            solve(samples, seconds, seed -> Samples.randomGrid(family, side, modulus, seed));
        long proved = solved.stream().filter(Grids::isProved).count();
        cells.add("%d, %.2f, %s".formatted(proved, gap(solved), slowest(solved)));
      }
      Markdown.row(cells);
    }
  }

  static void reportTori() {
    reportRandom(Torus.all(), 10, SECONDS, 4, 6, 8, 10, 15, 30, 100, 300);
  }

  static void reportScrambled() {
    Markdown.heading("grid", "N", "moves", "longest plan", "mean plan", "mean gap", "proved");
    for (int[] kind : SCRAMBLES) {
      List<Solution> solved =
          solve(
              5, SCRAMBLE_SECONDS, seed -> Samples.scrambledGrid(kind[0], kind[1], kind[2], seed));
      LongSummaryStatistics costs = solved.stream().mapToLong(Solution::cost).summaryStatistics();
      Markdown.row(
          List.of(
              square(kind[0]),
              "" + kind[1],
              "" + kind[2],
              "" + costs.getMax(),
              "%.1f".formatted(costs.getAverage()),
              "%.1f".formatted(gap(solved)),
              proved(solved)));
    }
  }

  private static List<Solution> solve(int samples, int seconds, LongFunction<Problem> ofSeed) {
    return LongStream.range(0, samples)
        .mapToObj(seed -> ofSeed.apply(seed).solve(Budget.seconds(seconds)))
        .toList();
  }

  static boolean isProved(Solution solution) {
    return solution.status() == Status.OPTIMAL;
  }

  private static String proved(List<Solution> solved) {
    return solved.stream().filter(Grids::isProved).count() + " of " + solved.size();
  }

  private static double gap(List<Solution> solved) {
    return solved.stream().mapToLong(s -> s.cost() - s.lowerBound()).average().orElseThrow();
  }

  private static String slowest(List<Solution> solved) {
    long millis = solved.stream().mapToLong(s -> s.elapsed().toMillis()).max().orElseThrow();
    return "%.2f s".formatted(millis / 1000.0);
  }

  private static String square(int side) {
    return side + "×" + side;
  }
}
