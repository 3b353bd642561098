package dev.lockstep.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.app.web.Chromium;
import dev.lockstep.app.web.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Links that the page of a release made open the same lock, with every setting. */
class ReleasedLinksTest {
  /** The part of an address after {@code #}, and what the page showed when it made it. */
  record Saved(String link, String dials, long cost, Map<String, String> settings) {}

  @TempDir static Path downloads;
  private static Server server;
  private static Page page;

  @BeforeEach
  void startOnce() throws IOException {
    Chromium.assumeInstalled();
    if (server == null) {
      server = Server.start(Launch.CLASS_PATH);
      page = new Page(Chromium.start(downloads), server.address());
    }
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (server != null) {
      server.stop();
    }
    if (page != null) {
      page.browser().quit();
    }
  }

  static List<Saved> links() throws IOException {
    List<Saved> links = new ArrayList<>();
    for (Release release : Release.all()) {
      for (String line : release.read("links.jsonl").lines().toList()) {
        links.add(new ObjectMapper().readValue(line, Saved.class));
      }
    }
    return links;
  }

  @ParameterizedTest
  @MethodSource("links")
  void opensWhole(Saved saved) {
    page.open(saved.link());
    assertThat(page.faces()).isEqualTo(saved.dials());
    saved.settings().forEach((id, value) -> assertThat(page.value(id)).as(id).isEqualTo(value));
    page.click("solve");
    page.awaitText("verdict", "optimal");
    assertThat(page.get("verdict").getText()).containsPattern("\\b" + saved.cost() + "\\b");
    page.assertNoErrors();
  }
}
