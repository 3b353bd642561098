package dev.lockstep.app.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.LyingFamily;
import dev.lockstep.app.cli.Main;
import dev.lockstep.app.cli.Run;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.formats.internal.files.Sources;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void oneLockGivesATableAndAVerdict() {
    Run run = Run.of("compare", "9167", "4826");

    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsPattern("formula +optimal +6 +6 ")
        .containsPattern("program +optimal +6 +6 ")
        .containsPattern("search +optimal +6 +6 ")
        .containsPattern("branch +optimal +6 +6 ")
        .containsPattern("\n\nSkipped one-way, .*; --json says why.\nThe solvers")
        .endsWith("The solvers agree: the least cost is 6.\n");
    assertThat(Run.of("compare", "9167", "4826", "--json").json().get("skipped").toString())
        .contains("one-way", "objection");
  }

  @Test
  void allLocksOfAShapeHaveTheExactMean() {
    JsonNode survey = Run.of("compare", "--shape", "2", "--modulus", "5", "--all", "--json").json();
    double mean =
        Run.of("stats", "--shape", "2", "--modulus", "5", "--json").json().get("mean").asDouble();

    assertThat(survey.get("agree").asBoolean()).isTrue();
    assertThat(survey.get("confirmed_locks").asInt()).isEqualTo(25);
    assertThat(survey.get("solvers").findValuesAsText("solver"))
        .contains("formula", "program", "search");
    assertThat(survey.findValues("mean_cost")).allMatch(cost -> cost.asDouble() == mean);
  }

  @Test
  void severalShapesHaveARowForEachShapeAndChosenSolver() {
    String command = "compare --shape 2,3..4 --modulus 3 --random 3 --solver search,formula";
    JsonNode shapes = Run.of((command + " --json").split(" ")).json().get("shapes");
    JsonNode alone = Run.of((command.replace("2,3..4", "4") + " --json").split(" ")).json();

    assertThat(Run.of(command.split(" ")).out())
        .containsPattern("\nshape +solver .*\n +2 +search +3 +3 .*\n +2 +formula .*\n +3 +search")
        .doesNotContain("Skipped", "program")
        .endsWith("agree on 9 locks, each proved by at least two.\n");
    assertThat(shapes.findValues("shape")).hasToString("[[2], [3], [4]]");
    assertThat(shapes.get(2).findValues("mean_cost")).isEqualTo(alone.findValues("mean_cost"));
    assertThat(Run.of((command + " --csv").split(" ")).out().lines())
        .hasSize(1 + 3 * 3 * 2)
        .startsWith("start,target,solver,status,cost,lower_bound,seconds,shape")
        .last()
        .matches(row -> row.endsWith(",4"));
  }

  @Test
  void anInterruptionKeepsTheFinishedRowsAndDrawsThem() throws IOException {
    Thread command = Thread.currentThread();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            super.write(bytes, from, length);
            if (toString(UTF_8).contains(",3" + System.lineSeparator())) {
              command.interrupt();
            }
          }
        };
    Sources sources = new Sources(folder, InputStream.nullInputStream());
    String options = "--shape 2..9 --random 2 --solver formula --csv --svg t.svg";
    CommandLine.populateCommand(new CompareCommand(), options.split(" "))
        .run(new Terminal(sources, out, new ByteArrayOutputStream(), Terminal.Screen.NONE));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(out.toString(UTF_8)).hasLineCount(1 + 2 + 1);
    assertThat(Files.readString(folder.resolve("t.svg"))).contains("Shape 3 ended after 1 of them");
  }

  @Test
  void randomLocksMayBePlainIntegers() {
    Run run = Run.of("compare", "--shape", "5", "--random", "4", "--no-wrap", "--values", "-9..9");

    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("values -9 to 9", "agree on 4 locks");
  }

  @Test
  void aLoneSolverIsNotCalledAgreement() {
    Run run = Run.of("compare", "--shape", "2000", "--random", "2");

    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsPattern("\n\nSkipped .*, search.*; --json says why.\nNo disagreement")
        .contains("none of them were proved by two")
        .doesNotContain("solvers agree");
  }

  @Test
  void agreeingThatNoPlanExistsExitsLikeSolve() throws IOException {
    Files.writeString(folder.resolve("sets.json"), "[{\"dials\": [1, 2]}]");
    Run run = Run.in(folder, "compare", "12", "--sets", "sets.json");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("no plan exists").doesNotContain("DISAGREEMENT");
  }

  @Test
  void aLyingSolverGivesExitOneAndACommandThatShowsItAgain() throws Exception {
    Run survey = withLiar("compare --shape 2 --all --family liar --symbols abc --time-limit 20");
    String rerun = "compare aa bb --family liar --symbols abc --time-limit 20";

    assertThat(survey.code()).isEqualTo(1);
    assertThat(survey.out())
        .contains("liar claims that no plan costs less than 2, but search found one of cost 1")
        .endsWith("  lockstep " + rerun + "\n");

    Run again = withLiar(rerun + " --json");
    assertThat(again.code()).isEqualTo(1);
    assertThat(again.json().get("agree").asBoolean()).isFalse();
    assertThat(again.json().get("rerun").asText()).isEqualTo("lockstep " + rerun);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare|exactly one of",
        "compare 12 --all|exactly one of",
        "compare --random 3|--random needs a shape",
        "compare --shape 3 --random 0|--random is '0'",
        "compare --shape 20 --all|too many to compare all",
        "compare --shape 2 --all --values 0..3|--values needs --no-wrap",
        "compare 123 --shape 3..4|several shapes are for --random",
        "compare --shape 5..3 --random 1|must ascend",
        "compare --shape 2,20 --all --csv|too many to compare all",
        "compare 123 --solver formula,nope|no solver 'nope'",
        "compare 123 --solver formula,|must look like formula,program",
        "compare 123 --solver formula,window|solver window cannot take this lock: it is for",
        "compare --shape 2,30 --random 2 --solver search --csv|search cannot take these locks of shape 30",
        "compare 123 --svg times.png|the picture is SVG",
        "compare 123 --svg nowhere/times.svg|no such folder",
        "compare 123 45|target has 2 dials"
      })
  void badInputGetsOneLine(String command, String cause) {
    Run run = Run.of(command.split(" "));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  /** Runs in a process of its own, so that no other test meets the plug-in. */
  private Run withLiar(String command) throws IOException, InterruptedException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(RotationFamily.class.getName()), LyingFamily.class.getName());
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of("-cp", System.getProperty("java.class.path") + File.pathSeparator + folder));
    words.add(Main.class.getName());
    words.addAll(List.of(command.split(" ")));
    Path err = folder.resolve("err");
    Process process = new ProcessBuilder(words).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out.replace("\r", ""), Files.readString(err));
  }
}
