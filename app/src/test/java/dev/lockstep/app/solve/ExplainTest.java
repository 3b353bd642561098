package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.cli.Run;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader needs in order to follow a plan and its explanation by hand. */
class ExplainTest {
  private static String explained(String lock) {
    return Run.of(("solve --explain --cost-only " + lock).split(" ")).out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9167 4826",
        "9167 4826 --family arc",
        "9167 --direction up",
        "3,-1,4 --no-wrap",
        "314/592/535",
        "3/1/4",
        "31/59 --family anchored",
        "31415926535897 --max-width 9",
        "31415926535897 --max-steps any"
      })
  void aTermIsDefinedWhereItFirstAppears(String lock) {
    String text = explained(lock);
    assertThat(text).containsAnyOf("jump", "corner");
    for (String term : List.of("jump", "corner", "difference", "lift")) {
      // The far corner of a box is an ordinary word.
      int first = text.replace("far corner", "far xxxxxx").indexOf(term);
      if (first >= 0) {
        assertThat(text.substring(first)).startsWith(term + " is ");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9167 4826 --family arc | an amount of 6 here is worth the lesser of 6 × 7 and 4 × 3, which is 12.
          9167 4826 --family arc | one jump up and one down, and collects at most 7 + 3 = 10.
          314/592/535            | 2 corners up and 2 down, and collects at most 2 × 1 + 2 × 1 = 4.
          3,-1,4 --no-wrap       | an amount of 4 here is worth 4 × 1 = 4.
          9167 --direction up    | collects at least 18 + 72 = 90. Every legal rotation was checked
          """)
  void theSumsAreWorkedOut(String lock, String sum) {
    assertThat(explained(lock)).contains(sum);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9167 --max-width 1",
        "1130 0433 --modulus 5 --max-width 1 --family torus --direction down",
        "31415926535897 --max-width 2 --solver sweep",
        "1,2,3/1,2,3 --no-wrap --max-width 1"
      })
  void aPlanTurnsEachSetInOneMove(String lock) {
    List<String> sets = new ArrayList<>();
    for (JsonNode move : Run.of(("solve --json " + lock).split(" ")).json().get("moves")) {
      sets.add(move.get("from") + " " + move.get("to"));
    }
    assertThat(sets).isNotEmpty().doesNotHaveDuplicates();
  }
}
