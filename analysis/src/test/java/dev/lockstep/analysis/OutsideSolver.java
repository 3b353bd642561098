package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.lockstep.core.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A solver and the format that it reads. A test is skipped where the solver is not installed. */
enum OutsideSolver {
  GLPK_LP,
  GLPK_MPS,
  CBC_LP,
  CBC_MPS;

  /** The least cost that it reports, and the value of each {@code up_} and {@code down_}. */
  record Optimum(long cost, Map<String, Long> turns) {}

  private static final Pattern COST = Pattern.compile("(?:cost =|objective value) (\\S+)");
  private static final Pattern TURNS = Pattern.compile("\\d+ ((?:up|down)_\\S+)[\\s*]+(\\S+)");

  /** Solves the export of a problem; empty if the solver says that there is no solution. */
  Optional<Optimum> solve(Problem problem, Path folder) throws IOException, InterruptedException {
    boolean lp = this == GLPK_LP || this == CBC_LP;
    StringBuilder text = new StringBuilder();
    if (lp) {
      Export.lp(problem, text);
    } else {
      Export.mps(problem, text);
    }
    assertThat(text.toString().lines()).allMatch(line -> line.length() < 255);
    String model =
        Files.writeString(folder.resolve(lp ? "model.lp" : "model.mps"), text).toString();
    Path file = folder.resolve("report");
    Files.deleteIfExists(file);
    if (this == GLPK_LP || this == GLPK_MPS) {
      run(
          folder,
          "glpsol",
          lp ? "--lp" : "--freemps",
          model,
          "--tmlim",
          "120",
          "-o",
          file.toString());
    } else {
      run(folder, "cbc", model, "seconds", "120", "solve", "solution", file.toString());
    }
    String report = Files.readString(file);
    if (report.contains("INTEGER EMPTY")
        || report.matches("(?s)(Infeasible|Integer infeasible).*")) {
      return Optional.empty();
    }
    assertThat(report).as("%s on %s", this, problem).containsPattern("INTEGER OPTIMAL|^Optimal");
    Map<String, Long> turns = new LinkedHashMap<>();
    TURNS.matcher(report).results().forEach(move -> turns.put(move.group(1), whole(move.group(2))));
    return Optional.of(
        new Optimum(
            whole(COST.matcher(report).results().findFirst().orElseThrow().group(1)), turns));
  }

  /** The optimum of the export without its demand for whole numbers, by GLPK. */
  static double relaxed(Problem problem, Path folder) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder();
    Export.lp(problem, text);
    Path model = Files.writeString(folder.resolve("model.lp"), text);
    Path file = folder.resolve("report");
    run(folder, "glpsol", "--lp", model.toString(), "--nomip", "-o", file.toString());
    return Double.parseDouble(
        COST.matcher(Files.readString(file)).results().findFirst().orElseThrow().group(1));
  }

  private static long whole(String number) {
    return Math.round(Double.parseDouble(number));
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process solver;
    try {
      solver =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      solver = abort(command[0] + " is not installed");
    }
    int exit = solver.waitFor();
    String said = Files.readString(log);
    assertThat(said).doesNotContainIgnoringCase("warning").doesNotContain("###", "Bad image");
    assertThat(exit).as(said).isZero();
  }
}
