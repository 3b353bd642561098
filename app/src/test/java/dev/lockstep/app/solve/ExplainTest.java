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
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9167 4826                 | jumps 5 2 -1 3 -9 Opening
          9167 4826                 | positive 5 3 2 negative -9 -1 saved 4 0 Nothing saves more
          4992 --family arc         | jumps -2 -5 0 7 Opening
          3,-1,4 --no-wrap          | clearing the positive jumps step by step takes 8 rotations.
          000/050/000               | Dial (2,2) is 5 steps from its target
          0000/3030/0000            | Look at row 2 alone.
          0000/3030/0000 --family convex | Look at row 2 alone.
          101/010/101 --modulus 2   | Without signs they add up to 12 steps
          1,1,1,1 --no-wrap --max-width 2 | this sum must grow by 2.
          """)
  void theSimplestArgumentIsWorkedOut(String lock, String words) {
    assertThat(explained(lock)).contains(words);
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
