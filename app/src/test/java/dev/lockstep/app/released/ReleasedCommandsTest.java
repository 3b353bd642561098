package dev.lockstep.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command and flag of a release, on the requests, answers and sets that it saved. */
class ReleasedCommandsTest {
  @TempDir Path scratch;

  static List<Exchange> transcripts() throws IOException {
    return Exchange.in("commands.txt");
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void repliesAsTheReleaseDid(Exchange exchange) throws IOException {
    Path folder = exchange.release().folder();
    byte[] input =
        exchange.input().isEmpty()
            ? new byte[0]
            : Files.readAllBytes(folder.resolve(exchange.input()));
    Run today = Run.in(folder, input, words(exchange.call()));
    assertThat(today.code()).as("%s%n%s", exchange, today).isEqualTo(exchange.code());
    exchange.assertKeptBy(today.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "-V"})
  void printsItsVersion(String flag) {
    assertThat(output(flag)).startsWith("lockstep ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--help, discrepancy",
    "-h, discrepancy",
    "solve --help, --explain",
    "serve -h, --port",
    "completion, --max-width",
    "solve 9167 4826, 6 rotations (optimal)",
    "solve 9167 4826 --svg -, </svg>",
    "generate --shape 1 --hardest, 5",
    "stats 3 --modulus 2 --stamp 11 --edges inside --json, \"unreachable\":4",
    "export 12 34 --format lp, Minimize",
    "export 12 --shape 3 --family arc --modulus 5 --direction up --max-width 2, Minimize",
    "export ab --symbols abc --max-steps 2 --format mps, ENDATA",
    "export BD --faces AB/CD --format mps, ENDATA",
    "export [3] --no-wrap --format mps, ENDATA"
  })
  void printsText(String call, String part) {
    assertThat(output(call)).contains(part);
  }

  @Test
  void exportsTheUsersSets() throws IOException {
    Files.writeString(scratch.resolve("sets.json"), "[{\"dials\": [1], \"cost\": 73}]");
    assertThat(output("export 1 --sets sets.json")).contains("73");
  }

  @Test
  void drawsPictures() {
    output("solve 9167 4826 --svg plan.svg");
    output("stats --shape 4 --svg costs.svg");
    assertThat(scratch.resolve("plan.svg")).content().contains("<svg", "</svg>");
    assertThat(scratch.resolve("costs.svg")).content().contains("<svg", "</svg>");
  }

  private String output(String call) {
    Run result = Run.in(scratch, words(call));
    assertThat(result.code()).as("%s", result).isZero();
    return result.out();
  }

  private static String[] words(String call) {
    return Splitter.on(' ').splitToStream(call).toArray(String[]::new);
  }
}
