package dev.lockstep.app.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import dev.lockstep.app.terminal.Terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void printsThePlanAsATable() {
    String table =
        """
        6 rotations (optimal)

                        9 1 6 7
        dials 1-4   -1  8 0 5 6
        dials 1-3   -2  6 8 3 6
        dial  1     -2  4 8 3 6
        dial  3     -1  4 8 2 6
        """;
    assertThat(Run.of("solve", "9167", "4826")).isEqualTo(new Run(0, table, ""));
    assertThat(Run.of("solve", "9167", "4826", "--seed", "1").out()).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          77                                   # 0 rotations (optimal) # 77
          101 --family arc                     # dials 3,1   -1  0 0 0 #
          011/011/000                          # rows 1-2 x columns 2-3   -1  000/000/000 #
          red,red --symbols red,green,blue     # dial  2   -1   red blue # red,blue
          -3,-3 --no-wrap                      # dials 1-2   +3   0  0 #
          """)
  void namesMovesAndFaces(String arguments, String lastLine, String target) {
    Run run = Run.of(("solve " + arguments + (target == null ? "" : " " + target)).split(" ", -1));
    assertThat(run.out().lines().toList()).last().isEqualTo(lastLine);
  }

  @Test
  void answersInJson() {
    assertThat(Run.of("solve", "9167", "9166", "--json").out())
        .isEqualTo(
            """
            {"status":"optimal","cost":1,"lower_bound":1,"solver":"formula",\
            "moves":[{"from":[4],"to":[4],"turns":-1}]}
            """);
  }

  @Test
  void readsFilesAndStandardInput() throws IOException {
    Files.writeString(folder.resolve("target.csv"), "4;8;2;6\r\n");
    byte[] start = "9167\n".getBytes(UTF_8);
    assertThat(Run.of(folder, start, Screen.NONE, "solve", "@-", "@target.csv", "--cost-only"))
        .isEqualTo(new Run(0, "6\n", ""));
  }

  @Test
  void explainsThePapersExampleWithinTheScreen() {
    String out =
        Run.of("solve", "0".repeat(15), "246232265210516", "--modulus", "7", "--explain").out();
    assertThat(out.replaceAll("\\s+", " ")).containsPattern("21 . 7 = 14");
    assertThat(out.lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void countsOwnSetsAtTheirCostAndProvesThatThereIsNoPlan() throws IOException {
    Files.writeString(folder.resolve("sets.json"), "[{\"dials\": [1, 3], \"cost\": 5}]");
    assertThat(Run.in(folder, "solve", "202", "--sets", "sets.json").out())
        .startsWith("cost 10 in 2 rotations (optimal)");
    assertThat(Run.in(folder, "solve", "212", "--sets", "sets.json"))
        .isEqualTo(new Run(1, "no plan exists (proved)\n", ""));
    assertThat(Run.in(folder, "solve", "212", "--sets", "sets.json", "--cost-only").out())
        .isEmpty();
  }

  @Test
  void neverCallsAnUnprovedCostOptimal() {
    Run run =
        Run.of(
            "solve", "9167/4826/1357", "--solver", "program", "--time-limit", "0", "--cost-only");
    assertThat(run.code()).isZero();
    assertThat(run.out()).matches("\\d+\n");
    assertThat(run.err()).contains("not proved optimal", "time limit reached");
  }

  @Test
  void shortensAndColoursOnATerminalOnly() {
    String[] args = {"solve", "10".repeat(100)};
    assertThat(Run.of(args).out()).hasLineCount(102).doesNotContain("\033");
    assertThat(Run.of(folder, new byte[0], new Screen(true, true, true, 80), args).out())
        .hasLineCount(33)
        .contains("\033[", "70 more moves");
    assertThat(Run.of(folder, new byte[0], new Screen(true, true, false, 80), args).out())
        .doesNotContain("\033");
  }

  @Test
  void drawsOnlyWhereItCan() {
    assertThat(Run.in(folder, "solve", "9167", "--svg", "plan.svg").code()).isZero();
    assertThat(folder.resolve("plan.svg"))
        .content(UTF_8)
        .contains("<svg")
        .containsPattern("</svg>\\s*$");
    Run run = Run.in(folder, "solve", "9167", "--svg", "gone/plan.svg");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("there is no such folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          solve                                  # missing required parameter: 'START'
          slove 12                               # the nearest is solve
          solve 12 --famly arc                   # the nearest is --family
          solve 9 1 6 7                          # one argument too many: '6'
          solve 12 --family coil                 # unknown family 'coil'; choose from
          solve 12/34 --solver formula           # formula
          solve 1,2 --solver search --no-wrap    # solver search cannot take this lock
          solve @- @-                            # standard input can be read only once
          """)
  void refusesInOneLine(String arguments, String message) {
    Run run = Run.of(arguments.split(" ", -1));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "batch",
        "verify",
        "compare",
        "stats",
        "variation",
        "discrepancy",
        "serve"
      })
  void everyCommandHasHelpWithExamplesAndCompletes(String command) {
    assertThat(Run.of("--help").out()).contains("  " + command + " ");
    assertThat(Run.of(command, "--help").out())
        .containsSubsequence("Examples:", "lockstep " + command);
    assertThat(Run.of("completion").out()).contains("_picocli_lockstep_" + command);
  }

  @Test
  void aDashSendsThePictureAloneToStandardOutput() {
    assertThat(Run.of("solve", "12", "--svg", "-").out())
        .startsWith("<svg")
        .doesNotContain("\ndials");
    assertThat(Run.of("solve", "12", "--svg", "-", "--json").err()).contains("give --svg a file");
  }
}
