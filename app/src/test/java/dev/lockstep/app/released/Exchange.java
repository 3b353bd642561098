package dev.lockstep.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One call in a transcript, and what a release replied.
 *
 * <pre>
 * $ CALL [&lt; INPUT] [&gt; FILE] [# free: KEY...]
 * the reply, unless it is saved in FILE
 * = the exit code or HTTP status
 * </pre>
 *
 * @param input the file on standard input, or nothing
 * @param file the file that holds the reply, or nothing
 * @param free the keys whose values may change, because more than one is right
 */
record Exchange(
    Release release,
    String call,
    String input,
    String file,
    Set<String> free,
    String reply,
    int code) {
  private static final Pattern ENTRY =
      Pattern.compile(
          "^\\$ (?<call>.+?)(?: < (?<input>\\S+))?(?: > (?<file>\\S+))?(?: # free: (?<free>.+))?\n"
              + "(?<reply>(?:[^$=\n].*\n)*)= (?<code>\\d+)$",
          Pattern.MULTILINE);

  /** The entries of the transcript of this name, in every release. */
  static List<Exchange> in(String transcript) throws IOException {
    List<Exchange> all = new ArrayList<>();
    for (Release release : Release.all()) {
      String text = release.read(transcript);
      List<Exchange> found = new ArrayList<>();
      for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
        found.add(of(release, entry));
      }
      assertThat(found)
          .as("the calls in %s of %s", transcript, release)
          .isNotEmpty()
          .hasSameSizeAs(text.lines().filter(line -> line.startsWith("$")).toList());
      all.addAll(found);
    }
    return all;
  }

  private static Exchange of(Release release, Matcher entry) throws IOException {
    String file = part(entry, "file");
    return new Exchange(
        release,
        entry.group("call"),
        part(entry, "input"),
        file,
        Set.copyOf(Splitter.on(' ').omitEmptyStrings().splitToList(part(entry, "free"))),
        file.isEmpty() ? entry.group("reply") : release.read(file),
        Integer.parseInt(entry.group("code")));
  }

  private static String part(Matcher entry, String name) {
    return entry.group(name) == null ? "" : entry.group(name);
  }

  /** Checks that today's reply says all that the release's did. */
  void assertKeptBy(String today) throws IOException {
    Promise promise = new Promise(free);
    assertThat(
            file.endsWith(".csv")
                ? promise.breachesInCsv(reply, today)
                : promise.breaches(reply, today))
        .as("%s", this)
        .isEmpty();
  }

  @Override
  public String toString() {
    return release + ": " + call;
  }
}
