package dev.lockstep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.files.Sources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** What one command did, run inside the test's own process. */
public record Run(int code, String out, String err) {
  public static Run of(String... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, String... args) {
    return of(Path.of(""), input.getBytes(UTF_8), Terminal.Screen.NONE, args);
  }

  /** Runs with relative file names looked up in a folder. */
  public static Run in(Path folder, String... args) {
    return in(folder, new byte[0], args);
  }

  /** The same, with these bytes on standard input. */
  public static Run in(Path folder, byte[] input, String... args) {
    return of(folder, input, Terminal.Screen.NONE, args);
  }

  public static Run of(Path folder, byte[] input, Terminal.Screen screen, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Sources sources = new Sources(folder, new ByteArrayInputStream(input));
    int code = Main.run(new Terminal(sources, out, err, screen), args);
    return new Run(code, text(out), text(err));
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  /** Standard output as JSON. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(toString(), e);
    }
  }
}
