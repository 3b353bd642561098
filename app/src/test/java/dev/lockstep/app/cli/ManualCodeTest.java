package dev.lockstep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the manual's Java. */
class ManualCodeTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String JAVA_BLOCK = "(?s)```java\n(.*?)```";

  @TempDir Path scratch;

  /** That a page needs no more than the dependency it names is for .ci/manual to show. */
  @ParameterizedTest
  @ValueSource(strings = {"library.md", "formats.md"})
  void theLibrarysExamplesPrintWhatTheySay(String name) throws Exception {
    String page = page(name);
    List<String> blocks = found(JAVA_BLOCK, page).stream().map(block -> block.group(1)).toList();
    String statements = String.join("", blocks.subList(1, blocks.size()));
    Path classes =
        compile(
            "Examples",
            "%s class Examples { public static void main(String[] args) {%n%s}}"
                .formatted(blocks.get(0), statements));
    assertThat(run(classes, "Examples", List.of()).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            found("println.*; // (.*)", page).stream().map(line -> line.group(1)).toList());
  }

  @Test
  void thePlugInAddsItsFamilyFromAJar() throws Exception {
    String page = page("plug-ins.md");
    Path classes = compile("Crosses", found(JAVA_BLOCK, page).get(0).group(1));
    MatchResult service = found("echo (\\S+) > classes/(\\S+)", page).get(0);
    Path file = classes.resolve(service.group(2));
    Files.createDirectories(file.getParent());
    Files.writeString(file, service.group(1));
    Path jar = scratch.resolve("crosses.jar");
    tool("jar", "-cf", jar.toString(), "-C", classes.toString(), ".");
    List<MatchResult> commands = found("(?m)^lockstep (.*?) +# (.*)", page);
    assertThat(commands).isNotEmpty();
    for (MatchResult command : commands) {
      List<String> arguments = Splitter.on(' ').splitToList(command.group(1));
      assertThat(run(jar, Main.class.getName(), arguments).strip()).isEqualTo(command.group(2));
    }
  }

  private static String page(String name) throws IOException {
    return String.join("\n", Files.readAllLines(Path.of("..", "docs", name)));
  }

  private static List<MatchResult> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private Path compile(String name, String source) throws IOException {
    Path file = Files.writeString(scratch.resolve(name + ".java"), source);
    Path classes = scratch.resolve("classes");
    tool("javac", "-proc:none", "-cp", CLASS_PATH, "-d", classes.toString(), file.toString());
    return classes;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String run(Path more, String mainClass, List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>(Program.command());
    command.set(command.indexOf(CLASS_PATH), CLASS_PATH + File.pathSeparator + more);
    command.set(command.indexOf(Main.class.getName()), mainClass);
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
