package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** Stamps, and places without a dial, in real Chromium. */
class PageStampsTest extends InChromium {
  @Test
  void clicksChangeTheStampOfLightsOut() {
    page.open("start=0");
    page.preset("Lights Out");
    page.click("stamp_0_-1_-1");
    page.awaitValue("stamps", "110/111/010");
    page.click("stamp_0_0_2");
    page.awaitValue("stamps", "00000/01100/01111/00100/00000");
    page.click("stamp_0_0_2");
    page.awaitValue("stamps", "110/111/010");
    assertThat(page.browser().getCurrentUrl()).contains("stamps=110/111/010");
    page.dial(13).click();
    page.awaitText("count", "1");
    assertThat(page.all(".dial[data-face=on]")).hasSize(14);
  }

  @Test
  void aBoardWithGapsIsMappedPressedAndResized() {
    page.open("family=custom&stamps=010/111/010&start=_80/888/_80");
    assertThat(page.all(".drum")).filteredOn(WebElement::isDisplayed).hasSize(7);
    page.click("solve");
    page.awaitText("maps", "Presses");
    assertThat(page.all("#maps td"))
        .extracting(WebElement::getText)
        .containsExactly("", "", "", "", "2", "", "", "", "");
    page.click("tab-try");
    page.dial(5).click();
    page.click("hint");
    page.awaitText("coach", "Press the marked dial up 1");
    page.dial(6).sendKeys(Keys.ARROW_LEFT, " ");
    page.awaitText("latch", "OPEN");
    page.type("size", "3x4");
    page.awaitValue("start", "_800/8880/_800");
    page.type("stamps", "000/000");
    page.awaitText("stamps-error", "stamp 1 is empty");
  }

  @Test
  void aLinkThatSpellsOutLightsOutIsPlayedAndResized() {
    page.open(
        "start=11&faces=numbers&modulus=2"
            + sets(
                "[{'name':'press 1','dials':[[1],[2]]},\n{'name':'press 2','dials':[[1],[2]]}]"));
    page.click("tab-try");
    page.dial(2).click();
    page.awaitText("latch", "OPEN");
    page.type("size", "3");
    page.awaitValue("stamps", "111");
  }

  @Test
  void noClickMovesTheSquaresOfAStamp() {
    page.open("start=111/111&family=custom&stamps=000/010/000");
    page.click("scramble");
    page.awaitText("draw-note", "Scrambled");
    page.settle();
    Rectangle corner = page.get("stamp_0_2_2").getRect();
    for (String square : List.of("2_2", "2_2", "2_2", "0_0", "0_0")) {
      page.click("stamp_0_" + square);
      page.settle();
      assertThat(page.get("stamp_0_2_2").getRect()).isEqualTo(corner);
    }
    assertThat(page.value("stamps")).isEqualTo("000/000/000");
    page.all(".larger").get(0).click();
    assertThat(page.get("stamp_0_3_3").isDisplayed()).isTrue();
  }

  @Test
  void aFaultyStampIsExplainedUnderItInThePagesWords() {
    page.open("");
    page.preset("Lights Out");
    page.type("stamps", "");
    assertThat(page.get("stamps-error").getText()).startsWith("give a stamp").doesNotContain("--");
    page.type("stamps", "111");
    page.type("target", "00000/00000/00000/00000/00000");
    assertThat(page.get("stamps-error").getText()).contains("000/111/000").doesNotContain("[");
    assertThat(page.get("target-error").getText()).isEmpty();
    page.click("stamp_0_1_0");
    page.awaitValue("stamps", "000/111/010");
    assertThat(page.get("stamps-error").getText()).isEmpty();
  }

  @Test
  void aHintWithTwoStampsIsInPlainWords() {
    page.open("start=99/00&family=custom&stamps=000/011/000%0A000/010/010");
    page.click("tab-try");
    page.click("hint");
    page.awaitText("coach", "Press dial (1,1) up 1 with stamp 1.");
  }
}
