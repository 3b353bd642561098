package dev.lockstep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Iterables;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Limits;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.text.InputLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code console} block of the README and the manual, each page in a folder of its own.
 * A line {@code ...} stands for any lines, times are not compared, and {@code $ cat FILE} makes the
 * file unless a command did.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern TIME = Pattern.compile("<? ?\\b\\d[\\d.,]* (?:ms|s|µs)\\b");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern PLAIN_COMMAND =
      Pattern.compile("lockstep( +('[^']*'|\"[^\"$\\\\]*\"|[^\\s'\"|<>;&$*#\\\\()]+))*");

  @TempDir Path scratch;

  private record Example(String command, List<String> output) {}

  @TestFactory
  Stream<DynamicTest> examplesRun() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path folder = Files.createDirectory(scratch.resolve(page.getFileName()));
      Set<String> shown = new HashSet<>();
      for (Example example : examples(Files.readAllLines(page))) {
        String name = page.getFileName() + ": " + example.command();
        tests.add(dynamicTest(name, () -> check(name, example, folder, shown)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests.stream();
  }

  @Test
  void theTableOfLimitsHasEveryLimit() throws IOException {
    Stream<Long> limits =
        Stream.concat(
            Stream.of(Limits.values()).map(Limits::max),
            Stream.of(InputLimits.values()).map(limit -> (long) limit.max()));
    assertThat(Files.readString(ROOT.resolve("docs/limits.md")))
        .contains(limits.map(max -> String.format(Locale.ROOT, "| %,d |", max)).toList());
  }

  @Test
  void theManualStaysShort() throws IOException {
    long words = 0;
    for (Path page : pages()) {
      words += Pattern.compile("\\S+").matcher(Files.readString(page)).results().count();
    }
    assertThat(words).isBetween(1L, 16_000L);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    Pattern link = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");
    for (Path page : Iterables.concat(pages(), List.of(ROOT.resolve("CONTRIBUTING.md")))) {
      for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
        Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
        assertThat(target).as("%s in %s", found.group(), page).exists();
        if (!found.group(2).isEmpty()) {
          assertThat(anchors(target)).as("%s in %s", found.group(), page).contains(found.group(2));
        }
      }
    }
  }

  /** The headings, as GitHub names them in a link. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^a-z0-9 -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void onlyTimesAndElidedLinesMayDiffer() {
    assertThat(matches(List.of("a  12 ms", "...", "z"), List.of("a 0.4 s", "b", "c", "z")))
        .isTrue();
    assertThat(matches(List.of("a 12", "..."), List.of("a 13", "b"))).isFalse();
    assertThat(matches(List.of("a"), List.of("a", "b"))).isFalse();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private static List<Example> examples(List<String> page) {
    List<Example> examples = new ArrayList<>();
    boolean inBlock = false;
    for (int at = 0; at < page.size(); at++) {
      String line = page.get(at);
      if (line.startsWith("```")) {
        inBlock = line.equals("```console");
      } else if (inBlock && line.startsWith("$ ")) {
        String command = line.substring(2);
        while (command.endsWith("\\")) {
          command = command.substring(0, command.length() - 1) + page.get(++at);
        }
        examples.add(new Example(command.replace("./lockstep", "lockstep"), new ArrayList<>()));
      } else if (inBlock) {
        examples.get(examples.size() - 1).output().add(line);
      }
    }
    return examples;
  }

  private static void check(String name, Example example, Path folder, Set<String> shown)
      throws Exception {
    String command = example.command();
    if (command.matches("cat [\\w.-]+")) {
      String file = command.substring(4);
      if (shown.contains(file) || !Files.exists(folder.resolve(file))) {
        shown.add(file);
        Files.writeString(
            folder.resolve(file), String.join("\n", example.output()).stripTrailing() + "\n");
        return;
      }
    }
    String output =
        PLAIN_COMMAND.matcher(command).matches()
            ? runHere(command, folder)
            : runInShell(command, folder);
    String expected = String.join("\n", example.output());
    assertThat(
            matches(
                expected.stripTrailing().lines().toList(), output.stripTrailing().lines().toList()))
        .withFailMessage("%s%nshould print%n%s%nbut prints%n%s", name, expected, output)
        .isTrue();
  }

  private static String runHere(String command, Path folder) {
    String[] args =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
            .toArray(String[]::new);
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    Sources sources = new Sources(folder, InputStream.nullInputStream());
    Main.run(new Terminal(sources, both, both, Terminal.Screen.NONE), args);
    return both.toString(UTF_8);
  }

  private static String runInShell(String command, Path folder) throws Exception {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "this example needs bash");
    String program =
        Program.command("-XX:TieredStopAtLevel=1").stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Process shell =
        new ProcessBuilder("bash", "-c", "lockstep() { " + program + " \"$@\"; }; " + command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    shell.getOutputStream().close();
    return new String(shell.getInputStream().readAllBytes(), UTF_8);
  }

  private static boolean matches(List<String> expected, List<String> actual) {
    // A time's width moves the columns beside it, and those of its heading.
    boolean timed = expected.stream().anyMatch(line -> TIME.matcher(line).find());
    String pattern =
        expected.stream()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*\n)?"
                        : Pattern.quote(comparable(line, timed)))
            .collect(Collectors.joining());
    return actual.stream()
        .map(line -> comparable(line, timed))
        .collect(Collectors.joining())
        .matches(pattern);
  }

  private static String comparable(String line, boolean timed) {
    return (timed
            ? TIME.matcher(line).replaceAll(" TIME").replaceAll(" +", " ").strip()
            : line.stripTrailing())
        + "\n";
  }
}
