package dev.lockstep.formats.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonRequestsTest {
  private final RequestDraft draft = new RequestDraft();

  private Request request(String json) {
    JsonRequests.read(json, draft);
    return draft.build();
  }

  @Test
  void everyOptionIsAKey() {
    Request request =
        request(
            """
            {"start": [-1, 2], "target": "3,4", "modulus": null, "family": "arc", "direction": "up",
             "max_width": 1, "solver": "program", "time_limit": "2m", "threads": 3, "seed": -5}
            """);
    assertThat(request.problem())
        .hasToString("2 dials without wrap-around, arc, direction UP, width 1: [-1, 2] to [3, 4]");
    assertThat(request.solver().name()).isEqualTo("program");
    assertThat(request.budget().timeLimit()).hasMinutes(2);
    assertThat(request.budget().threads()).isEqualTo(3);
    assertThat(request.budget().seed()).isEqualTo(-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          {"start": 42, "shape": 4}                                 # [0, 0, 4, 2]
          {"start": [1, 2, 3, 4], "shape": [2, 2]}                  # 2x2 [1, 2, 3, 4]
          {"start": [1.0, 2], "modulus": 3.0}                       # [1, 2]
          {"start": ["l", "O"]}                                     # [11, 14]
          {"start": ["blue", "red"], "symbols": ["red", "blue"]}    # [1, 0]
          {"start": [1, 0], "symbols": "red,blue"}                  # [1, 0]
          {"start": [1, 6], "symbols": "123456"}                    # [0, 5]
          """)
  void readsDials(String json, String dials) {
    assertThat(request(json).problem().start()).hasToString(dials);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          {"strat": "12"}                         # unknown key 'strat'; the nearest known key is 'start'
          {"maxWidth": 2}                         # the nearest known key is 'max_width'
          {"timeout": 2}                          # the nearest known key is 'time_limit'
          {"start": "1", "start": "2"}            # key 'start' is given twice
          {"target": "1"}                         # start is missing
          {"start": "@pom.xml"}                   # dial 1 of start is '@'
          {"start": "1", "sets": "pom.xml"}       # sets is the text 'pom.xml', but must be a list
          {"start": [1, 2.5]}                     # dial 2 of start is '2.5'
          {"start": [[1, 2], [3]]}                # row 2 of start has 1 dial
          {"start": [4294967297]}                 # no dial goes past
          {"start": "1", "modulus": 2.5}          # modulus is '2.5'
          {"start": "1", "sets": [{"dials": [1], "cost": 0}]}  # set 1: cost is 0
          {"start": "1", "sets": [{"dial": [1]}]} # set 1: unknown key 'dial'; the nearest known key is 'dials'
          {"start": "1", "sets": [[1], [2]]}      # set 2: dial 2 is outside this lock
          {"start": "1", "sets": [[]]}            # set 1: a set needs at least one dial
          {"start": "1"                           # broken JSON at column 14: it ends too soon
          {start: 1}                              # broken JSON at column 2
          {"start": "1"} 2                        # more text follows the request
          [1]                                     # the request is a list
          """)
  void refuses(String json, String message) {
    assertThatThrownBy(() -> request(json))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7", "\"a\\\"<b>\"", "1.10", "123456789012345678901234", "{\"a\":[1e3,null]}"})
  void theIdSurvivesAFaultBeforeIt(String id) {
    assertThatThrownBy(() -> request("{\"start\": [[1], [[2]]], \"id\": " + id + "}"))
        .hasMessageContaining("mixes dials and lists");
    assertThat(draft.id()).isEqualTo(id);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> request("{\"id\": " + "[".repeat(100_000)))
        .hasMessage("JSON is nested more than 64 deep");
  }
}
