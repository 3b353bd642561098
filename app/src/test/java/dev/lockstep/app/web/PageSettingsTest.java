package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput.Kind;

/** Setting a lock on the page. */
class PageSettingsTest extends InChromium {
  @Test
  void dialsAreSetByClickingAndTypingAndTheLinkFollows() {
    page.open("start=9167");
    new Actions(page.browser())
        .moveToElement(page.dial(1), 0, 30)
        .click()
        .moveToElement(page.dial(2), 0, -60)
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
  void drawsCombinations() {
    page.open("start=0000");
    page.click("hardest");
    page.awaitText("draw-note", "costs 12");
    page.settle();
    assertThat(page.value("start")).isIn("4826", "6284");
    page.click("scramble");
    page.awaitText("draw-note", "Scrambled");
    page.click("random");
    page.awaitText("draw-note", "equally likely");
    page.settle();
    page.awaitFaces(page.value("start"));
  }

  @ParameterizedTest
  @EnumSource(names = {"MOUSE", "TOUCH"})
  void aDraggedDialFollowsThePointer(Kind pointer) {
    page.open("start=5555");
    int face = Integer.parseInt(page.all(".face").get(0).getDomProperty("offsetHeight"));
    page.drag(pointer, page.dial(1), 0, -3 * face);
    page.awaitValue("start", "8555");
    page.drag(pointer, page.dial(2), 0, face / 3);
    page.drag(pointer, page.dial(3), face, 2 * face);
    page.awaitValue("start", "8535");
    page.awaitFaces("8535");
  }

  @Test
  void aFamilyIsDescribedWhereItIsChosen() {
    page.open("start=9167");
    assertThat(page.get("family-hint").getText()).contains("next to each other in a row");
    page.choose("family", "arc");
    assertThat(page.get("family-hint").getText()).contains("on a ring");
  }

  @Test
  void layoutsKeepTheLockAndBackUndoesEachChange() {
    page.open("start=0000&target=482611");
    page.type("start", "916735");
    page.click("layout-ring");
    page.awaitValue("family", "arc");
    assertThat(page.value("start")).isEqualTo("916735");
    page.click("layout-grid");
    page.awaitValue("start", "916/735");
    assertThat(page.value("target")).isEqualTo("482/611");
    page.type("start", "916/73x");

    page.browser().navigate().back();
    page.awaitValue("start", "916/735");
    assertThat(page.value("size")).isEqualTo("2x3");
    page.browser().navigate().back();
    page.awaitValue("family", "arc");
    page.awaitFaces("916735");
    page.browser().navigate().back();
    page.awaitValue("family", "interval");
    page.browser().navigate().back();
    page.awaitValue("start", "0000");
    page.browser().navigate().forward();
    page.awaitValue("start", "916735");
  }

  @ParameterizedTest
  @CsvSource({
    "start=12345, grid, 123/450, row, 12345",
    "start=12/34/56, row, 123456, grid, 12/34/56",
    "start=BDF&faces=each&dial_faces=AB/CD/EFG, grid, BD/FE, row, BDF",
    "'start=4621&faces=sizes&moduli=5,7,3,2', grid, 46/21, row, 4621"
  })
  void aLayoutThereAndBackLosesNothing(
      String link, String there, String then, String back, String last) {
    page.open(link);
    page.click("layout-" + there);
    page.awaitValue("start", then);
    page.click("layout-" + back);
    page.awaitValue("start", last);
  }

  @Test
  void everyPresetIsALockThatOpens() {
    page.open("start=0");
    List<String> names = page.all("#presets button").stream().map(WebElement::getText).toList();
    assertThat(names)
        .containsExactly(
            "Bike lock",
            "Word lock",
            "Ring",
            "Grid",
            "Torus",
            "Convex sets",
            "Lights Out",
            "Geared puzzle");
    for (String name : names) {
      page.preset(name);
      assertThat(page.all("#presets [aria-pressed=true]"))
          .extracting(WebElement::getText)
          .containsExactly(name);
      page.click("tab-solve");
      page.click("solve");
      page.awaitText("verdict", "lower bound");
      page.get("progress").sendKeys(Keys.END);
      page.awaitText("latch", "OPEN");
    }
  }

  @Test
  void eachDialMayHaveItsOwnFacesOrSize() {
    page.open("start=12");
    assertThat(page.all("#dial_faces, #moduli, #max_steps")).noneMatch(WebElement::isDisplayed);
    page.choose("faces", "each");
    assertThat(page.value("dial_faces")).isEqualTo("0123456789/0123456789");
    page.type("dial_faces", "red,green/sun,moon,star/A,B");
    assertThat(page.faces()).isEqualTo("greenstarA");
    page.type("size", "4");
    assertThat(page.value("dial_faces")).isEqualTo("red,green/sun,moon,star/A,B/A,B");
    page.choose("faces", "sizes");
    assertThat(page.value("moduli")).isEqualTo("2,3,2,2");
    page.dial(2).sendKeys(Keys.ARROW_UP);
    page.awaitValue("start", "1000");
  }

  @Test
  void stepsInOneRotationAreFoldedAwayButTravelInTheLink() {
    page.open("start=5500");
    page.all("#more summary").get(0).click();
    page.type("max_steps", "many");
    assertThat(page.get("max_steps-error").getText()).contains("many");
    page.type("max_steps", "3");
    page.open(URI.create(page.browser().getCurrentUrl()).getRawFragment());
    assertThat(page.get("max_steps").isDisplayed()).isTrue();
    page.click("solve");
    page.awaitText("position", "0 of 2 rotations");
  }
}
