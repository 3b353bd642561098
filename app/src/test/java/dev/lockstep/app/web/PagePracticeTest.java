package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput.Kind;

/** The tab Try it yourself. */
class PagePracticeTest extends InChromium {
  private void tryLock(String link, String optimum) {
    page.open(link);
    page.click("tab-try");
    page.awaitText("par", optimum);
  }

  private void makeMove(String name) {
    page.all("#own-moves button").stream()
        .filter(button -> button.getAccessibleName().equals(name))
        .findFirst()
        .orElseThrow()
        .click();
  }

  private String lights() {
    return (String)
        page.script(
            "return [...document.querySelectorAll('.dial')].map(light => +(light.dataset.face ==="
                + " 'on')).join('')");
  }

  @Test
  void aPersonCanTryWithHints() {
    page.open("start=1202");
    page.click("tab-try");
    page.awaitText("par", "4");
    page.dial(1).click();
    page.dial(4).click();
    page.click("turn-down");
    page.awaitText("try-error", "These dials are not next to each other.");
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

  @ParameterizedTest
  @EnumSource(names = {"MOUSE", "TOUCH"})
  void aSweepChoosesDialsAndADragTurnsThemTogether(Kind pointer) {
    tryLock("start=0220", "2");
    int face = Integer.parseInt(page.all(".face").get(0).getDomProperty("offsetHeight"));
    page.drag(pointer, page.dial(2), page.dial(2).getSize().getWidth() + 10, 0);
    page.drag(pointer, page.dial(3), 0, 2 * face);
    page.awaitText("coach", "cannot be done in fewer");
    assertThat(page.get("count").getText()).isEqualTo("2");
  }

  @Test
  void anIllegalDragSpringsBackAndSaysWhy() {
    tryLock("start=111&max_width=2", "2");
    page.drag(Kind.MOUSE, page.dial(1), 2 * page.dial(1).getSize().getWidth() + 20, 0);
    page.drag(Kind.MOUSE, page.dial(1), 0, 60);
    page.awaitText("try-error", "3 dials wide, but the widest allowed is 2");
    page.awaitFaces("111");
    assertThat(page.get("count").getText()).isEqualTo("0");
  }

  @Test
  void lightsOutIsPlayedByClicking() {
    page.open("start=0");
    page.preset("Lights Out");
    page.awaitText("par", "5");
    assertThat(lights()).isEqualTo("1101011111111000011111110");
    List<WebElement> drums = page.all(".drum");
    assertThat(drums.get(0).getCssValue("background"))
        .isNotEqualTo(drums.get(2).getCssValue("background"));
    page.dial(1).click();
    page.awaitText("count", "1");
    assertThat(lights()).isEqualTo("0001001111111000011111110");
    makeMove("press (2,4)");
    for (int left = 3; left > 0; left--) {
      page.click("hint");
      page.awaitText("coach", "it takes " + left);
      page.all(".dial[data-mark]").get(0).click();
    }
    page.awaitText("coach", "cannot be done in fewer");
    assertThat(lights()).doesNotContain("1");
  }

  @Test
  void ownMovesAreMadeByNameEvenOnTheSameDials() {
    tryLock(
        "start=21"
            + sets("[{'name':'<b>gear','dials':[1,2],'steps':[1,2]},{'dials':[1,2],'cost':2}]"),
        "7");
    makeMove("<b>gear up");
    page.awaitFaces("33");
    makeMove("dials 1-2, cost 2 down");
    page.awaitFaces("22");
    assertThat(page.get("count").getText()).isEqualTo("3");
    assertThat(page.all("b")).isEmpty();
  }

  @Test
  void stepsOfOneFlickCountOnce() {
    tryLock("start=4&max_steps=3", "2");
    page.dial(1).click();
    for (String faceAndCount : List.of("31", "21", "11", "02")) {
      page.click("turn-down");
      page.awaitFaces(faceAndCount.substring(0, 1));
      assertThat(page.get("count").getText()).isEqualTo(faceAndCount.substring(1));
    }
  }

  @Test
  void aLockIsSolvedOnceForBothTabsAndItsHints() {
    page.open("start=9167&target=4826");
    page.script(
        "const send = fetch; window.solves = 0;"
            + "window.fetch = (url, init) => ((solves += url.includes('solve')), send(url, init))");
    page.click("solve");
    page.awaitText("verdict", "6 rotations");
    page.click("tab-try");
    page.awaitText("par", "6");
    page.click("hint");
    page.awaitText("coach", "it takes 6");
    page.click("turn-down");
    page.click("hint");
    page.awaitText("coach", "it takes 5");
    page.click("tab-solve");
    page.awaitFaces("9167");
    assertThat(page.script("return solves")).isEqualTo(1L);
  }

  @ParameterizedTest
  @CsvSource({"3 2, 01100000", "2 3, 01100000", "2 1 8, 11000001", "3 4 5 6 7 8 1, 10111111"})
  void aSweepRoundARingTakesTheDialsThatItPasses(String path, String chosen) {
    tryLock("start=11111111&family=arc", "1");
    List<WebElement> dials =
        Stream.of(path.split(" ", -1)).map(dial -> page.dial(Integer.parseInt(dial))).toList();
    Actions sweep = new Actions(page.browser(), Duration.ZERO).clickAndHold(dials.get(0));
    dials.forEach(sweep::moveToElement);
    sweep.release().perform();
    assertThat(page.all(".dial").stream().map(dial -> dial.getDomAttribute("aria-checked")))
        .map(checked -> checked.equals("true") ? "1" : "0")
        .containsExactly(chosen.split(""));
  }
}
