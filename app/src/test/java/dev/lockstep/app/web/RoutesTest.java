package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.app.web.Client.Reply;
import dev.lockstep.core.Families;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Requests;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
  private static final Client client = new Client(Caps.STANDARD);

  @AfterAll
  static void stop() {
    client.close();
  }

  @Test
  void solveAnswersAsABatchDoes() {
    Reply reply = client.post("api/solve", "{'id':7,'start':[9,1,6,7],'target':'9166'}");
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.body().replace('"', '\''))
        .isEqualTo(
            "{'id':7,'status':'optimal','cost':1,'lower_bound':1,'solver':'formula',"
                + "'moves':[{'from':[4],'to':[4],'turns':-1}]}\n");
  }

  @Test
  void everyRouteTakesFacesGearsAndLongRotations() {
    String lock =
        "{'faces':['AB',['sun','moon','star']],'start':['B','moon'],'max_steps':2,'sets':[{'name':'<b>','dials':[2,1],'steps':[-1,1],'cost':4}]}";
    Reply read = client.post("api/lock", lock);
    assertThat(read.json().get("moduli")).hasToString("[2,3]");
    assertThat(read.json().get("faces")).hasToString("[[\"A\",\"B\"],[\"sun\",\"moon\",\"star\"]]");
    assertThat(read.text("target_text")).isEqualTo("A,sun");
    assertThat(client.post("api/lock?turn=2,1&steps=-1,1", lock).text("turn_cost")).isEqualTo("4");
    assertThat(client.post("api/lock?turn=1,2", lock).json().get("turn_cost").isNull()).isTrue();
    assertThat(client.post("api/lock?shape=2", lock).text("start_text")).isEqualTo("A,sun");
    assertThat(client.post("api/lock?draw=hardest", lock).text("note")).startsWith("This costs 8,");
    assertThat(client.post("api/lock?draw=scramble", lock).status()).isEqualTo(200);
    assertThat(client.post("api/lock?draw=random", lock).status()).isEqualTo(200);
    assertThat(client.post("api/compare", lock).text("confirmed")).isEqualTo("true");
    Reply solved = client.post("api/solve?details=true", lock);
    assertThat(solved.json().at("/moves/0/name").asText()).isEqualTo("<b>");
    assertThat(solved.text("svg")).contains("&lt;b&gt;", ">moon<").doesNotContain("<b>");
  }

  @Test
  void detailsAddTheExplanationAndThePicture() {
    Reply reply = client.post("api/solve?details=true", "{'start':'9167','target':'4826'}");
    assertThat(reply.text("svg")).startsWith("<svg").contains("6 rotations (optimal)");
    assertThat(reply.json().get("explanation")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          api/solve           | {'start':'123','target':'12'}       | target has 2 dials
          api/solve           | {'start':'123'                      | broken JSON
          api/solve           | ``                                  | the request is empty
          api/solve           | {'start':'1','modulos':3}           | nearest known key
          api/solve?colour=1  | {'start':'1'}                       | unknown option
          api/compare         | {'start':'1','family':'spiral'}     | unknown family
          api/lock?draw=easy  | {'start':'1'}                       | scramble, random or hardest
          api/lock?turn=1,5   | {'start':'1234'}                    | from 1 to 4
          api/lock?shape=3y3  | {}                                  | must look like
          api/lock?draw=hardest | {'start':[1],'modulus':null}      | no combination is the hardest
          """)
  void badInputGets400WithTheMessage(String path, String body, String message) {
    Reply reply = client.post(path, body);
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text("status")).isEqualTo("error");
    assertThat(reply.text("message")).contains(message);
  }

  @Test
  void anErrorKeepsItsIdAsText() {
    Reply reply = client.post("api/solve", "{'id':'<b>é</b>','start':'1','target':'12'}");
    assertThat(reply.text("id")).isEqualTo("<b>é</b>");
    assertThat(reply.response().headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
  }

  @Test
  void aWrongAddressOrMethodIsToldApart() {
    assertThat(client.send(client.to("api/solve")).status()).isEqualTo(405);
    assertThat(client.post("api/open", "{}").status()).isEqualTo(404);
  }

  @Test
  void everyFamilyOnTheClassPathIsOffered() {
    JsonNode families = client.send(client.to("api/families")).json().get("families");
    assertThat(families.findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(
            Families.all().stream().map(RotationFamily::name).toList());
    assertThat(families)
        .filteredOn(family -> family.get("takes_sets").asBoolean())
        .extracting(family -> family.get("name").asText())
        .containsExactly("custom");
  }

  @Test
  void compareRunsEverySolver() {
    JsonNode reply = client.post("api/compare", "{'start':'9167','target':'4826'}").json();
    assertThat(reply.get("runs").findValuesAsText("name")).contains("formula", "program", "search");
    assertThat(reply.get("runs").findValuesAsText("cost")).containsOnly("6");
    assertThat(reply.get("confirmed").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'start':'0000'                                  | 3,2     | 1
          'start':'0000'                                  | 1,3     | null
          'start':'0000'                                  | 4,1     | null
          'start':'0000','max_width':2                    | 1,2,3   | null
          'start':'0000','family':'arc'                   | 4,1     | 1
          'start':'0000','family':'arc','max_width':2     | 4,1     | 1
          'start':'0000','family':'arc'                   | 1,2,3,4 | 1
          'start':'0000','family':'arc'                   | 1,3     | null
          'start':'000/000/000'                           | 2,3,5,6 | 1
          'start':'000/000/000'                           | 1,2,4   | null
          'start':'000/000/000','family':'convex'         | 1,2,4   | 1
          'start':'000/000/000','family':'torus'          | 1,3,7,9 | 1
          'start':'000/000/000','family':'anchored'       | 5       | null
          'start':'000','sets':[{'dials':[[1],[3]],'cost':4}] | 1,3 | 4
          """)
  void theFamilyGivesTheCostOfATurn(String lock, String dials, String cost) {
    assertThat(client.post("api/lock?turn=" + dials, "{" + lock + "}").text("turn_cost"))
        .isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'start':'0000'                              | 1,3   | not next to each other
          'start':'0000','max_width':2                | 1,4   | not next to each other
          'start':'0000','family':'arc','max_width':2 | 4,1,2 | 3 dials wide
          'start':'000','sets':[[1,3]]                | 1,2   | no set in the list
          'start':'000','sets':[[1,3]],'max_width':2  | 1,3   | 3 dials wide
          'start':'000','sets':[[1,3]]        | 1,3&steps=1,2 | by these steps
          """)
  void anIllegalTurnIsExplained(String lock, String dials, String words) {
    assertThat(client.post("api/lock?turn=" + dials, "{" + lock + "}").text("turn_objection"))
        .contains(words);
  }

  @Test
  void ownSetsAndMovesCarryTheirNamesAndCosts() {
    String lock =
        "{'start':'120','max_width':2,'sets':[[3,2],[1,3],{'name':'gear','dials':[2,1],'steps':[2,1],'cost':3}]}";
    assertThat(client.post("api/lock", lock).json().get("sets").toString().replace('"', '\''))
        .isEqualTo(
            "[{'dials':[2,3],'label':'dials 2-3','cost':1,'price':1},"
                + "{'dials':[1,2],'steps':[1,2],'label':'gear','cost':3,'price':3}]");
    assertThat(client.post("api/solve?details=true", lock).json().get("captions"))
        .hasToString("[{\"label\":\"gear\",\"cost\":3,\"price\":3}]");
  }

  @Test
  void aJobTellsItsLatestSolutionWhileItRuns() {
    Jobs jobs = new Jobs(Caps.STANDARD);
    jobs.run(
        "a",
        () -> false,
        onProgress -> {
          assertThat(jobs.best("a")).isEmpty();
          for (String start : List.of("5", "3")) {
            Request request = Requests.read(start, "0");
            Jobs.Best best = new Jobs.Best(request, request.solve());
            onProgress.accept(best);
            assertThat(jobs.best("a")).containsSame(best);
          }
          return "";
        });
    assertThatThrownBy(() -> jobs.best("a")).isInstanceOf(Refusal.class);
  }

  @Test
  void theHardestStartIsMeasuredFromTheTarget() {
    // With four dials of ten symbols only the differences 4826 and 6284 need 12 rotations.
    Reply reply = client.post("api/lock?draw=hardest", "{'start':'0000','target':'1111'}");
    assertThat(reply.text("start_text")).isIn("7395", "5937");
    assertThat(reply.text("note")).contains("12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'target':'12345','direction':'up'",
        "'target':'12345','direction':'down','max_width':2",
        "'target':[1,2,3,4,5],'modulus':null,'direction':'up'",
        "'target':'12345','sets':[{'dials':[[1],[3]]},{'dials':[[2],[3]]}]"
      })
  void aScrambleOfSevenRotationsCostsSevenAtMost(String lock) {
    Reply drawn = client.post("api/lock?draw=scramble", "{'start':[0,0,0,0,0]," + lock + "}");
    assertThat(drawn.text("note")).contains("7 random rotations");
    Reply answer =
        client.post("api/solve", "{'start':" + drawn.json().get("start") + "," + lock + "}");
    assertThat(answer.json().get("cost").asInt()).isBetween(1, 7);
  }

  @Test
  void aFamilyTooLargeToListCanBeScrambled() {
    String lock = "{'family':'convex','start':'" + "000000000/".repeat(8) + "000000000'}";
    assertThat(client.post("api/lock?draw=scramble", lock).text("start_text"))
        .containsPattern("[1-9]");
  }

  @Test
  void theSeedFixesARandomDraw() {
    String lock = "{'start':'000000000000','seed':%s}";
    String first = client.post("api/lock?draw=random", lock.formatted(1)).body();
    assertThat(client.post("api/lock?draw=random", lock.formatted(1)).body()).isEqualTo(first);
    assertThat(client.post("api/lock?draw=random", lock.formatted(2)).body()).isNotEqualTo(first);
  }
}
