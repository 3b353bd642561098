package dev.lockstep.app.web;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the Chromium that is installed. Both paths are given, so Selenium downloads nothing. */
public final class Chromium {
  private static final Optional<File> BROWSER =
      find("lockstep.chromium", "chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = find("lockstep.chromedriver", "chromedriver");

  /** Selenium warns that it has no typed bindings for this browser's protocol; none are used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static boolean explained;

  private Chromium() {}

  /** Skips the calling test if there is no browser; fails it with -Dlockstep.browser=required. */
  public static void assumeInstalled() {
    if (BROWSER.isPresent() && DRIVER.isPresent()) {
      return;
    }
    String missing = BROWSER.isEmpty() ? "chromium" : "chromedriver";
    String reason =
        "%s was not found; put it on PATH or name it with -Dlockstep.%s=FILE"
            .formatted(missing, missing);
    if ("required".equals(System.getProperty("lockstep.browser"))) {
      fail("The browser tests are required, but " + reason);
    }
    if (!explained) {
      System.err.println("Skipping the browser tests: " + reason);
      explained = true;
    }
    abort(reason);
  }

  public static ChromeDriver start(Path downloads) throws IOException {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(BROWSER.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toRealPath().toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.orElseThrow()).build(),
        options);
  }

  private static Optional<File> find(String setting, String... names) {
    String given = System.getProperty(setting);
    Stream<Path> candidates =
        given != null
            ? Stream.of(Path.of(given))
            : Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).map(Path::toFile).findFirst();
  }
}
