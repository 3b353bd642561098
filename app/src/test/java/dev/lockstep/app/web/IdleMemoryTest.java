package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdleMemoryTest {
  @Test
  void isDueOnceAfterWorkAndAWholePauseOfRest() {
    IdleMemory memory = new IdleMemory();
    assertThat(memory.isDue(0, 0)).as("before any work").isFalse();
    assertThat(memory.isDue(1, 1)).as("at work").isFalse();
    assertThat(memory.isDue(1, 1)).as("still at work").isFalse();
    assertThat(memory.isDue(0, 2)).as("just done").isFalse();
    assertThat(memory.isDue(0, 2)).as("at rest").isTrue();
    assertThat(memory.isDue(0, 2)).as("still at rest").isFalse();
    assertThat(memory.isDue(0, 3)).as("done again").isFalse();
    assertThat(memory.isDue(0, 3)).as("at rest again").isTrue();
  }

  /** Fills the heap, lets go, and prints its size in MB before and after. */
  static final class Filler {
    public static void main(String[] args) {
      List<byte[]> held = new ArrayList<>();
      while (held.size() < 2000) {
        held.add(new byte[100_000]);
      }
      System.out.println(Runtime.getRuntime().totalMemory() >> 20);
      held.clear();
      IdleMemory.giveBack();
      System.out.println(Runtime.getRuntime().totalMemory() >> 20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void theHeapShrinksWithEitherCollectorThatJavaPicks(String collector) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, collector, "-Xms16m", "-Xmx512m", "-cp", path, Filler.class.getName())
            .redirectError(Redirect.DISCARD)
            .start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(Long.parseLong(out.readLine())).isGreaterThan(190);
      assertThat(Long.parseLong(out.readLine())).isLessThan(64);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void glibcIsAskedForWhatItKeeps() throws IOException {
    assumeTrue(Runtime.version().compareTo(Runtime.Version.parse("17.0.9")) >= 0);
    assumeTrue(Files.readString(Path.of("/proc/self/maps")).contains("/libc.so.6"));
    assertThat(IdleMemory.giveBack().orElseThrow()).contains("Trim native heap", "->");
  }
}
