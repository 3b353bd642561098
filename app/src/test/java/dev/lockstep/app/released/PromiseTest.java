package dev.lockstep.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison lets additions and improvements through, and nothing else. */
class PromiseTest {
  private final Promise promise = new Promise(Set.of("moves", "explanation", "times"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | {"cost":6}                          | {"new":1,"cost":6}
          false | {"cost":6}                          | {"price":6}
          false | {"cost":6}                          | {"cost":5}
          false | {"cost":6}                          | {"cost":"6"}
          false | {"cost":6}                          | ''
          false | {"modulus":null}                    | {}
          true  | {"mean":3.0000000000000004}         | {"mean":3}
          false | {"mean":3.0}                        | {"mean":3.001}
          false | {"shape":[2,3]}                     | {"shape":[3,2]}
          true  | {"solvers":["a","b"]}               | {"solvers":["b","c","a"]}
          false | {"solvers":["a","b"]}               | {"solvers":["a","c"]}
          false | {"solvers":[{"solver":"a"}]}        | {"solvers":[{"solver":"b"}]}
          true  | {"message":"a"}                     | {"message":"b"}
          false | {"message":"a"}                     | {"message":""}
          true  | {"note":"a"}                        | {"lower_bound":2,"certificate":{"bound":2}}
          false | {"note":"a"}                        | {"lower_bound":2,"certificate":{"bound":1}}
          false | {"note":"a"}                        | {}
          true  | {"explanation":[{"text":"a"}]}      | {"explanation":[{"text":"b"},{"text":"c"}]}
          false | {"explanation":[{"text":"a"}]}      | {"explanation":[{"words":"a"}]}
          true  | {"moves":[{"dials":[],"turns":1}]}  | {"moves":[{"from":[],"to":[],"turns":2}]}
          false | {"moves":[{"dials":[],"turns":1}]}  | {"moves":[{"dials":[],"steps":1}]}
          true  | {"moves":[{"hull":[],"turns":1}]}   | {"moves":[{"hull":[],"turns":2}]}
          false | {"moves":[{"dials":[],"turns":1}]}  | {"moves":[{"hull":[],"turns":1}]}
          true  | {"times":{"a":0.1}}                 | {"times":{"b":0.2}}
          false | {"times":{"a":0.1}}                 | {"times":{"a":"0.1"}}
          false | {"times":{"a":0.1}}                 | {"times":{}}
          """)
  void keysAndValuesStay(boolean kept, String saved, String today) throws IOException {
    assertThat(promise.breaches(saved, today).isEmpty()).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource({
    "true, feasible, 9, 5",
    "true, feasible, 8, 6",
    "true, optimal, 7, 7",
    "false, feasible, 10, 5",
    "false, optimal, 4, 4",
    "false, optimal, 9, 5"
  })
  void anUnprovedPlanMayOnlyImprove(boolean kept, String status, int cost, int bound)
      throws IOException {
    String answer = "{\"status\":\"%s\",\"cost\":%s,\"lower_bound\":%s}";
    assertThat(
            promise
                .breaches(answer.formatted("feasible", 9, 5), answer.formatted(status, cost, bound))
                .isEmpty())
        .isEqualTo(kept);
  }

  @Test
  void aProofNeedsNoNoteOnWhyTheSearchEnded() throws IOException {
    String saved = "{\"status\":\"feasible\",\"cost\":9,\"lower_bound\":5,\"note\":\"a\"}";
    assertThat(promise.breaches(saved, "{\"status\":\"optimal\",\"cost\":7,\"lower_bound\":7}"))
        .isEmpty();
  }

  @Test
  void freeRowsMayBeAddedButNotLost() throws IOException {
    Promise rows = new Promise(Set.of("rows"));
    String saved = "solver,cost\na,6\n";
    assertThat(rows.breachesInCsv(saved, "solver,cost\nb,7\na,6\n")).isEmpty();
    assertThat(rows.breachesInCsv(saved, "solver,cost\nb,6\n")).isNotEmpty();
    assertThat(promise.breachesInCsv(saved, "solver,cost\na,6\nb,7\n")).isNotEmpty();
  }

  @Test
  void columnsKeepTheirPlaces() throws IOException {
    assertThat(promise.breachesInCsv("id,cost\na,6\n", "id,cost,new\na,6,1\n")).isEmpty();
    assertThat(promise.breachesInCsv("id,cost\na,6\n", "id,new,cost\na,1,6\n")).isNotEmpty();
    assertThat(promise.breachesInCsv("id,cost\na,6\n", "id,cost\na,7\n")).isNotEmpty();
  }
}
