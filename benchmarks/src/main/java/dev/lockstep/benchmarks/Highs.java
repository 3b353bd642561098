package dev.lockstep.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolver;
import dev.lockstep.core.internal.natives.OrTools;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The MIP solver HiGHS, which OR-Tools bundles. At its time limit it hands OR-Tools no result, so
 * it runs in a process of its own, and its figures are read from what it prints.
 */
final class Highs {
  private static final double TOLERANCE = 1e-6;

  /** The cost of the best plan, if one was found, and the bound. */
  record Answer(OptionalLong cost, long bound) {
    @Override
    public String toString() {
      return "%s / %,d"
          .formatted(cost.isEmpty() ? "none" : "%,d".formatted(cost.getAsLong()), bound);
    }
  }

  private Highs() {}

  static Answer solve(MPModelProto model, Duration limit) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), Highs.class.getName())
            .redirectErrorStream(true)
            .start();
    try (OutputStream input = process.getOutputStream()) {
      MPModelRequest.newBuilder()
          .setModel(model)
          .setSolverType(MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
          .setSolverTimeLimitSeconds(limit.toMillis() / 1000.0)
          .setSolverSpecificParameters("mip_rel_gap=0")
          .setEnableInternalSolverOutput(true)
          .build()
          .writeTo(input);
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Answer(figure(log, "Primal bound"), figure(log, "Dual bound").orElse(0));
  }

  /** Rounded up; empty if it is infinite. */
  private static OptionalLong figure(String log, String name) {
    Matcher line = Pattern.compile("(?m)^ *" + name + " +(\\S+)").matcher(log);
    checkState(line.find(), "HiGHS reported no %s: %s", name, log);
    return line.group(1).endsWith("inf")
        ? OptionalLong.empty()
        : OptionalLong.of((long) Math.ceil(Double.parseDouble(line.group(1)) - TOLERANCE));
  }

  /** Solves the request on standard input. */
  public static void main(String[] args) throws IOException {
    OrTools.load();
    MPSolver.solveWithProto(MPModelRequest.parseFrom(System.in));
  }
}
