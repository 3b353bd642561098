package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches as other programs save them. A text under a program's name is that program's output. */
class BatchFormsTest {
  private static Run batch(String input) {
    return Run.withInput(input, "batch", "-", "--json", "--cost-only");
  }

  private static List<String> costs(Run run) {
    return run.out()
        .lines()
        .map(line -> new Run(0, line, "").json().path("cost").asText())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // pandas 1.5: to_csv(index=False), and to_csv(sep="\t")
        "id,\"Locker\nnumber\",start,target\na,1001,4826,\nb,1002,9167,4826.0\n",
        "\tid\t\"Locker\nnumber\"\tstart\ttarget\n0\ta\t1001\t4826\t\n1\tb\t1002\t9167\t4826.0\n",
        "start,target,\"a \"\"b\"\"\r\n\r\nc\"\r\n4826,,x\r\n9167.00,4826,y\r\n",
        "\"Locks at the\nstart, in May\"\nstart,target\n4826,\n9167,4826\n",
        "\"Stray quote\n\"start\",\"target\"\n4826,\n9167,4826\n",
        "\"Stray quote\nstart,target\n4826,\n9167,4826\n",
        // pandas 1.5: to_json(orient="records", indent=1)
        "[\n {\n  \"id\":\"a\",\n  \"start\":4826,\n  \"target\":null\n },\n {\n  \"id\":\"b\",\n  \"start\":9167,\n  \"target\":4826.0\n }\n]",
        "[{\"start\":\"4826\"},{\"start\":9.167E3,\"target\":\"4826\"}]",
        "\n{\n  \"start\": \"4826\"\n}\n{\n\"start\": [\n9,1,6,7],\n\"target\": \"4826\"\n}\n",
        "{\"start\": [4, 8,\n           2, 6]}\n{\"start\": \"9167\", \"target\": \"4826\"}\n"
      })
  void everyFormHoldsTheSameTwoLocks(String text) {
    Run run = batch(text);
    assertThat(costs(run)).containsExactly("12", "6");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aHeaderOfTwoLinesKeepsItsNamesAndTheLineNumbers() {
    // R 4: write.csv2
    String saved = "\"\";\"a\nb\";\"start\";\"target\";\"max width\"\n\"1\";1;4826;0;2\n";
    Run run = Run.withInput(saved, "batch", "-");
    assertThat(run.out()).contains(";\"a\nb\";start;target;max_width;status;");
    assertThat(run.err()).contains("line 3: target has 1 dials");
    assertThat(costs(batch("start,target,\"Max\nwidth\"\n11,,1\n"))).containsExactly("2");
  }

  @ParameterizedTest
  @CsvSource({
    "mod,modulus",
    "N,modulus",
    "Modulus (N),modulus",
    "width,max_width",
    "max.width,max_width",
    "maxWidth,max_width",
    "wrap,no_wrap",
    "dir,direction",
    "timeout,time_limit",
    "symbol,symbols"
  })
  void aColumnNamedNearlyLikeAnOptionIsCarriedWithAWarning(String column, String option) {
    Run run = batch("start,target," + column + "\n2,0,3\n");
    assertThat(costs(run)).containsExactly("2");
    assertThat(run.json().get("columns").get(column).asText()).isEqualTo("3");
    assertThat(run.err()).hasLineCount(1).contains("did you mean " + option + "?");
    assertThat(batch("start,target," + column + "," + option + "\n2,0,3,\n").err()).isEmpty();
  }

  @Test
  void ordinaryColumnsDrawNoWarning() {
    assertThat(batch("start,target,name,time,note,no,owner,status,size\n2,0\n").err()).isEmpty();
  }

  @Test
  void aMissingValueIsWarnedOfOnce() {
    // R 4: write.csv of the text "NA", then of two missing values
    Run run =
        batch("\"\",\"start\",\"target\"\n\"1\",\"ab\",\"NA\"\n\"2\",\"ab\",NA\n\"3\",\"cd\",NA\n");
    assertThat(costs(run)).hasSize(3).startsWith("13", "13");
    assertThat(run.err())
        .hasLineCount(2)
        .containsSubsequence(
            "line 2: took", "A to Z", "line 3: target", "R writes a missing value");
    assertThat(batch("start,target\nabc,NaN\n").err()).contains("pandas writes a missing value");
    assertThat(batch("start,target,note\n1,0,NA\n").json().at("/columns/note").asText())
        .isEqualTo("NA");
  }

  @Test
  void numbersWrittenAsFloatsAreWhole() {
    // pandas 1.5, then R 4
    String gaps = "start,target,shape,max_width,symbols\n42,9167.0,4.0,,\n11,,,1.0,\n";
    String cost = Run.of("solve", "0042", "9167", "--cost-only").out().strip();
    assertThat(costs(batch(gaps))).containsExactly(cost, "2");
    assertThat(costs(batch("\"start\",\"target\",\"modulus\"\n\"1,999999\",\"\",1e+06\n")))
        .containsExactly("2");
    String json =
        """
        {"start": [9999999], "modulus": 1.0E7}
        {"start": [1.0E7], "modulus": null}
        {"start": -1.0E7, "modulus": null}
        {"start": [1], "sets": [{"dials": [1e0], "cost": 1.0E7}]}
        {"start": 4826.0, "modulus": 10000}
        """;
    assertThat(costs(batch(json))).containsExactly("1", "10000000", "10000000", "10000000", "4826");
  }

  @Test
  void aFloatThatMayHaveLostDigitsIsRefused() {
    assertThat(costs(batch("start,target\n9007199254740992.0,\n4.826,\n7.000,\n4826.5,\n")))
        .containsExactly("", "", "", "");
    assertThat(costs(batch("start,target,modulus\n[1],,1.23E+08\n"))).containsExactly("");
    String json =
        """
        {"start": 1.2345678901234567E19}
        {"start": [1], "modulus": 1e999999999}
        {"start": [1e-1]}
        """;
    assertThat(costs(batch(json))).containsExactly("", "", "");
  }

  @Test
  void inAListABadRequestCostsItselfAndBrokenJsonTheRest() {
    Run run =
        batch(
            """
            [{"start": "1", "sets": [[1], {"x": []}], "id": 1},
             [2],
             {"start": "3"},
             {"start": "4" "id": 4},
             {"start": "5"}]
            """);
    assertThat(costs(run)).containsExactly("", "", "3", "");
    assertThat(run.out())
        .containsSubsequence(
            "{\"id\":1,", "line 2: a request must be", "line 4: broken JSON", "rest of the file");
    assertThat(run.code()).isEqualTo(2);
    assertThat(costs(batch("[{\"start\": \"3\"}"))).containsExactly("3", "");
    assertThat(batch("[ ]\n")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aFirstLineCutShortDoesNotSwallowTheNext() {
    assertThat(costs(batch("{\"start\": [1,\n{\"start\": \"3\"}\n"))).containsExactly("", "3");
    assertThat(costs(batch("{\n{\"start\": \"3\"}\n"))).containsExactly("", "3");
  }

  @Test
  void anIdKeepsALoneSurrogate() {
    Run run =
        batch("{\"id\": [\"a\\ud800b\", {\"k\": \"\\udc00\\ud83d\\udd12\"}], \"start\": \"1\"}");
    assertThat(run.out()).startsWith("{\"id\":[\"a\\ud800b\",{\"k\":\"\\udc00🔒\"}],");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          {"dials": [1], "dials": [2]}          # set 1: key 'dials' is given twice
          {"dials": [1], "cost": 1, "cost": 2}  # set 1: key 'cost' is given twice
          {"from": 1, "to": 1, "to": 2}         # set 1: key 'to' is given twice
          {"dials": [0, 1]}                     # dials count from 1
          {"from": 0, "to": 1}                  # dials count from 1
          """)
  void aDoubtfulSetIsRefused(String set, String message) {
    assertThat(batch("{\"start\": \"11\", \"sets\": [" + set + "]}").err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"from\": 1, \"to\": 1, \"turns\": 5, \"turns\": -1}]",
        "{\"cost\": 5, \"cost\": 1, \"moves\": [{\"from\": 1, \"to\": 1, \"turns\": -1}]}"
      })
  void aKeyTwiceInAPlanIsRefused(String plan) {
    Run run = Run.withInput(plan, "verify", "1", "--plan", "-");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("is given twice");
  }

  @ParameterizedTest
  @CsvSource({
    "gap,--gap",
    "Gap (%),--gap",
    "stamp,--stamp",
    "edges,--edges",
    "cost_only,--cost-only"
  })
  void aColumnNamedLikeAFlagIsCopiedWithAWarning(String column, String flag) {
    Run run = Run.withInput("start,target," + column + "\n12,00,50\n", "batch", "-");

    assertThat(run.out()).contains("12,'00,50,optimal,2");
    assertThat(run.err()).contains("'" + column + "' is only carried through", "pass " + flag);
  }
}
