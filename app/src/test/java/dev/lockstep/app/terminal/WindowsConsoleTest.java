package dev.lockstep.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WindowsConsoleTest {
  /** Longer than a writer's buffer, whose end falls within a character. */
  private static final String TEXT = "я♠🔒".repeat(5_000);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private void print(Optional<WindowsConsole.Characters> console) throws IOException {
    try (Writer out = new OutputStreamWriter(new WindowsConsole(bytes, () -> console), UTF_8)) {
      out.append("plain").flush();
      out.append(TEXT);
    }
  }

  @Test
  void aConsoleGetsCharactersFromTheFirstThatIsNotAscii() throws IOException {
    StringBuilder shown = new StringBuilder();
    print(Optional.of(shown::append));
    assertThat(bytes.toString(UTF_8)).isEqualTo("plain");
    assertThat(shown.toString()).isEqualTo(TEXT);
  }

  @Test
  void aFileGetsUtf8() throws IOException {
    print(Optional.empty());
    assertThat(bytes.toString(UTF_8)).isEqualTo("plain" + TEXT);
  }
}
