package dev.lockstep.app.cli;

import static dev.lockstep.app.cli.WindowsArguments.split;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  @Test
  void gapsSplitUnlessTheyAreQuoted() {
    assertThat(split(" \t")).isEmpty();
    assertThat(split(" абв\t*?  \"1 2\" \"\" x\" \"y \"open end"))
        .containsExactly("абв", "*?", "1 2", "", "x y", "open end");
  }

  @Test
  void backslashesCountOnlyBeforeAQuote() {
    assertThat(split("\\\\host\\a\\ \"C:\\my locks\\\\\" [\\\"1\\\"] \\\\\\\""))
        .containsExactly("\\\\host\\a\\", "C:\\my locks\\", "[\"1\"]", "\\\"");
  }

  @Test
  void twoQuotesWithinQuotesAreOne() {
    assertThat(split("\"[\"\"1\"\", \"\"2\"\"]\" 3")).containsExactly("[\"1\", \"2\"]", "3");
  }
}
