package dev.lockstep.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Problem;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class AnswerTest {
  private static final Answer CLASSIC = Answer.to(Requests.read("9167", "4826"));

  @Test
  void theTableShowsWhatTheLockShowsInItsOwnFaces() {
    assertThat(Answer.to(Requests.read("abc", "acd")).toTable().lines())
        .containsExactly(
            "1 rotation (optimal)", "", "                a b c", "dials 2-3   +1  a c d");
  }

  @Test
  void aGridMoveIsNamedByRowsAndColumns() {
    Problem grid = Requests.read("000/000", "011/011").problem();
    assertThat(Answer.of(grid, grid.solve()).toTable())
        .contains("rows 1-2 x columns 2-3   +1  011/011");
  }

  @Test
  void jsonRepeatsTheIdAndHoldsWhatIsAskedFor() {
    Answer answer = Answer.to(Requests.fromJson("{\"id\": \"shed\", \"start\": \"0110\"}"));
    String summary =
        "{\"id\":\"shed\",\"status\":\"optimal\",\"cost\":1,\"lower_bound\":1,\"solver\":\"formula\"";

    assertThat(answer.withoutMoves().toJson()).isEqualTo(summary + "}");
    assertThat(answer.withExplanation().withPicture().toJson())
        .containsSubsequence("\"moves\":", "\"explanation\":[", "\"svg\":\"<");
    assertThat(answer.toJson())
        .isEqualTo(summary + ",\"moves\":[{\"from\":[2],\"to\":[3],\"turns\":-1}]}");
  }

  @Test
  void aScreenGetsColourAndNoEndlessPlan() {
    Answer answer = Answer.to(Requests.read("01".repeat(60), "0".repeat(120)));
    StringWriter screen = new StringWriter();
    answer.printTable(new PrintWriter(screen), new Display(80, true, true));

    assertThat(screen.toString()).contains("\033[1m60 rotations", "30 more moves");
    assertThat(answer.toTable()).hasLineCount(62).doesNotContain("\033");
  }

  @Test
  void everyFormHasTheSameHeadline() {
    assertThat(CLASSIC).hasToString("6 rotations (optimal)");
    assertThat(CLASSIC.withoutMoves().toTable().lines()).containsExactly("6 rotations (optimal)");
    assertThat(CLASSIC.toSvg()).contains("<svg", "6 rotations (optimal)");
  }

  @Test
  void thePlanOfAnotherLockIsRefused() {
    Problem other = Requests.read("9167", "4827").problem();
    assertThatThrownBy(() -> Answer.of(other, CLASSIC.solution()))
        .isInstanceOf(InvalidPlanException.class);
  }
}
