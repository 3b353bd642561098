package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @ParameterizedTest
  @CsvSource({"9167,interval", "9167,arc", "12/34,rectangle", "12/34,torus", "12/34,convex"})
  void acceptsWhatSolvePrints(String start, String family) {
    Run solved = Run.of("solve", start, "--family", family, "--json");
    Run run =
        Run.withInput(solved.out(), "verify", start, "--family", family, "--plan", "-", "--json");
    assertThat(run.code()).isZero();
    assertThat(run.json().get("valid").asBoolean()).isTrue();
    assertThat(run.json().get("cost")).isEqualTo(solved.json().get("cost"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          [{"from": 1, "to": 2, "turns": -1}]                       # 0 # opens after 1 move, at cost 1
          {"cost": 1.0, "moves": [{"from": 1.0, "to": [2.0], "turns": -1.0}]}  # 0 # at cost 1
          [{"from": 1, "to": 1, "turns": -1}]                       # 1 # leave dial 2 at 1
          [{"from": 1, "to": 4, "turns": -1}]                       # 1 # move 1: dial 4 is outside
          [{"from": 0, "to": 2, "turns": -1}]                       # 1 # move 1: dial 0 is outside
          [{"from": 3, "to": 1, "turns": -1}]                       # 1 # not in family interval
          [{"from": 1, "to": 2, "turns": 0}]                        # 1 # turns is 0
          {"cost": 1, "moves": [{"from": 1, "to": 2, "turns": 9}]}  # 1 # cost 9, but the answer says 1
          {"lower_bound": 2, "moves": [{"from": 1, "to": 2, "turns": -1}]}  # 1 # lower bound 2
          {"status": "optimal", "lower_bound": 1, "moves": [{"from": 1, "to": 2, "turns": 9}]} # 1 # status is optimal
          [{"from": 1, "to": 2}]                                    # 2 # move 1: turns is missing
          [{"from": 1, "to": 2, "turns": 0.5}]                      # 2 # must be a whole number
          {"status": "infeasible"}                                  # 2 # no moves to replay
          {"moves": [                                               # 2 # broken JSON
          """)
  void tellsAWrongPlanFromBadInput(String plan, int code, String message) {
    Run run = Run.withInput(plan, "verify", "110", "--plan", "-");
    assertThat(code == 2 ? run.err() : run.out()).hasLineCount(1).contains(message);
    assertThat(run.code()).isEqualTo(code);
  }
}
