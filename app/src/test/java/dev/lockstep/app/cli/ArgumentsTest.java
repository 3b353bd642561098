package dev.lockstep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  @TempDir Path folder;

  private Run run(String line) {
    return Run.in(folder, line.split(" ", -1));
  }

  @Test
  void aFileNameMayBeginWithAMinus() throws IOException {
    Files.writeString(folder.resolve("-1.csv"), "start\n3\n");
    Files.writeString(folder.resolve("-1.json"), "[[1]]");
    assertThat(run("batch -1.csv --sets -1.json").out()).contains("3,optimal,3,");
    assertThat(run("solve -1,2 --no-wrap --svg -1.svg").code()).isZero();
    assertThat(folder.resolve("-1.svg")).content().contains("<svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve 12 --svg a.png", "solve 12 --svg a.PDF", "stats 2 --svg a.jpg"})
  void svgIsNotWrittenUnderAnotherFormatsName(String line) {
    Run run = run(line);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("the picture is SVG");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "stats 4, stats --shape 4",
    "stats 1..3 --json, stats --shape 1..3 --json",
    "solve 1001 --family ring, solve 1001 --family arc",
    "solve 1001 --family Row, solve 1001 --family interval",
    "solve 10/01 --family grid, solve 10/01 --family rectangle",
    "stats 3 --family ring, stats --shape 3 --family arc",
    "variation 1;0;1 --family ring, variation 1;0;1 --family arc"
  })
  void everydayWordsMeanTheSame(String everyday, String formal) {
    assertThat(run(everyday).code()).isZero();
    assertThat(run(everyday)).isEqualTo(run(formal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          solve 12 --format json        # unknown option '--format'; lockstep solve --help lists all
          solve 12 --colour             # unknown option '--colour'; lockstep solve --help lists all
          solve 12 -x                   # unknown option '-x'; lockstep solve --help lists all
          unlock 12                     # unknown command 'unlock'; lockstep --help lists all
          solve 12 --mod=3              # the nearest is --modulus
          solve 12 --width 3            # the nearest is --max-width
          solve --famly                 # the nearest is --family
          solve ---+-++- --symbols=+-   # put the options first, and then -- before it
          solve ++ -+ --symbols=+-      # put the options first, and then -- before it
          solve 1 2 -3,4                # one argument too many: '-3,4'
          stats                         # the shape is missing
          stats 4 --shape 5             # the shape is given twice
          """)
  void aRefusalNamesTheCause(String line, String message) {
    Run run = run(line);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theAdviceOnDashesWorks() {
    assertThat(run("solve --symbols=+- --cost-only -- ---+-++-").out()).isEqualTo("3\n");
  }
}
