package dev.lockstep.app.web;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.lockstep.app.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

/** Where things stand on the page, on a desktop and on a phone. */
class PageLooksTest extends InChromium {
  private static final String GRID = "start=31415/92653/58979/32384/62643";

  private static double area(WebElement element) {
    return (double) element.getRect().getWidth() * element.getRect().getHeight();
  }

  private boolean showsMore(String list, String arrow) {
    return !page.script(
            "return getComputedStyle(document.getElementById('%s').parentNode, '%s').content"
                .formatted(list, arrow))
        .equals("none");
  }

  @Test
  void opensWithASentenceAndAnExampleThatMovesUntilPaused() {
    String running =
        "return document.getAnimations().some(each => each.playState === 'running' &&"
            + " each.effect.target.closest('#example'))";
    page.emulate(1280, 800, "light", "no-preference");
    page.open("");
    assertThat(page.get("intro").getText()).contains("One rotation turns");
    assertThat(page.script(running)).isEqualTo(true);
    page.click("example");
    assertThat(page.script(running)).isEqualTo(false);
  }

  @ParameterizedTest
  @CsvSource({"1280, 800", "375, 667"})
  void aGridFillsMostOfItsBench(int width, int height) {
    page.emulate(width, height, "light", "reduce");
    page.open(GRID);
    assertThat(area(page.all(".case").get(0)) / area(page.get("bench"))).isBetween(0.5, 1.0);
  }

  @Test
  void aConvexMoveIsOutlinedAndNamedAsOnTheCommandLine() {
    page.open("family=convex&start=110/011/001");
    page.click("solve");
    page.awaitText("moves", "dials (1,1-2) (2,2-3) (3,3) -1");
    assertThat(page.get("outline").isDisplayed()).isFalse();
    page.click("step");
    assertThat(
            page.script(
                """
                const origin = document.getElementById('outline').getBoundingClientRect();
                return [...document.querySelectorAll('.drum')].map((drum) => {
                  const {x, y, width, height} = drum.getBoundingClientRect();
                  const centre = new DOMPoint(x + width / 2 - origin.x, y + height / 2 - origin.y);
                  return +document.querySelector('#outline polygon').isPointInFill(centre);
                }).join('')\
                """))
        .isEqualTo("110011001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"start=314159265358979", "start=31415926&family=arc", "start=3141/5926"})
  void fitsAPhone(String lock) {
    page.emulate(340, 1000, "dark", "reduce");
    page.open(lock);
    page.click("solve");
    page.awaitText("extras", "Why this answer holds");
    assertThat(page.all("#moves button")).isNotEmpty();
    assertThat(page.all("html, #bench"))
        .allSatisfy(
            box ->
                assertThat(box.getDomProperty("scrollWidth"))
                    .isEqualTo(box.getDomProperty("clientWidth")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start=9167",
        "start=31415926&family=arc",
        GRID,
        "start=1/2/3/4/5/6/7/8/9/0/1/2/3/4/5/6/7/8/9/0"
      })
  void aPhoneShowsTheLockWithItsTurnButtonsAndNoWordOfKeys(String lock) {
    String keys = "(?i)\\b(keys?|space|shift|type)\\b";
    page.open(lock);
    assertThat(page.get("handling").getText()).containsPattern(keys);
    page.emulate(375, 667, "dark", "reduce");
    page.open(lock);
    assertThat(page.get("handling").getText()).isNotBlank().doesNotContainPattern(keys);
    page.click("tab-try");
    assertThat(page.get("handling").getText()).isNotBlank().doesNotContainPattern(keys);
    assertThat(page.all("#bench, #turn-up, #turn-down"))
        .extracting(WebElement::getRect)
        .allSatisfy(box -> assertThat(box.getY() + box.getHeight()).isBetween(1, 667));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bike lock", "Ring", "Grid", "Convex sets", "Lights Out"})
  void aPhoneShowsTheLockWithItsFirstMoves(String preset) {
    page.emulate(375, 667, "light", "reduce");
    page.open("");
    page.preset(preset);
    page.click("tab-solve");
    page.click("solve");
    page.awaitText("extras", "Why this answer holds");
    assertThat(
            page.script(
                """
                return [...document.querySelectorAll('#lock, #step, #moves li:nth-child(-n+3)')]
                  .map((part) => part.getBoundingClientRect())
                  .map(({top, bottom}) => top >= 0 && bottom <= innerHeight)
                """))
        .asInstanceOf(LIST)
        .hasSizeGreaterThan(3)
        .containsOnly(true);
  }

  @Test
  void theChosenPresetIsNeverFadedOrCutOff() {
    String clear =
        """
        const {left, right} = document.querySelector('#presets [aria-pressed=true]')
          .getBoundingClientRect();
        const gallery = document.getElementById('gallery');
        const fade = parseFloat(getComputedStyle(gallery, '::before').width) || 0;
        return left >= 0 && right <= gallery.getBoundingClientRect().right + 4 - fade;
        """;
    page.emulate(375, 667, "light", "reduce");
    page.open("");
    for (int preset : new int[] {3, 4, 5, 6, 7, 2, 0}) {
      // The driver's own click would scroll the list.
      page.script("document.getElementById('presets').children[%d].click()".formatted(preset));
      page.settle();
      page.await(() -> page.script(clear).equals(true), () -> "preset " + preset + " in the clear");
    }
    page.open("family=convex&start=0100/1210/1221/1110");
    page.await(() -> page.script(clear).equals(true), () -> "the preset of a link in the clear");
  }

  @Test
  void theSignOfAMoveStaysOnASmallDial() {
    page.open("family=convex&start=" + String.join("/", nCopies(20, "1".repeat(20))));
    page.click("solve");
    page.awaitText("extras", "Why this answer holds");
    page.click("step");
    assertThat(
            page.script(
                """
                const sign = getComputedStyle(document.querySelector('[data-mark]'), '::before');
                return Math.min(parseFloat(sign.top), parseFloat(sign.right)) >= 0
                """))
        .isEqualTo(true);
  }

  @Test
  void aListShowsThatItGoesOnUntilItsEndIsReached() {
    page.emulate(375, 667, "light", "reduce");
    page.open(GRID);
    page.click("solve");
    page.await(() -> showsMore("moves", "::after"), () -> "a sign of more moves");
    page.await(() -> showsMore("presets", "::before"), () -> "a sign of more presets");
    page.script("document.getElementById('moves').scrollTop = 1e6");
    page.await(() -> !showsMore("moves", "::after"), () -> "the sign to go");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20x20", "30x30"})
  void aLargeGridAndStepAreInViewTogetherWhileItIsSolved(String shape) {
    String start = Run.of("generate", shape, "--seed", "1").out().strip();
    page.open("family=convex&time_limit=60&start=" + start);
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    page.awaitText("doing", "Solving");
    assertThat(
            page.script(
                """
                const dials = document.querySelectorAll('.dial');
                return [dials[0], dials[dials.length - 1], ...document.querySelectorAll('#step, #cancel')]
                  .map((part) => {
                    const {left, width, top, bottom} = part.getBoundingClientRect();
                    return [top + 2, bottom - 2].every((y) =>
                      part.contains(document.elementFromPoint(left + width / 2, y)));
                  })
                """))
        .isEqualTo(List.of(true, true, true, true));
  }
}
