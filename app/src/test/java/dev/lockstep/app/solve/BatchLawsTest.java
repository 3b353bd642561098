package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BatchLawsTest {
  private static Run batch(String input) {
    return Run.withInput(input, "batch", "-");
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(
            "{\"start\":\"12\"}",
            " {\"id\":[1],\"start\":[3]} ",
            "{\"start\":\"1\"}}",
            "{\"start\":",
            "\"4\"}",
            "{\"start\":\"1",
            "{\"id\":2,\"x\":{}}",
            "{\"start\":\"1\"},",
            "17",
            "{}{")
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "1", tries = 60)
  void aLineIsAnsweredAsIfItStoodAlone(@ForAll("lines") List<String> lines) {
    String first = "{\"start\":\"0\"}\n";
    List<String> together = batch(first + String.join("\n", lines)).out().lines().toList();
    assertThat(together).hasSize(lines.size() + 1);
    for (int at = 0; at < lines.size(); at++) {
      assertThat(batch(first + "\n".repeat(at) + lines.get(at)).out())
          .endsWith(together.get(at + 1) + "\n");
    }
  }

  @Provide
  Arbitrary<String> nearlyRows() {
    return Arbitraries.strings().withChars("012,,,\"\n\r '=a").ofMaxLength(20);
  }

  @Property(seed = "2", tries = 200)
  void anyCsvIsAnsweredOrRefusedCleanly(@ForAll("nearlyRows") String rows) {
    Run run = batch("start,target,note\n" + rows);
    assertThat(run.code()).isIn(0, 2);
    assertThat(run.err().lines().filter(line -> !line.contains("from A to Z"))).hasSizeLessThan(2);
    assertThat(run.out()).endsWith("\n");
  }
}
