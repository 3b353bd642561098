package dev.lockstep.app.make;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSetsThatLeaveMostCombinationsWithoutAPlan() throws IOException {
    Files.writeString(
        folder.resolve("sets.json"),
        "{\"sets\": [\n{\"dials\": [1, 2]},\n{\"from\": [4], \"to\": [1]}\n]}\n");
    Files.writeString(
        folder.resolve("gears.json"),
        "[{\"dials\": [1, 3], \"steps\": [2, -1], \"name\": \"outer ring\"}, [2, 3]]");
  }

  private Run run(String command) {
    return Run.in(folder, command.split(" +"));
  }

  private List<JsonNode> answers(String options) {
    Run batch = Run.withInput(run("generate --seed 3 --json " + options).out(), "batch", "-");
    assertThat(batch.code()).as(batch.toString()).isZero();
    return batch.out().lines().map(line -> new Run(0, line, "").json()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4",
        "1 --modulus 40",
        "3 --modulus 40 --family arc --direction down",
        "4 --symbols red,green,blue --max-width 2",
        "2x2 --symbols 4321",
        "2x1x2 --modulus 3",
        "3 --no-wrap",
        "3 --no-wrap --direction up",
        "4 --modulus 5,7,8,11 --max-steps 2",
        "3 --faces LNB/OUYR/CD --max-steps any",
        "2x2 --faces AB/CD/EFG/HI",
        "2 --faces red,green/sun,moon,star",
        "3 --sets gears.json --modulus 6",
        "4 --sets sets.json --max-width 2"
      })
  void solveReadsEachLineAndBatchAnswersEachRequestAlike(String kind) {
    List<String> lines = run("generate --seed 3 --count 4 --shape " + kind).out().lines().toList();
    List<JsonNode> answers = answers("--count 4 --shape " + kind);

    assertThat(answers).extracting(answer -> answer.get("id").asInt()).containsExactly(1, 2, 3, 4);
    for (int lock = 0; lock < 4; lock++) {
      assertThat(run("solve " + lines.get(lock) + " --cost-only --shape " + kind).out())
          .isEqualTo(answers.get(lock).get("cost") + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 --direction up",
        "9 --family arc --max-width 2 --direction down",
        "2x2 --family convex",
        "5 --max-steps 3",
        "3 --sets gears.json",
        "3x3 --family anchored --no-wrap --direction up",
        "4 --sets sets.json"
      })
  void aScrambleCostsNoMoreThanItsRotations(String kind) {
    assertThat(answers("--scramble 2 --count 12 --shape " + kind))
        .extracting(answer -> answer.get("cost").asInt())
        .allMatch(cost -> cost <= 2)
        .contains(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 --modulus 3,4,5 --max-steps 2",
        "3 --sets gears.json",
        "30",
        "3 --direction up",
        "2x2 --modulus 4 --family torus",
        "4 --sets sets.json"
      })
  void theHardestCostTheWorstCase(String kind) {
    int worst = run("stats --json --shape " + kind).json().get("worst").asInt();

    assertThat(answers("--hardest --count 3 --shape " + kind))
        .extracting(answer -> answer.get("cost").asInt())
        .containsExactly(worst, worst, worst);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "70x70 --family anchored --max-width 60",
        "4 --modulus 1009,1013,1019,1021 --sets sets.json",
        "4 --modulus 1009,1013,1019,1021 --sets sets.json --max-width 1"
      })
  void everyLockHasAPlanWhereEliminationCouldNotTell(String kind) {
    assertThat(answers("--count 3 --shape " + kind))
        .hasSize(3)
        .allMatch(answer -> answer.hasNonNull("cost"));
  }

  @Test
  void aHardestThatIsNotProvedSaysSo() {
    Run run = run("generate --shape 40 --family arc --max-width 2 --hardest --time-limit 0");

    assertThat(run.out()).matches("\\d{40}\n");
    assertThat(run.err()).contains("not proved hardest");
  }

  @Test
  void onlyASeedRepeatsARun() {
    assertThat(run("generate 40").out()).isNotEqualTo(run("generate 40").out());
    assertThat(run("generate 40 --seed 5 --count 3").out())
        .startsWith(run("generate 40 --seed 5").out())
        .isNotEqualTo(run("generate 40 --seed 6 --count 3").out());
  }

  /** The second options list every combination, and batch says which of those have a plan. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--target 102 --modulus 3|--direction up",
        "--target 1302 --modulus 4|--sets sets.json",
        "--target 135 --modulus 4,4,6|--sets gears.json",
        "--target 01/10 --modulus 2|--stamp 11/00 --edges inside",
        "--target 1,0 --no-wrap --values -1..2|--direction down",
        "--target 1,0,0,2 --no-wrap --values 0..2|--sets sets.json"
      })
  void allListsInOrderJustTheStartsThatHaveAPlan(String lock, String moves) {
    List<String> every = run("generate --all " + lock).out().lines().toList();
    String target = lock.split(" ", -1)[1];
    String dials = lock.replaceAll("--target \\S+| --values \\S+", "");
    List<String> solvable =
        every.stream()
            .filter(s -> run("solve " + moves + dials + " -- " + s + " " + target).code() == 0)
            .toList();

    assertThat(solvable).hasSizeGreaterThan(1);
    assertThat(run("generate --all " + lock + " " + moves).out().lines())
        .containsExactlyElementsOf(solvable);
  }

  @Test
  void allIsAPipeIntoBatch() {
    assertThat(run("generate 2 --all").out().lines())
        .containsExactlyElementsOf(IntStream.range(0, 100).mapToObj("%02d"::formatted).toList());
    assertThat(answers("--target 37 --all").stream().mapToInt(a -> a.get("cost").asInt()).sum())
        .as("100 locks with the mean cost of two dials")
        .isEqualTo(Math.round(100 * run("stats 2 --json").json().get("mean").asDouble()));
  }

  @Test
  void theLocksAreMadeForTheTarget() {
    assertThat(run("generate --target 0425 --hardest --count 30").out().lines())
        .as("4826 and 6284 away")
        .containsAnyOf("4241", "6609")
        .isSubsetOf("4241", "6609");
    assertThat(run("generate --target 0425 --json").json().get("target")).hasToString("[0,4,2,5]");
    assertThat(run("generate --target LOCK --scramble 0").out()).isEqualTo("LOCK\n");
    assertThat(run("generate --target 50,60 --no-wrap --values 2..2").out()).isEqualTo("2,2\n");
    assertThat(answers("--target 31/41 --scramble 1 --count 9"))
        .allMatch(answer -> answer.get("cost").asInt() == 1);
    assertThat(answers("--target 1_0/011 --modulus 2 --stamp 11/00 --edges inside --count 9"))
        .hasSize(9)
        .allMatch(answer -> answer.get("status").asText().equals("optimal"));
  }

  @Test
  void theHardestOfAGridThatIsCountedIsProved() {
    Run run = run("generate 4x4 --modulus 3 --hardest --count 3 --time-limit 3600 --json");

    assertThat(run.err()).isEmpty();
    assertThat(Run.withInput(run.out(), "batch", "-").out().lines())
        .hasSize(3)
        .allMatch(line -> new Run(0, line, "").json().get("cost").asInt() == 8);
  }

  @Test
  void everyValueOfARangeIsDrawn() {
    assertThat(run("generate 1 --no-wrap --values 3..7 --count 200 --seed 1").out().lines())
        .hasSameElementsAs(IntStream.rangeClosed(3, 7).mapToObj(v -> "[" + v + "]").toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate|the shape is missing",
        "generate 4 --count x|--count",
        "generate 4 --scramble 2 --hardest|choose one",
        "generate 4 --all --hardest|choose one",
        "generate 4 --all --count 3|choose one",
        "generate 9 --all|too many to list",
        "generate 4 --all --values 1..3|needs --no-wrap",
        "generate 3 --target 0425|target has 4 dials but the shape is 3",
        "generate --target 0425 --modulus 5|dial 4 of target is 5",
        "generate 4 --hardest --no-wrap|no combination is the hardest",
        "generate 4 --values 1..3|needs --no-wrap",
        "generate 4 --scramble 1 --sets sets.json --max-width 1|no move was found",
        "export 9167 --format xml|must be lp or mps",
        "export 123456/123456/123456/123456/123456/123456 --family convex|150000 sets"
      })
  void badInputIsRefusedWithItsCause(String command, String cause) {
    Run run = run(command);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  @Test
  void exportWritesTheFormatThatIsAskedFor() {
    assertThat(run("export 9167 4826").out())
        .contains("\nMinimize\n", "up_1_to_4")
        .endsWith("End\n");
    assertThat(run("export 9167 4826 --format mps").out())
        .contains("\nROWS\n")
        .endsWith("ENDATA\n");
    assertThat(run("export 123 --sets gears.json").out()).contains("up_set1_outer_ring");
  }
}
