package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in real Chromium. */
class PageTest {
  @TempDir static Path downloads;
  private static WebServer server;
  private static Page page;

  @BeforeEach
  void startOnce() throws IOException {
    Chromium.assumeInstalled();
    if (page == null) {
      server = WebServer.start(0);
      page = new Page(Chromium.start(downloads), server.address());
    }
    page.emulate(1280, "light", "no-preference");
  }

  @AfterEach
  void noErrors() {
    if (page != null) {
      page.assertNoErrors();
    }
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.browser().quit();
      server.close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "row, interval, 9167, 4826, 6, 48x6",
    "ring, arc, 209022, 000000, 3, 00x000",
    "grid, rectangle, 220/220/009, 000/000/000, 3, 000/00/000"
  })
  void solvesStepsPlaysAndRefusesBadInput(
      String layout, String family, String start, String target, int cost, String bad) {
    page.open("family=" + family + "&start=" + start + "&target=" + target);
    assertThat(page.get("lock").getDomAttribute("class")).isEqualTo(layout);
    page.click("solve");
    page.awaitText("verdict", cost + " rotations");
    assertThat(page.get("verdict").getText()).contains("optimal", "lower bound " + cost);

    String first = start.replace("/", "");
    page.click("step");
    page.await(() -> !page.faces().equals(first), () -> "the dials to turn");
    assertThat(page.get("position").getText()).startsWith("1 of");
    assertThat(page.all(".dial[data-mark]")).isNotEmpty();
    page.click("back");
    page.awaitFaces(first);

    assertThat(page.get("latch").getText()).isEqualTo("LOCKED");
    page.click("play");
    page.awaitText("latch", "OPEN");
    page.awaitFaces(target.replace("/", ""));

    page.type("target", bad);
    assertThat(page.get("target-error").getText()).contains("target");
    assertThat(page.get("target").getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(page.get("player").isDisplayed()).isFalse();
    page.type("target", target);
    assertThat(page.get("target-error").getText()).isEmpty();
  }

  @Test
  void aMovePastTheLastDialSaysThatItGoesRound() {
    page.open("family=arc&start=11001");
    page.click("solve");
    page.awaitText("moves", "dials 5 round to 2 down 1");
  }

  @Test
  void dialsAreSetByClickingAndTypingAndTheLinkFollows() {
    page.open("start=9167");
    new Actions(page.browser())
        .moveToElement(page.dial(1), 0, -50)
        .click()
        .moveToElement(page.dial(2), 0, 30)
        .click()
        .perform();
    page.press(Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ARROW_RIGHT, "3");
    page.click("side-target");
    page.dial(1).sendKeys("48");
    page.choose("direction", "up");
    assertThat(page.value("start")).isEqualTo("0073");
    assertThat(page.value("target")).isEqualTo("4800");

    page.open(URI.create(page.browser().getCurrentUrl()).getRawFragment());
    assertThat(page.faces()).isEqualTo("0073");
    assertThat(page.value("target")).isEqualTo("4800");
    assertThat(page.value("direction")).isEqualTo("up");
  }

  @Test
  void sizeSymbolsAndFamilyCarryTheCombinationOver() {
    page.open("start=9167");
    page.choose("faces", "letters");
    assertThat(page.value("start")).isEqualTo("JBGH");
    page.type("size", "2x3");
    assertThat(page.value("start")).isEqualTo("JBG/HAA");
    assertThat(page.value("family")).isEqualTo("rectangle");
    page.choose("faces", "numbers");
    page.type("modulus", "2");
    page.choose("family", "custom");
    assertThat(page.value("start")).isEqualTo("110/100");
    page.click("solve");
    page.awaitText("verdict", "1 rotation");
    page.type("size", "40x40");
    assertThat(page.get("size-error").getText()).contains("up to 900 dials");
  }

  @Test
  void drawsALayoutAndAHardestCombination() {
    page.open("start=0000");
    page.click("hardest");
    page.awaitText("draw-note", "costs 12");
    page.settle();
    assertThat(page.value("start")).isIn("4826", "6284");
    page.click("layout-ring");
    page.awaitText("draw-note", "Scrambled");
    page.click("random");
    page.awaitText("draw-note", "equally likely");
    page.settle();
    page.awaitFaces(page.value("start"));
    assertThat(page.all(".ring .dial")).hasSize(8);
  }

  @Test
  void aPersonCanTryWithHints() {
    page.open("start=1202");
    page.click("tab-try");
    page.awaitText("par", "4");
    page.dial(1).click();
    page.dial(4).click();
    page.click("turn-down");
    page.awaitText("try-error", "cannot turn together");
    new Actions(page.browser()).dragAndDrop(page.dial(1), page.dial(2)).perform();
    page.click("turn-up");
    page.awaitFaces("2302");
    page.click("undo");
    page.awaitFaces("1202");
    for (int left = 4; left > 0; left--) {
      page.click("hint");
      page.awaitText("coach", "it takes " + left);
      page.click(page.get("coach").getText().contains(" up ") ? "turn-up" : "turn-down");
      page.awaitText("count", Integer.toString(5 - left));
    }
    page.awaitText("coach", "cannot be done in fewer");
  }

  @Test
  void theKeyboardAloneOpensALock() {
    page.open("start=0110");
    tabTo("tab-solve");
    page.press(Keys.ARROW_RIGHT);
    page.awaitText("par", "1");
    new Actions(page.browser()).keyDown(Keys.SHIFT).sendKeys(Keys.TAB).keyUp(Keys.SHIFT).perform();
    page.press(Keys.ARROW_RIGHT, " ", Keys.ARROW_RIGHT, " ", "-");
    page.awaitText("latch", "OPEN");
    tabTo("start");
    page.press("9167", Keys.ENTER);
    page.awaitText("verdict", "optimal");
  }

  private static void tabTo(String id) {
    for (int presses = 0; presses < 40; presses++) {
      page.press(Keys.TAB);
      if (page.get(id).equals(page.browser().switchTo().activeElement())) {
        return;
      }
    }
    throw new AssertionError("Tab does not reach #" + id);
  }

  @Test
  void aLongSolveIsCancelledOnTheServer() {
    page.open("family=torus&solver=program&time_limit=60&start=" + Client.HARD);
    page.click("solve");
    Client.awaitJobs(server, 1);
    page.awaitText("doing", "Solving");
    page.click("cancel");
    page.awaitText("verdict", "not proved optimal");
    assertThat(server.jobsRunning()).isZero();

    page.click("solve");
    Client.awaitJobs(server, 1);
    page.browser().get("about:blank");
    Client.awaitJobs(server, 0);
  }

  @Test
  void comparesTheSolvers() {
    page.open("start=9167&target=4826");
    page.click("tab-compare");
    page.click("compare");
    page.awaitText("agreement", "The solvers agree");
    assertThat(page.get("runs").getText())
        .contains("formula optimal 6 6", "program optimal 6 6", "search optimal 6 6");
  }

  @Test
  void symbolsStayTextInThePageAndInTheDownload() {
    page.open("faces=own&symbols=%3Cb%3E,%3Ci%3E&start=%3Ci%3E,%3Cb%3E");
    assertThat(page.faces()).isEqualTo("<i><b>");
    page.click("solve");
    page.awaitText("verdict", "1 rotation");
    page.click("download");
    Path file = downloads.resolve("plan.svg");
    page.await(() -> Files.exists(file) && file.toFile().length() > 0, () -> "the download");
    assertThat(file).content().contains("&lt;i&gt;").doesNotContain("<i>");
    assertThat(page.get("picture").getDomProperty("naturalWidth")).isNotEqualTo("0");
    page.type("start", "<u>,<b>");
    assertThat(page.get("start-error").getText()).contains("<u>");
    assertThat(page.all("b, i, u")).isEmpty();
  }

  @Test
  void aBadLinkShowsItsErrorBesideTheField() {
    page.open("start=123&family=spiral");
    assertThat(page.get("family-error").getText()).contains("unknown family 'spiral'");
    page.choose("family", "arc");
    assertThat(page.faces()).isEqualTo("123");
  }

  @ParameterizedTest
  @ValueSource(strings = {"start=314159265358979", "start=31415926&family=arc", "start=3141/5926"})
  void fitsAPhone(String lock) {
    page.emulate(340, "dark", "reduce");
    page.open(lock);
    page.click("solve");
    page.awaitText("verdict", "rotations");
    assertThat(page.all("html, #bench"))
        .allSatisfy(
            box ->
                assertThat(box.getDomProperty("scrollWidth"))
                    .isEqualTo(box.getDomProperty("clientWidth")));
  }

  @Test
  void followsTheReadersPreferences() {
    String stepAndLook =
        "document.getElementById('step').click();"
            + "return document.querySelector('.face:nth-child(3)').textContent";
    page.open("start=3");
    page.click("solve");
    page.awaitText("verdict", "3 rotations");
    String light = page.all("body").get(0).getCssValue("background-color");
    assertThat(page.script(stepAndLook)).isEqualTo("3");
    page.awaitFaces("0");

    page.emulate(1280, "dark", "reduce");
    page.click("back");
    assertThat(page.script(stepAndLook)).isEqualTo("0");
    assertThat(page.all("body").get(0).getCssValue("background-color")).isNotEqualTo(light);
  }

  @Test
  void everyControlHasANameForScreenReaders() {
    page.open("start=9167&target=4826");
    page.click("solve");
    page.awaitText("verdict", "optimal");
    assertThat(page.dial(2).getAriaRole()).isEqualTo("spinbutton");
    assertThat(page.dial(2).getAccessibleName()).isEqualTo("Dial 2, target 8");
    assertThat(page.all("button, input, select, a, .dial"))
        .filteredOn(WebElement::isDisplayed)
        .hasSizeGreaterThan(20)
        .allSatisfy(control -> assertThat(control.getAccessibleName()).isNotBlank());
  }
}
