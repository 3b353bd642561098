package dev.lockstep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files as pandas, numpy and R wrote them, by the scripts that lie beside them. */
class SavedByProgramsTest {
  private static final Path TABLES = Path.of("src/test/resources/dev/lockstep/app/cli/tables");

  private static Stream<DynamicTest> each(String folder, Consumer<String> check)
      throws IOException {
    try (Stream<Path> listed = Files.list(TABLES.resolve(folder))) {
      List<Path> files = listed.sorted().toList();
      assertThat(files).isNotEmpty();
      return files.stream()
          .map(
              file ->
                  dynamicTest(folder + "/" + file.getFileName(), () -> check.accept("@" + file)));
    }
  }

  /** The table of a plan shows every dial, and a warning would show too. */
  private static void assertReadAs(String values, String file) {
    assertThat(Run.of("solve", file)).as(file).isEqualTo(Run.of("solve", values));
    assertThat(Run.of("solve", file, values, "--cost-only")).isEqualTo(new Run(0, "0\n", ""));
    assertThat(Run.of("variation", file, "--json"))
        .as(file)
        .isEqualTo(Run.of("variation", values, "--json"));
  }

  private static void assertRefused(String file, String message) {
    for (String command : List.of("solve", "variation", "discrepancy")) {
      Run run = Run.of(command, file);
      assertThat(run.code()).as("%s %s", command, file).isEqualTo(2);
      assertThat(run.err()).as(file).contains(message).hasLineCount(1);
    }
  }

  @TestFactory
  Stream<DynamicTest> aGridIsRead() throws IOException {
    return each("grid", file -> assertReadAs("1,2,3/4,0,6", file));
  }

  @TestFactory
  Stream<DynamicTest> aRowThatWasWrappedStaysARow() throws IOException {
    String row =
        IntStream.range(0, 74)
            .mapToObj(dial -> Integer.toString(dial % 10))
            .collect(Collectors.joining(","));
    return each("row", file -> assertReadAs(row, file));
  }

  @TestFactory
  Stream<DynamicTest> defaultColumnNamesDrawAWarning() throws IOException {
    return each(
        "header",
        file -> {
          for (String command : List.of("solve", "variation")) {
            Run run = Run.of(command, file);
            assertThat(run.code()).as(file).isZero();
            assertThat(run.err()).as(file).contains("header=False").hasLineCount(1);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> rowNumbersAreRefused() throws IOException {
    return each("numbered", file -> assertRefused(file, "seems to number its rows"));
  }

  @TestFactory
  Stream<DynamicTest> aShortenedPrintoutIsRefused() throws IOException {
    return each("shortened", file -> assertRefused(file, "a printout left values out"));
  }
}
