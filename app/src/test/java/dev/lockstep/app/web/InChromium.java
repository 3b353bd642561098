package dev.lockstep.app.web;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a test class one server and one browser. Motion is reduced, so nothing waits for a spin.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InChromium {
  @TempDir static Path downloads;
  WebServer server;
  Page page;

  @BeforeEach
  void startOnce() throws IOException {
    Chromium.assumeInstalled();
    if (page == null) {
      server = WebServer.start(0);
      page = new Page(Chromium.start(downloads), server.address());
    }
    page.emulate(1280, 800, "light", "reduce");
  }

  @AfterEach
  void noErrors() {
    if (page != null) {
      page.assertNoErrors();
    }
  }

  @AfterAll
  void stop() {
    if (page != null) {
      page.browser().quit();
      server.close();
    }
  }

  /** Clicks a link, and waits for the file. */
  Path download(String id, String name) {
    Path file = downloads.resolve(name);
    page.click(id);
    page.await(() -> file.toFile().length() > 0, () -> "the download of " + name);
    return file;
  }

  /** The part of a link that gives these sets, which quote with ' in place of ". */
  static String sets(String json) {
    return "&family=custom&sets="
        + URLEncoder.encode(json.replace('\'', '"'), StandardCharsets.UTF_8);
  }
}
