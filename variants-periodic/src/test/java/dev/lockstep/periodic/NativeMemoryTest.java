package dev.lockstep.periodic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import dev.lockstep.core.Solvers;
import dev.lockstep.grid.Rectangles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Solves in a process whose heap is resident from the start, so that only native memory grows. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it reads /proc")
class NativeMemoryTest {
  @Test
  void staysFlatOverTenThousandSolves() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms64m",
                "-Xmx64m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                NativeMemoryTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(Long.parseLong(output)).as("growth in kB").isLessThan(10_000);
  }

  /** Prints by how many kilobytes the process grew, once warm. */
  public static void main(String[] args) throws IOException {
    // The JIT compiler takes up to 25 MB once, at some point in the first 2,000 solves.
    solve(0, 5_000);
    long warm = residentKilobytes();
    solve(5_000, 15_000);
    System.out.println(residentKilobytes() - warm);
  }

  /** CP-SAT and minimum-cost flows take turns; a few small grids need the linear programs too. */
  private static void solve(int from, int to) {
    for (int seed = from; seed < to; seed++) {
      if (seed % 2 == 0) {
        Locks.random(Arcs.all(), "2", 5, seed).solve(Solvers.program(), Locks.AMPLE);
      } else {
        Locks.random(Rectangles.all(), seed % 200 == 1 ? "3x3" : "2x2", 10, seed)
            .solve(Locks.AMPLE);
      }
    }
  }

  private static long residentKilobytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS"))
        .mapToLong(line -> Long.parseLong(CharMatcher.inRange('0', '9').retainFrom(line)))
        .findFirst()
        .orElseThrow();
  }
}
