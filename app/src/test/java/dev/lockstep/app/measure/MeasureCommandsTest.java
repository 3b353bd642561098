package dev.lockstep.app.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code variation} and {@code discrepancy}. */
class MeasureCommandsTest {
  @TempDir Path folder;

  private Run run(String command) {
    return Run.in(folder, command.split(" "));
  }

  @Test
  void aRowHasFourMeasures() {
    JsonNode row = run("variation -1,2.5,2 --json").json();

    assertThat(row.get("total").asDouble()).isEqualTo(7);
    assertThat(row.get("harman").asDouble()).isEqualTo(3.5);
    assertThat(row.get("hardy_krause").asDouble()).isEqualTo(4);
    assertThat(row.get("d_variation").asDouble()).isCloseTo(3.5, within(1e-9));
    assertThat(run("variation 0.1,0.3").out()).containsPattern("Hardy-Krause +0.2 ");
  }

  @Test
  void aSavedColumnIsARow() {
    assertThat(Run.withInput("1\n3\n2\n", "variation", "-").out())
        .startsWith("A row of 3 values")
        .isEqualTo(run("variation 1,3,2").out());
  }

  @Test
  void arcsMakeTheTotalPeriodic() {
    assertThat(run("variation 5,6,5 --family arc --json").json().get("total").asDouble())
        .isEqualTo(2);
  }

  @Test
  void aCrossIsOneConvexSetButThreeRectangles() {
    String cross = "variation 0,1,0/1,1,1/0,1,0";

    assertThat(run(cross).out()).containsPattern("D-variation +3 ").doesNotContain("Harman");
    assertThat(run(cross + " --family convex").out()).containsPattern("D-variation +1 ");
  }

  @Test
  void pastTheLinearProgramTheKVariationIsAnInterval() {
    String zeros = "/0,0,0,0,0,0".repeat(3);
    String untilProved = " --family convex --time-limit 1h";
    String atOnce = " --family convex --time-limit 0 --json";
    Run bump = run("variation 0,0,0,0,0,0/0,1.5,1.5,0,0,0/0,1.5,0,0,0,0" + zeros + untilProved);
    assertThat(bump.out()).containsPattern("D-variation +1.5 ");

    Run rough = run("variation 3,1,4,1,5,9/2,6,5,3,5,8/9,7,9,3,2,3" + zeros + atOnce);
    assertThat(rough.code()).isZero();
    assertThat(rough.json().get("d_variation").isNull()).isTrue();
    assertThat(rough.json().get("d_variation_lower_bound").asDouble()).isEqualTo(11);
    assertThat(rough.json().get("d_variation_upper_bound").asDouble()).isBetween(12.0, 75.0);
  }

  @Test
  void setsThatCannotBuildTheFunctionGiveInfinity() throws IOException {
    Files.writeString(folder.resolve("s.json"), "[{\"dials\": [1]}]");
    JsonNode answer = run("variation 1,2,3 --sets s.json --json").json();

    assertThat(run("variation 1,2,3 --sets s.json").out()).contains("infinite");
    assertThat(answer.get("d_variation").isNull()).isTrue();
    assertThat(answer.get("message").asText()).contains("cannot build");
  }

  @Test
  void aLargeGridKeepsItsOtherMeasures() throws IOException {
    Files.writeString(folder.resolve("big.csv"), ("1,".repeat(59) + "1\n").repeat(60));
    Run run = run("variation big.csv");

    assertThat(run.code()).isZero();
    assertThat(run.out()).containsPattern("total +4 ").contains("stops at 150000 sets");
    Run named = run("variation big.csv --family rectangle");
    assertThat(named.code()).isEqualTo(2);
    assertThat(named.out()).containsPattern("Harman +1 ");
  }

  @Test
  void aGridHasAHarmanVariationOnceAFamilyIsNamed() {
    String cross = "variation 0,2,0/1,3,1/0,1,0 --json";
    JsonNode late = run(cross + " --family torus --time-limit 0").json();

    assertThat(run(cross).json().has("harman")).isFalse();
    assertThat(run(cross + " --family rectangle").json().get("harman").asDouble()).isEqualTo(5);
    assertThat(late.get("harman").isNull()).isTrue();
    assertThat(late.get("harman_lower_bound").asDouble()).isEqualTo(3);
  }

  /** The closed interval round both points has length 0.25, and the step is half of the line. */
  @Test
  void aFamilysBoundIsItsDiscrepancyTimesItsVariation() {
    JsonNode found = run("discrepancy 0.5/0.75 --family convex --function 0,4 --json").json();

    assertThat(List.of("star", "discrepancy", "d_variation", "error", "bound"))
        .extracting(key -> found.get(key).asDouble())
        .containsExactly(0.5, 0.75, 4.0, 2.0, 3.0);
    assertThat(run("discrepancy 0.5,0.5 --family convex").err()).contains("isotropic");
    assertThat(run("discrepancy 0.5 --family arc --function 0,4 --time-limit 0").code())
        .isEqualTo(3);
  }

  @Test
  void runningOutOfTimeIsSaid() {
    Run run = run("variation 1,2/3,5 --time-limit 0");

    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("out of time");
  }

  @Test
  void pointsComeFromAFileWithDecimalCommas() throws IOException {
    Files.writeString(folder.resolve("p.csv"), "x;y\r\n0,25;0,25\r\n0,75;0,75\r\n");
    JsonNode answer = run("discrepancy @p.csv --function 0,4/4,0 --json").json();

    assertThat(answer.get("star").asDouble()).isEqualTo(0.4375);
    assertThat(answer.get("error").asDouble()).isEqualTo(2);
    assertThat(answer.get("bound").asDouble()).isEqualTo(0.4375 * 16);
  }

  @Test
  void midpointsComeFromStandardInput() {
    Run run = Run.withInput("0.125\n0.375\n0.625\n0.875\n", "discrepancy", "-");

    assertThat(run.out()).isEqualTo("4 points in dimension 1\n\nstar discrepancy  0.125\n");
  }

  @Test
  void tooManyPointsAreRefused() {
    Run run = Run.withInput("0.5 0.5 0.5\n".repeat(3000), "discrepancy", "@-");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("3000 points", "dimension 3 stops at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "variation 1,NaN|'NaN'",
        "variation 1,2/3|row 2",
        "variation 1,1e200|value 2",
        "variation 1,2/3,4 --family arc|needs a ring",
        "variation missing.csv|missing.csv",
        "discrepancy 0.5/1.5|coordinate 1 of point 2 is 1.5",
        "discrepancy -0.5,0.5|coordinate 1 of point 1 is -0.5",
        "discrepancy 0.5/NaN|'NaN'",
        "discrepancy 0.1,0.2/0.3|row 2",
        "discrepancy 0.1,0.2 --function 1,2|has dimension 1"
      })
  void badInputGetsOneLine(String command, String cause) {
    Run run = run(command);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
