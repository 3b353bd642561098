package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ObjectArrays;
import dev.lockstep.app.cli.Run;
import dev.lockstep.formats.Answer;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Requests;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The log, the gap, resuming, and the note that says why a solve ended. */
class SteeringTest {
  private static final String GRID = "068075/849704/076456/113896/654331/293999";

  @TempDir Path folder;

  private static Run solve(String input, String... flags) {
    return Run.withInput(
        input, ObjectArrays.concat(new String[] {"solve", GRID}, flags, String.class));
  }

  @Test
  void theLogImprovesAtEachEntryAndEndsWithTheAnswer() {
    Run run = solve("", "--gap", "20", "--log", "--json");
    assertThat(run.err()).isEmpty();
    long cost = Long.MAX_VALUE;
    long bound = 0;
    for (JsonNode entry : run.json().get("log")) {
      long gap = cost - bound;
      assertThat(entry.get("cost").asLong(cost)).isLessThanOrEqualTo(cost);
      assertThat(entry.get("lower_bound").asLong()).isGreaterThanOrEqualTo(bound);
      cost = entry.get("cost").asLong(cost);
      bound = entry.get("lower_bound").asLong();
      assertThat(cost - bound).isLessThan(gap);
      assertThat(run.json().get("times").has(entry.get("method").asText())).isTrue();
    }
    assertThat(cost).isEqualTo(run.json().get("cost").asLong());
    assertThat(bound).isEqualTo(run.json().get("lower_bound").asLong());
    assertThat(cost - bound).isLessThanOrEqualTo(cost / 5);
  }

  @Test
  void besideATableTheLogGoesToStandardError() {
    Run run = Run.of("solve", "9167", "4826", "--log");
    assertThat(run.out()).isEqualTo(Run.of("solve", "9167", "4826").out());
    assertThat(run.err()).containsPattern("s +formula +cost 6 +bound 6\ntime: .*formula \\d");
  }

  @Test
  void aSolveThatEndsEarlySaysWhyInEveryForm() {
    String why = "within the gap of 100%.";
    JsonNode answer = solve("", "--gap", "100", "--json").json();
    assertThat(answer.get("status").asText()).isEqualTo("feasible");
    assertThat(answer.get("note").asText()).endsWith(why);
    assertThat(solve("", "--gap", "100%").err()).contains(why);
    assertThat(solve("", "--gap", "100", "--cost-only").err()).contains(why);
    String request = "{\"start\": \"" + GRID + "\", \"gap\": 100}";
    assertThat(Run.withInput(request, "batch", "-").json().get("note").asText()).endsWith(why);
    assertThat(Answer.to(Requests.fromJson(request)).note().orElseThrow()).endsWith(why);
    assertThat(Run.withInput("start\n" + GRID, "batch", "-", "--gap", "100", "--log").err())
        .containsPattern("line 2: time: .*\n.*line 2: The search stopped");
    assertThat(solve("", "--solver", "sweep", "--direction", "up").err())
        .contains("sweep has nothing more to try");
  }

  @Test
  void oneNoteHoldsEverySentence() {
    Run run = solve("", "--gap", "100", "--max-steps", "3", "--certificate");
    assertThat(run.out()).containsOnlyOnce("\"note\"");
    assertThat(run.json().get("note").asText()).contains("gap of 100%. No certificate");
  }

  @Test
  void theAnswerNamesTheSolverThatWasAskedFor() {
    Run run = solve("", "--direction", "up", "--solver", "anneal", "--json", "--time-limit", "2");
    assertThat(run.json().get("solver").asText()).isEqualTo("anneal");
  }

  @Test
  void columnsOfTheseNamesAreCarriedThrough() {
    Run run = Run.withInput("start,target,log,gap,resume\n1,0,a,b,c\n", "batch", "-");
    assertThat(run.out()).contains("1,0,a,b,c,optimal,1");
    assertThat(run.err()).contains("pass --log", "pass --gap", "pass --resume");
  }

  @Test
  void resumingKeepsThePlanAndOnlyACertifiedBound() {
    Run saved = solve("", "--gap", "12", "--certificate");
    JsonNode fresh = solve("", "--time-limit", "0", "--json").json();
    JsonNode resumed = solve(saved.out(), "--time-limit", "0", "--json", "--resume", "-").json();
    assertThat(resumed.get("cost").asLong())
        .isEqualTo(saved.json().get("cost").asLong())
        .isLessThan(fresh.get("cost").asLong());
    assertThat(resumed.get("lower_bound").asLong())
        .isGreaterThanOrEqualTo(saved.json().at("/certificate/bound").asLong());

    ObjectNode boast = fresh.deepCopy();
    boast.put("status", "optimal").set("lower_bound", fresh.get("cost"));
    Request request = Requests.fromJson("{\"start\": \"" + GRID + "\", \"time_limit\": 0}");
    assertThat(Requests.resuming(request, new StringReader(boast.toString())).solve().lowerBound())
        .isEqualTo(fresh.get("lower_bound").asLong());
  }

  @Test
  void aFalseCertificateIsBadInput() {
    ObjectNode saved = (ObjectNode) Run.of("solve", "9167", "--certificate").json();
    saved.withObjectProperty("certificate").put("bound", 99);
    Run run = Run.withInput(saved.toString(), "solve", "9167", "--resume", "-");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("standard input: the certificate is false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'resume': {'status': 'unknown', 'lower_bound': 9}   | 0 | "cost":1,
          'resume': [{'from': 1, 'to': 2, 'turns': 9}]        | 0 | "cost":1,
          'resume': {'moves': []}                             | 2 | resume: the plan is wrong
          'resume': [{'from': 1, 'to': 3, 'turns': 1}]        | 2 | wrong for this lock: move 1
          'resume': 'answer.json'                             | 2 | resume: the answer is the text
          'gap': 101                                          | 2 | gap is '101', but must be 0 to 100
          'gap': -1                                           | 2 | gap is '-1'
          'log': true                                         | 0 | "method":"formula"
          """)
  void aRequestSteersItsOwnSolve(String key, int code, String said) {
    Run run = Run.withInput(("{" + key + ", 'start': '11'}").replace('\'', '"'), "batch", "-");
    assertThat(run.out()).contains(said);
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void eachRequestOfABatchResumesItsOwnAnswer() throws IOException {
    String first = "{\"start\": \"12\"}\n{\"start\": \"?\"}\n{\"start\": \"345\"}\n";
    Files.writeString(folder.resolve("old.jsonl"), Run.withInput(first, "batch", "-").out());
    Files.writeString(folder.resolve("locks.jsonl"), first + "{\"start\": \"6\"}\n");
    Run run = Run.in(folder, "batch", "locks.jsonl", "--resume", "old.jsonl", "--log");
    assertThat(run.out().lines().map(line -> line.contains("\"method\":\"resume\"")))
        .containsExactly(true, false, true, false);
    assertThat(run.err()).contains("1 of 4 requests failed");
  }
}
