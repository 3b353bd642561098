package dev.lockstep.app.stats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges of moduli and widths, and the CSV of {@code stats} and {@code compare}. */
class TablesTest {
  @TempDir Path folder;

  private Run run(String command) {
    return Run.in(folder, command.split(" +"));
  }

  private List<CSVRecord> rows(String command) throws IOException {
    CSVFormat headed = CSVFormat.DEFAULT.builder().setHeader().get();
    return CSVParser.parse(run(command + " --csv").out(), headed).getRecords();
  }

  @Test
  void eachRowHasTheFiguresOfItsShapeAndModulus() throws IOException {
    List<CSVRecord> rows = rows("stats --shape 2..3 --modulus 3..5 --family arc");

    assertThat(rows)
        .extracting(row -> row.get("shape") + ":" + row.get("modulus"))
        .containsExactly("2:3", "2:4", "2:5", "3:3", "3:4", "3:5");
    for (CSVRecord row : rows) {
      JsonNode alone =
          run("stats --json --family arc " + row.get("shape") + " --modulus " + row.get("modulus"))
              .json();
      assertThat(Double.valueOf(row.get("mean"))).isEqualTo(alone.get("mean").asDouble());
      assertThat(row.get("worst")).isEqualTo(alone.get("worst").asText());
      assertThat(row.get("exact")).as("the spelling that R reads as logical").isEqualTo("TRUE");
    }
  }

  @Test
  void eachWidthHasARowWithALockThatCostsItsWorst() throws IOException {
    List<CSVRecord> rows = rows("stats 4 --max-width 1..2,4");

    assertThat(rows).extracting(row -> row.get("max_width")).containsExactly("1", "2", "4");
    assertThat(rows.get(0).get("mean")).as("four dials, each 2.5 from 0").isEqualTo("10.0");
    for (CSVRecord row : rows) {
      String solve = "solve --cost-only --max-width " + row.get("max_width");
      assertThat(run(solve + " " + row.get("hardest")).out().strip()).isEqualTo(row.get("worst"));
    }
    assertThat(rows("stats 4").get(0).get("max_width")).isEmpty();
    assertThat(run("stats 2 --max-width 1..2 --json").json().findValuesAsText("max_width"))
        .containsExactly("1", "2");
    assertThat(run("stats 4 --max-width 1,4 --family row,ring").out())
        .startsWith("4 dials with 10 symbols\n")
        .containsPattern("\n +1 +arc +10.000 +20 +exact\n +4 +interval +6.475 +12 +exact\n");
  }

  @Test
  void familiesStandSideBySide() throws IOException {
    assertThat(run("stats 4 --family row,ring").out())
        .startsWith("4 dials with 10 symbols\n")
        .containsPattern("\ninterval +6.475 +12 +exact\n +arc +5.727 +10 +exact\n");
    assertThat(rows("stats 2..3 --modulus 3..4 --family arc,interval"))
        .extracting(row -> row.get("shape") + row.get("modulus") + row.get("family").charAt(0))
        .containsExactly("23a", "23i", "24a", "24i", "33a", "33i", "34a", "34i");
  }

  @Test
  void sampledFamiliesGetTheSameLocks() throws IOException {
    // On a row these two have the same sets.
    List<CSVRecord> rows = rows("stats 300 --family interval,rectangle --samples 7");

    assertThat(rows.get(0).get("mean")).isEqualTo(rows.get(1).get("mean"));
    assertThat(rows).extracting(row -> row.get("samples")).containsExactly("7", "7");
  }

  @Test
  void theUsersSetsStandBesideABuiltInFamily() throws IOException {
    Files.writeString(folder.resolve("sets.json"), "[[1], [2], [3], [4]]");

    assertThat(rows("stats 4 --sets sets.json --family custom,interval"))
        .extracting(row -> Double.valueOf(row.get("mean")))
        .containsExactly(10.0, 6.475);
    assertThat(run("stats 4 --sets sets.json --family arc,interval").err())
        .contains("has its own sets");
  }

  @Test
  void aRangeOfModuliAloneGivesALineForEach() {
    assertThat(run("stats 4 --modulus 9..10").out()).containsPattern("\n10 +6.475 +12 +exact\n");
  }

  @Test
  void aFigureThatDoesNotExistIsAnEmptyCell() throws IOException {
    CSVRecord row = rows("stats 3 --no-wrap --samples 1").get(0);

    assertThat(List.of(row.get("modulus"), row.get("standard_error"))).containsOnly("");
  }

  @Test
  void samplesAreDrawnAmongTheCombinationsThatHaveAPlan() throws IOException {
    Files.writeString(folder.resolve("sets.json"), "[[1, 2, 3], [3, 4]]");
    String command = "stats 30 --sets sets.json";
    CSVRecord sampled = rows(command + " --samples 20").get(0);

    assertThat(sampled.get("samples")).isEqualTo("20");
    assertThat(Double.valueOf(sampled.get("mean"))).isBetween(3.0, 7.0);
    assertThat(Double.valueOf(sampled.get("share_with_plan"))).isEqualTo(1e-28);
    assertThat(run(command).out())
        .contains("Exact: all 100 combinations that have a plan", "only 100 of 1.00e+30")
        .containsPattern("mean +5.000");
  }

  @Test
  void unprovedSamplesLeadWithAnInterval() {
    String command = "stats 6x6 --family torus --samples 3 --time-limit 0";

    assertThat(run(command).out()).containsPattern("\nmean +[\\d.]+ to [\\d.]+ \\(mean bound to");
  }

  @Test
  void compareListsEachLockAndSolverInOrder() throws IOException {
    List<CSVRecord> rows = rows("compare --modulus 2,2 --all --threads 3");

    assertThat(rows)
        .filteredOn(row -> row.get("solver").equals("search"))
        .extracting(row -> row.get("target") + ":" + row.get("cost"))
        .containsExactly("0 0:0", "0 1:1", "1 0:1", "1 1:1");
    assertThat(rows).filteredOn(row -> row.get("solver").equals("formula")).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0042", "nan", "0,12 --modulus 13", "-3,4 --no-wrap", "-1,2/0,1 --no-wrap"})
  void aCombinationInCsvIsNoNumberAndSolveReadsIt(String lock) throws IOException {
    CSVRecord row = rows("compare " + lock).get(0);
    String[] again = ("solve " + lock + " --cost-only").split(" ");
    again[1] = row.get("start");

    assertThat(row.get("start")).matches("\\w+( \\w+)+|\\[.*]");
    assertThat(Run.of(again).out()).isEqualTo(row.get("cost") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stats 4 --modulus 5..2|must ascend",
        "stats 4 --modulus 0..2|an end of --modulus",
        "stats 4 --modulus 2..3,7|a range stands alone",
        "stats 4 --modulus 2..5000|more than 1000 moduli",
        "stats 1..900 --modulus 2..900|10000 rows",
        "stats 4 --modulus 2..3 --no-wrap|not both",
        "stats 4 --modulus 2..3 --svg a.svg|--svg draws one modulus",
        "stats 4 --max-width 3..2|must ascend",
        "stats 4 --max-width 0..2|a width in --max-width",
        "stats 4 --max-width 1,|a width in --max-width",
        "stats 4 --max-width 1..2000000000|more than 1000 widths",
        "stats 1..200 --max-width 1..200|200 shapes at 200 widths",
        "stats 4 --csv --json|choose one",
        "compare 12 --csv --json|choose one",
        "compare --shape 30 --all --csv|too many"
      })
  void badInputIsRefusedWithItsCause(String command, String cause) {
    Run run = run(command);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }
}
