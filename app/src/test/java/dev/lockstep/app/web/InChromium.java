package dev.lockstep.app.web;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * Gives a test class a server, and the one browser that all of them share. Motion is reduced, so
 * nothing waits for a spin.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InChromium {
  /** JUnit closes it when all tests have run. */
  private record Browser(ChromeDriver driver, Path downloads) implements AutoCloseable {
    static Browser start() {
      try {
        Path downloads = Files.createTempDirectory("lockstep-downloads");
        return new Browser(Chromium.start(downloads), downloads);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      driver.quit();
      MoreFiles.deleteRecursively(downloads, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static Browser browser;

  @RegisterExtension
  static final BeforeEachCallback SHARE =
      context -> {
        Chromium.assumeInstalled();
        browser =
            context
                .getRoot()
                .getStore(Namespace.GLOBAL)
                .getOrComputeIfAbsent(Browser.class, unused -> Browser.start(), Browser.class);
      };

  WebServer server;
  Page page;

  @BeforeEach
  void startOnce() {
    if (page == null) {
      server = WebServer.start(0);
      page = new Page(browser.driver(), server.address());
    }
    page.emulate(1280, 800, "light", "reduce");
  }

  @AfterEach
  void noErrors() {
    if (page != null) {
      // Leaving the page ends its jobs.
      page.browser().get("about:blank");
      page.assertNoErrors();
      Client.awaitJobs(server, 0);
    }
  }

  @AfterAll
  void stop() {
    if (page != null) {
      server.close();
    }
  }

  /** Clicks a link, and waits for the file. */
  Path download(String id, String name) {
    Path file = browser.downloads().resolve(name);
    file.toFile().delete();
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
