package dev.lockstep.app.stats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class StatsCommandTest {
  @TempDir Path folder;

  private Run stats(String options) {
    return Run.in(folder, ("stats " + options).split(" "));
  }

  private Element picture(String options) throws Exception {
    assertThat(stats(options + " --svg chart.svg").code()).isZero();
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve("chart.svg").toFile())
        .getDocumentElement();
  }

  @Test
  void exactFiguresComeWithAHistogram() {
    assertThat(stats("--shape 4").out())
        .contains("Exact: all 10,000 combinations", "6.475", "12, for 2 combinations", "4826  6284")
        .containsPattern("\n +1 +20 +0.20%\n")
        .contains("#".repeat(40))
        .doesNotContain("seen");
  }

  @Test
  void theWorstSeenIsNeverPastTheWorstCase() throws Exception {
    String hurried = "--shape 2x2 --samples 20 --time-limit 0";
    JsonNode sample = stats(hurried + " --json").json();
    long worst = sample.get("worst").asLong();

    assertThat(sample.get("unproved").asInt()).isPositive();
    assertThat(worst).isBetween(1L, stats("--shape 2x2 --json").json().get("worst").asLong());
    assertThat(stats(hurried).out()).contains("at least " + worst + ", the highest bound");
    assertThat(stats(hurried + " --csv").out()).contains("," + worst + ",rectangle,");
    assertThat(stats(hurried + " --family rectangle,torus").out()).contains("*" + worst);
    assertThat(picture(hurried).getTextContent()).contains("worst seen " + worst);
  }

  @ParameterizedTest
  @CsvSource({
    "1x2..2x3 --family convex",
    "2..4 --max-width 3",
    "2..4 --direction up",
    "2..4 --family anchored",
    "2..4 --family arc"
  })
  void aFormulaIsShownOnlyWhereItApplies(String options) throws Exception {
    assertThat(stats(options + " --modulus 2").out())
        .contains("mean")
        .doesNotContain("(n+1)", "ratio");
    assertThat(picture(options + " --modulus 2").getTextContent()).doesNotContain("(n+1)");
  }

  @Test
  void aListOfModuliIsSaidToBeOneLock() {
    Run run = stats("--shape 4 --modulus 2,3,5,10");

    assertThat(run.out()).contains("all 300 combinations");
    assertThat(run.err()).contains("one lock", "2..10");
    assertThat(stats("--shape 3 --modulus 2,3,5,10").err()).contains("2..10");
    assertThat(stats("--modulus 2,3,5,10").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"stats 0425", "stats --shape 2..04", "generate 0425 --scramble 3"})
  void aShapeHasNoLeadingZero(String command) {
    Run run = Run.of(command.split(" "));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("no leading zero");
  }

  @Test
  void exactJsonHoldsEveryCountInFull() {
    JsonNode stats = stats("--shape 30 --json").json();
    BigInteger sum = BigInteger.ZERO;
    for (JsonNode count : stats.get("counts")) {
      sum = sum.add(new BigInteger(count.textValue()));
    }

    assertThat(stats.get("exact").asBoolean()).isTrue();
    assertThat(sum).isEqualTo(BigInteger.TEN.pow(30));
    assertThat(stats.get("counts")).hasSize(stats.get("worst").asInt() + 1);
    assertThat(stats.get("hardest")).hasSize(10).allMatch(dials -> dials.size() == 30);
    assertThat(stats.has("samples")).isFalse();
  }

  @Test
  void gridsAreNestedAndGapsInTheCostsAreZeros() throws IOException {
    Files.writeString(folder.resolve("s.json"), "[{\"dials\": [[1,2]], \"cost\": 3}]");
    String options = "--shape 2x2 --modulus 2 --sets s.json";
    JsonNode stats = stats(options + " --json").json();

    assertThat(stats.get("counts")).hasToString("[\"1\",\"0\",\"0\",\"1\"]");
    assertThat(stats.get("hardest")).hasToString("[[[0,1],[0,0]]]");
    assertThat(stats.get("unreachable").asInt()).isEqualTo(14);
    assertThat(stats(options).out()).contains("No plan exists for 14 of 16");
  }

  @Test
  void samplesSayWhatTheyAre() {
    String options = "--shape 30 --direction up --samples 200";
    JsonNode stats = stats(options + " --json").json();

    assertThat(stats(options + " --threads 3").out())
        .contains(
            "Sampled: 200 random combinations, seed 1.",
            "standard error",
            "worst seen",
            "by climbing")
        .isEqualTo(stats(options + " --threads 1").out());
    assertThat(stats.get("exact").asBoolean()).isFalse();
    assertThat(stats.get("samples").asInt()).isEqualTo(200);
    assertThat(stats.get("standard_error").asDouble()).isBetween(0.2, 0.5);
    assertThat(stats.has("counts")).isFalse();
  }

  @Test
  void aLongRowIsSampledButKnowsItsWorstCase() {
    assertThat(stats("--shape 999").out()).contains("Sampled: 1,000", "2,500 by the closed form");
  }

  @Test
  void unprovedSamplesAreOwnedUp() {
    assertThat(stats("--shape 6x6 --family torus --samples 3 --time-limit 0").out())
        .contains("Not proved optimal: 3 of 3");
  }

  @Test
  void oneSampleHasNoStandardError() {
    assertThat(stats("--shape 4 --samples 1 --json").json().get("standard_error").isNull())
        .isTrue();
  }

  @Test
  void aRangeStandsBesideThePapersMean() {
    assertThat(stats("--shape 1..4").out())
        .contains("N(n+1)/8")
        .containsPattern("\n +4 +6.475 +6.250 +1.0360 +12 +exact\n");
    assertThat(stats("--shape 2..3 --modulus 3").out()).contains("(N-1/N)(n+1)/8");
    assertThat(stats("--shape 2x1..2x2,3x3 --modulus 2 --json").json().findValues("shape"))
        .hasToString("[[2,1], [2,2], [3,3]]");
  }

  @Test
  void anInterruptionBeforeAnyResultPrintsNone() {
    Thread.currentThread().interrupt();
    Run run = stats("--shape 1..30");

    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.code()).isEqualTo(130);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aGridPastExhaustiveSearchIsCountedExactly() {
    assertThat(stats("--shape 4x4 --modulus 3").out())
        .contains("Exact: all 43,046,721 combinations, counted by their corners.")
        .containsPattern("worst case +8, for 1,090 combinations");
  }

  @Test
  void theHistogramHasABarForEachCost() throws Exception {
    Element svg = picture("--shape 4");

    assertThat(svg.getTextContent()).contains("cost in rotations", "share of combinations (%)");
    assertThat(svg.getElementsByTagName("rect").getLength()).isEqualTo(1 + 13);
  }

  @Test
  void familiesShareOnePlot() throws Exception {
    Element bars = picture("--shape 4 --family interval,arc");
    Element marks = picture("--shape 1..9 --family interval,arc");

    assertThat(bars.getTextContent()).contains("interval: Mean 6.475", "arc: Mean 5.727");
    assertThat(bars.getElementsByTagName("rect").getLength()).isEqualTo(1 + 13 + 11 + 2);
    assertThat(marks.getTextContent()).contains("interval", "arc");
  }

  @Test
  void eachFamilyOfAListHasTheJsonThatItHasAlone() {
    assertThat(stats("4 --family interval,arc --json").json().get("families"))
        .containsExactly(stats("4 --json").json(), stats("4 --family arc --json").json());
    assertThat(stats("2..4 --family interval,arc --json").json().at("/families/1/shapes"))
        .isEqualTo(stats("2..4 --family arc --json").json().get("shapes"));
  }

  @ParameterizedTest
  @CsvSource({
    "--shape 3 --modulus 1",
    "--shape 1..1 --modulus 1",
    "--shape 3 --samples 1",
    "'--shape 3 --modulus 1 --family interval,arc'",
    "'--shape 1..2 --samples 1 --family interval,arc'",
    "--shape 1..2 --samples 1",
    "--shape 50 --modulus 1000000000 --samples 9"
  })
  void extremesAreDrawnToo(String options) throws Exception {
    assertThat(picture(options).getTextContent())
        .contains("cost in rotations")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json|--shape",
        "--shape 5..2|must ascend",
        "--shape 2x2..3x4|by the same amount",
        "--shape 2..3x3|number of axes",
        "--shape 1..5000|more than 1000 shapes",
        "--shape 1..|must look like",
        "--shape 4 --family interval,|must look like interval,arc",
        "--shape 4 --family arc,ring|one family twice",
        "--shape 4 --family arc,nope|nope",
        "--shape 2x2 --family torus,arc|needs a ring",
        "--shape 4 --samples 0|--samples is '0'",
        "--shape 2x2 --family interval|needs a row",
        "--shape 4 --no-wrap --values 5..1|must ascend",
        "--shape 4 --svg nowhere/a.svg|no such folder"
      })
  void badInputGetsOneLine(String options, String cause) {
    Run run = stats(options);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void oneWayTheHardestAreSaidToBeTargets() {
    assertThat(Run.of("stats", "1", "--direction", "up").out())
        .containsPattern("hardest +9\\n +as targets");
    assertThat(Run.of("solve", "0", "9", "--direction", "up", "--cost-only").out())
        .isEqualTo("9\n");
    assertThat(Run.of("stats", "1").out()).doesNotContain("as targets");
  }
}
