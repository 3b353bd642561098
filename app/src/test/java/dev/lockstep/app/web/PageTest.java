package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Solving, comparing and reading the page in real Chromium. */
class PageTest extends InChromium {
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
  void rotationsAndMovesAreToldApart() {
    page.open("start=9167&target=4826");
    page.click("solve");
    page.awaitText("verdict", "6 rotations optimal in 4 moves");
    page.click("step");
    page.click("step");
    assertThat(page.get("position").getText()).isEqualTo("2 of 4 moves · 3 of 6 rotations");
    assertThat(page.get("counting").getText()).contains("dials 1-3 -2", "is 2 rotations");
  }

  @Test
  void aMovePastTheLastDialIsNamedAsOnTheCommandLine() {
    page.open("family=arc&start=11001");
    page.click("solve");
    page.awaitText("moves", "dials 5,1-2 -1");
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

  private void tabTo(String id) {
    for (int presses = 0; presses < 40; presses++) {
      page.press(Keys.TAB);
      if (page.get(id).equals(page.browser().switchTo().activeElement())) {
        return;
      }
    }
    throw new AssertionError("Tab does not reach #" + id);
  }

  @Test
  void aLongSolveShowsItsProgressAndIsCancelledOnTheServer() {
    page.open("family=torus&solver=program&time_limit=60&start=" + Client.HARD);
    page.click("solve");
    Client.awaitJobs(server, 1);
    page.awaitText("doing", "Solving");
    page.awaitText("so-far", "best so far");
    List<Long> meanwhile = page.numbersIn("so-far");
    page.click("cancel");
    page.awaitText("verdict", "not proved optimal");
    List<Long> verdict = page.numbersIn("verdict");
    assertThat(verdict.get(0)).isBetween(meanwhile.get(1), meanwhile.get(0));
    assertThat(verdict.get(verdict.size() - 1)).isBetween(meanwhile.get(1), meanwhile.get(0));
    assertThat(server.jobsRunning()).isZero();

    page.click("solve");
    Client.awaitJobs(server, 1);
    page.browser().get("about:blank");
    Client.awaitJobs(server, 0);
  }

  @Test
  void thePlanSoFarCanBeSteppedThroughAndStaysWhileItIs() {
    String large = Run.of("generate", "20x20", "--seed", "1").out().strip();
    page.open("family=convex&time_limit=60&start=" + large);
    // The step comes in the same instant as the first plan, so that no better one is before it.
    page.script(
        "new MutationObserver((changes, watch) => { watch.disconnect();"
            + " document.getElementById('step').click(); })"
            + ".observe(document.getElementById('moves'), {childList: true})");
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    page.awaitText("position", "1 of");
    String position = page.get("position").getText();
    page.awaitText("older", "earlier plan");
    page.click("cancel");
    page.awaitText("verdict", "you cancelled it");
    assertThat(page.get("position").getText()).isEqualTo(position);
    page.click("show-newer");
    assertThat(page.numbersIn("position"))
        .startsWith(0L)
        .endsWith(page.numbersIn("verdict").get(0));
    assertThat(page.get("newer").isDisplayed()).isFalse();
  }

  @Test
  void comparesTheSolvers() {
    page.open("start=9167&target=4826");
    page.click("tab-compare");
    page.click("compare");
    page.awaitText("agreement", "The solvers agree");
    assertThat(page.get("runs").getText())
        .containsIgnoringWhitespaces(
            "formula the paper's formula optimal 6 6",
            "program the integer program optimal 6 6",
            "search exhaustive search optimal 6 6");
    assertThat(page.get("agreement").getText()).contains("formula", "each proved it alone");
    assertThat(page.get("skipped").getText()).matches("Skipped \\d+ solvers");
    page.click("skipped-count");
    assertThat(page.get("reasons").getText())
        .containsPattern("one-way \\(.+\\): \\w+")
        .hasLineCount(page.numbersIn("skipped-count").get(0).intValue());
  }

  @Test
  void symbolsStayTextInThePageAndInTheDownload() {
    page.open("faces=own&symbols=%3Cb%3E,%3Ci%3E&start=%3Ci%3E,%3Cb%3E");
    assertThat(page.faces()).isEqualTo("<i><b>");
    page.click("solve");
    page.awaitText("verdict", "1 rotation");
    page.awaitText("extras", "Download SVG");
    Path file = download("download", "plan.svg");
    assertThat(file).content().contains("&lt;i&gt;").doesNotContain("<i>");
    assertThat(page.get("picture").getDomProperty("naturalWidth")).isNotEqualTo("0");
    page.type("start", "<u>,<b>");
    assertThat(page.get("start-error").getText()).contains("<u>");
    assertThat(page.all("b, i, u")).isEmpty();
  }

  @Test
  void theCertificateIsCheckedFromItsFileAlone() {
    page.open("start=SAD&target=BED&faces=each&dial_faces=BCMS/AEIO/DNPT");
    page.click("solve");
    page.awaitText("extras", "Download certificate");
    Run verified =
        Run.of("verify", "--json", "--plan", download("certify", "certificate.json").toString());
    assertThat(verified.code()).isZero();
    assertThat(verified.json().get("certified_bound").asInt()).isEqualTo(1);

    page.open("start=10&family=custom&stamps=11&edges=inside");
    page.click("solve");
    page.awaitText("verdict", "No plan exists");
    page.awaitText("extras", "Download certificate");
    Path impossible = download("certify", "certificate.json");
    assertThat(Run.of("verify", "--plan", impossible.toString()).code()).isZero();

    page.open("start=12&faces=sizes&moduli=3,5");
    page.click("solve");
    page.awaitText("extras", "Download certificate");
    page.click("certify");
    page.awaitText("certified", "No certificate");
  }

  @Test
  void aBadLinkShowsItsErrorBesideTheField() {
    page.open("start=123&family=spiral");
    assertThat(page.get("family-error").getText()).contains("unknown family 'spiral'");
    page.choose("family", "arc");
    assertThat(page.faces()).isEqualTo("123");
  }

  @Test
  void followsTheReadersPreferences() {
    String stepAndLook =
        "document.getElementById('step').click();"
            + "return document.querySelector('.face:nth-child(3)').textContent";
    page.emulate(1280, 800, "light", "no-preference");
    page.open("start=3");
    page.click("solve");
    page.awaitText("verdict", "3 rotations");
    String light = page.all("body").get(0).getCssValue("background-color");
    assertThat(page.script(stepAndLook)).isEqualTo("3");
    page.awaitFaces("0");

    page.emulate(1280, 800, "dark", "reduce");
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
    assertThat(page.all("button, input, textarea, select, a, .dial"))
        .filteredOn(WebElement::isDisplayed)
        .hasSizeGreaterThan(20)
        .allSatisfy(control -> assertThat(control.getAccessibleName()).isNotBlank());
  }
}
