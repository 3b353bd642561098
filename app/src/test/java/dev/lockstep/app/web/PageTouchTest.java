package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.PointerInput.Kind;

/** The page under a finger, on a phone. */
class PageTouchTest extends InChromium {
  private static final String GRID = "31415/92653/58979/32384/62643";

  @BeforeEach
  void onAPhone() {
    page.emulate(375, 667, "light", "reduce");
    touch(true);
  }

  @AfterEach
  void withAMouseAgain() {
    if (page != null) {
      touch(false);
    }
  }

  private void touch(boolean enabled) {
    page.browser()
        .executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", enabled));
  }

  private void tap(WebElement element) {
    page.drag(Kind.TOUCH, element, 0, 0);
  }

  @Test
  void aSwipeOverAGridScrollsThePageAndATapTurnsADial() {
    for (String tab : List.of("tab-try", "tab-solve")) {
      page.open("start=" + GRID);
      page.click(tab);
      page.drag(Kind.TOUCH, page.dial(18), 0, -120);
      page.await(() -> page.script("return scrollY > 0").equals(true), () -> "the page to scroll");
      assertThat(page.value("start")).isEqualTo(GRID);
      assertThat(page.all(".dial[data-mark]")).isEmpty();
    }
    page.open("start=" + GRID);
    assertThat(page.get("handling").getText()).startsWith("Tap");
    tap(page.dial(1));
    page.awaitValue("start", "4" + GRID.substring(1));
  }

  @Test
  void aFingerCanPressDownward() {
    page.open("start=010/111/010&family=custom&stamps=010/111/010");
    page.click("tab-try");
    assertThat(page.get("handling").getText()).doesNotContain("Shift");
    tap(page.get("way-down"));
    tap(page.dial(1));
    page.awaitFaces("900011010");
    page.click("restart");
    page.click("hint");
    page.awaitText("coach", "Press the marked dial down 1");
    tap(page.dial(5));
    page.awaitText("latch", "OPEN");
  }

  @Test
  void aLightsOutPlayerCopiesInTheirBoard() {
    page.open("");
    page.preset("Lights Out");
    assertThat(page.get("set-own").getText()).isEqualTo("Set my own board");
    tap(page.get("set-own"));
    page.awaitText("handling", "Copy in your board");
    tap(page.get("all-off"));
    page.awaitValue("start", "00000/00000/00000/00000/00000");
    for (int light : new int[] {1, 2, 6}) {
      tap(page.dial(light));
    }
    page.awaitValue("start", "11000/10000/00000/00000/00000");
    WebElement start = page.get("start");
    assertThat(start.getDomProperty("scrollHeight"))
        .isEqualTo(start.getDomProperty("clientHeight"));
    page.click("solve");
    page.awaitText("verdict", "1 rotation");
  }
}
