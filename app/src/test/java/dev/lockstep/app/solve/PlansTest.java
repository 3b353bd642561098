package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.app.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Asking for the cheapest plans, and reading them back. */
class PlansTest {
  private static JsonNode answer(String plans) {
    return Run.of("solve", "9167", "4826", "--plans", plans, "--json").json();
  }

  private static Run verify(JsonNode answer) {
    return Run.withInput(answer.toString(), "verify", "9167", "4826", "--plan", "-");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, false", "2, 2, false", "3, 3, true", "4, 3, true"})
  void theListIsAllOnlyIfNoPlanIsLeftOut(String most, int listed, boolean all) {
    JsonNode answer = answer(most);
    assertThat(answer.get("plans")).hasSize(listed);
    assertThat(answer.get("plans").get(0)).isEqualTo(answer.get("moves"));
    assertThat(answer.get("all_plans").asBoolean()).isEqualTo(all);
    assertThat(answer.has("note")).isEqualTo(!all);
  }

  @Test
  void theTableHasEachPlan() {
    assertThat(Run.of("solve", "9167", "4826", "--plans", "2").out())
        .startsWith("6 rotations (optimal)\nat least 2 cheapest plans\n\nplan 1\n")
        .contains("\nplan 2\n")
        .doesNotContain("plan 3");
  }

  @Test
  void aBatchCountsThemForEachRequestThatAsks() {
    String lightsOut =
        "{\"start\": \"11111/11111/11111/11111/11111\", \"modulus\": 2, \"stamps\": [\"010/111/010\"], \"plans\": 9}";
    assertThat(
            Run.withInput(lightsOut + "\n{\"start\": \"12\"}\n", "batch", "-", "--cost-only").out())
        .contains("\"plan_count\":4,\"all_plans\":true}\n")
        .containsOnlyOnce("all_plans");
    assertThat(Run.withInput("start\n6284\n", "batch", "-", "--plans", "500", "--cost-only").out())
        .contains("\"plan_count\":190,\"all_plans\":true");
  }

  @Test
  void anUnprovedCostIsNoted() {
    JsonNode answer =
        Run.of(
                "solve",
                "068075/849704/076456",
                "--family",
                "convex",
                "--gap",
                "99",
                "--plans",
                "5",
                "--json")
            .json();
    assertThat(answer.get("plans")).containsExactly(answer.get("moves"));
    assertThat(answer.get("all_plans").asBoolean()).isFalse();
    assertThat(answer.get("note").asText()).contains("not proved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "many", "2.5"})
  void aBadNumberIsRefusedByName(String plans) {
    assertThat(Run.of("solve", "12", "--plans", plans).err()).contains("plans is", plans);
  }

  @Test
  void verifyReplaysEachPlanAndFindsRepeats() {
    JsonNode answer = answer("3");
    assertThat(verify(answer).out()).startsWith("valid").contains("3 listed plans checked");

    JsonNode wrong = answer.deepCopy();
    ((ObjectNode) wrong.get("plans").get(2).get(0)).put("turns", 4);
    assertThat(verify(wrong).out()).startsWith("wrong: plan 3: ");

    ArrayNode reordered = answer.get("plans").get(1).deepCopy();
    reordered.add(reordered.remove(0));
    ((ArrayNode) answer.get("plans")).add(reordered);
    assertThat(verify(answer).out()).startsWith("wrong: plan 4 is the same as plan 2");
  }

  @Test
  void anAnswerWithPlansCanBeResumedAndCarriesItsCertificate() {
    String saved = Run.of("solve", "9167", "4826", "--plans", "2", "--certificate").out();
    assertThat(Run.withInput(saved, "verify", "--plan", "-").out())
        .contains("2 listed plans checked", "optimal, checked");
    assertThat(
            Run.withInput(saved, "solve", "9167", "4826", "--resume", "-", "--plans", "9", "--json")
                .json()
                .get("plans"))
        .hasSize(3);
  }
}
