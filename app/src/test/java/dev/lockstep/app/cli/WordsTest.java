package dev.lockstep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The help, the messages and the page use the words of the manual. */
class WordsTest {
  @ParameterizedTest
  @ValueSource(strings = {"solve", "batch", "verify", "compare", "stats", "generate", "export"})
  void theHelpExplainsRulesAndFlicksAtTheirFlags(String command) {
    assertThat(Run.of(command, "--help").out().replaceAll("\\s+", " "))
        .containsPattern("--direction.WAY A rule")
        .containsPattern("--max-width.W A rule")
        .containsPattern("--max-steps.K A rule: a flick, which turns")
        .doesNotContainIgnoringCase("own moves", "wheel", "layout");
  }

  @ParameterizedTest
  @CsvSource({"123/456, up", "123/456, both"})
  void aSkippedSolverNamesTheRulesThatItMeans(String start, String direction) {
    assertThat(Run.of("compare", start, "--modulus", "7", "--direction", direction, "--json").out())
        .contains("rule on direction or width")
        .doesNotContain("house");
  }

  @Test
  void thePageHasPricesOnlyInCertificates() throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(Path.of("src/main/resources/dev/lockstep/app/page"))) {
      files = tree.filter(Files::isRegularFile).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThat(Files.readAllLines(file))
          .as(file.toString())
          .noneMatch(line -> line.matches("(?i)(?!.*certificate).*\\bprice.*"))
          .noneMatch(line -> line.matches("(?i).*(house rule|\\bpicks? |not run).*"));
    }
  }
}
