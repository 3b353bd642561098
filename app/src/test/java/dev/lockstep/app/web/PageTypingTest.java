package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import dev.lockstep.app.cli.Run;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/** What stands in a field is the lock: typed text stays, and the order of filling in is free. */
class PageTypingTest extends InChromium {
  private static final int ORDERS = Integer.getInteger("lockstep.orders", 10);
  private static final String WHEELS = "LNBDMJPRST/OUYRTLHAEI/CDEORSTLNA/KYRSTLNEDH";
  private static final String HEXAGON = "1122___/11222__/112121_/1122211/_121211/__22211/___2211";

  /** A field that is hidden until another has been chosen. */
  private static final Map<String, String> SHOWN_BY =
      Map.of("dial_faces", "faces", "modulus", "faces", "symbols", "faces", "stamps", "family");

  /** Fills in one field after another from the example, and lets the page read after each. */
  private static final String FILL =
      """
      const [entries] = arguments;
      return import('./settings/model.js').then(async (model) => {
        document.querySelector('#presets button').click();
        await model.settled();
        for (const entry of entries) {
          const [name, text] = entry.split('=');
          const field = document.getElementById(name);
          field.value = text;
          field.dispatchEvent(new Event(field.options ? 'change' : 'input', {bubbles: true}));
          await model.settled();
        }
        return [...document.querySelectorAll('#settings :is(input, select, textarea)')]
          .map((field) => `${field.id}=${field.value}${field.ariaInvalid ? ' in error' : ''}`);
      });
      """;

  static Stream<Arguments> locks() {
    return Stream.of(
        Arguments.of(
            "start=SAND target=STAR size=4 faces=each dial_faces=" + WHEELS,
            "SAND STAR --faces " + WHEELS),
        Arguments.of(
            "start=12,55,4 target=5,20,33 size=3 faces=numbers modulus=60 family=arc",
            "12,55,4 5,20,33 --modulus 60 --family arc"),
        Arguments.of(
            "start=" + HEXAGON + " size=7x7 faces=own symbols=12 family=custom stamps=110/111/011",
            HEXAGON + " --symbols 12 --stamp 110/111/011"),
        Arguments.of(
            "start=6134 target=1111 faces=own symbols=123456", "6134 1111 --symbols 123456"));
  }

  private static boolean canBeTyped(List<String> order) {
    List<String> names = order.stream().map(entry -> entry.split("=", 2)[0]).toList();
    return names.stream()
        .filter(SHOWN_BY::containsKey)
        .allMatch(name -> names.indexOf(SHOWN_BY.get(name)) < names.indexOf(name));
  }

  private List<String> filledIn(List<String> order) {
    return ((List<?>) page.browser().executeScript(FILL, order))
        .stream().map(String::valueOf).toList();
  }

  @ParameterizedTest
  @MethodSource("locks")
  void everyOrderOfFillingInGivesTheLockOfTheCommandLine(String fields, String arguments) {
    List<String> entries = List.of(fields.split(" ", -1));
    List<List<String>> orders = new ArrayList<>(Collections2.permutations(entries));
    orders.removeIf(order -> !canBeTyped(order));
    Collections.shuffle(orders, new Random(32));
    page.open("");
    List<String> fromTheTop = filledIn(entries);
    assertThat(fromTheTop).containsAll(entries).noneMatch(field -> field.endsWith("in error"));
    for (List<String> order : orders.subList(0, Math.min(ORDERS, orders.size()))) {
      assertThat(filledIn(order)).as("%s", order).isEqualTo(fromTheTop);
    }
    String cost = Run.of(("solve " + arguments + " --cost-only").split(" ", -1)).out().strip();
    page.click("solve");
    page.awaitText("verdict", "optimal");
    assertThat(page.get("verdict").getText()).startsWith(cost + " rotations");
  }

  @Test
  void theAdviceOfAnErrorCanBeFollowedEvenAfterAReload() {
    page.open("");
    page.type("start", "12,55,4");
    page.type("target", "5,20,33");
    assertThat(page.get("start-error").getText()).contains("choose Numbers");
    page.choose("faces", "numbers");
    assertThat(page.get("start-error").getText()).contains("55", "0 to 39");
    page.type("modulus", "60");
    assertThat(page.faces()).isEqualTo("12554");
    page.browser().navigate().refresh();
    page.settle();
    page.type("modulus", "30");
    assertThat(page.value("start")).isEqualTo("12,55,4");
    assertThat(page.value("target")).isEqualTo("5,20,33");
  }

  @Test
  void aBoardWithHolesGetsAStampForAGridAndAClearedTargetStaysClear() {
    page.open("");
    page.type("start", HEXAGON);
    page.type("target", "");
    assertThat(page.get("start-error").getText()).contains("family custom");
    page.choose("family", "custom");
    assertThat(List.of(page.value("start"), page.value("target"), page.value("stamps")))
        .containsExactly(HEXAGON, "", "010/111/010");
    assertThat(page.all(".dial.gap")).hasSize(12);
    scramble();
    assertThat(page.value("start")).matches(HEXAGON.replaceAll("\\d", "."));
  }

  @Test
  void aTypedBoardAndTurnedDialsOutlastTheirSymbols() {
    page.open("");
    page.preset("Lights Out");
    page.type("start", "120/011");
    page.type("modulus", "3");
    assertThat(page.faces()).isEqualTo("120011");

    page.open("start=6133");
    page.dial(4).sendKeys(Keys.ARROW_UP);
    page.awaitValue("start", "6134");
    page.choose("faces", "own");
    page.type("symbols", "123456");
    assertThat(page.faces()).isEqualTo("6134");
  }

  @ParameterizedTest
  @CsvSource({"6, ring, 916700", "9, grid, 916/700/000", "2x3, row, 916700"})
  void aLayoutKeepsTheShapeThatWasTyped(String size, String layout, String start) {
    page.open("");
    page.type("size", size);
    page.click("layout-" + layout);
    page.await(
        () -> "true".equals(page.get("layout-" + layout).getDomAttribute("aria-pressed")),
        () -> "the layout " + layout);
    assertThat(page.value("start")).isEqualTo(start);
  }

  @Test
  void anotherSettingChangesNoCombination() {
    page.open("");
    page.type("start", "1234");
    page.type("size", "6");
    page.choose("direction", "up");
    assertThat(page.value("start") + " " + page.value("target")).isEqualTo("123400 482600");
  }

  @Test
  void aShapeHalfTypedLosesNothingAndArrangesARowInEitherOrder() {
    page.open("");
    page.type("start", "123456");
    page.type("size", "2");
    page.type("size", "2x");
    page.type("size", "2x3");
    assertThat(page.value("start")).isEqualTo("123/456");
    page.type("start", "654321");
    page.open(URI.create(page.browser().getCurrentUrl()).getRawFragment());
    assertThat(page.value("start")).isEqualTo("654321");
    assertThat(page.value("size")).isEqualTo("2x3");
  }

  @ParameterizedTest
  @CsvSource({"123456, , ''", "12345x, , ''", "123456, 1111, 111100"})
  void aScrambleHasAsManyDialsAsTheTypedStart(String start, String typedTarget, String target) {
    page.open("");
    if (typedTarget != null) {
      page.type("target", typedTarget);
    }
    page.type("start", start);
    scramble();
    assertThat(page.value("start")).matches("\\d{6}");
    assertThat(page.value("target")).isEqualTo(target);
  }

  private void scramble() {
    page.click("scramble");
    page.awaitText("draw-note", "Scrambled");
    page.settle();
  }

  @Test
  void aTargetThatThePageRewritesIsStillTypedOver() {
    page.open("");
    page.get("start").sendKeys(Keys.chord(Keys.CONTROL, "a"), "SAND", Keys.TAB);
    page.awaitValue("target", "EICG");
    page.press("STAR");
    page.awaitValue("target", "STAR");
  }

  @Test
  void aCopiedLinkHoldsWhatWasTypedAnInstantBefore() {
    page.open("");
    page.script(
        """
        navigator.clipboard.writeText = async (text) => (window.copied = text);
        const start = document.getElementById('start');
        start.value = '1234';
        start.dispatchEvent(new Event('input', {bubbles: true}));
        document.getElementById('share').click();
        """);
    page.await(() -> page.script("return window.copied") != null, () -> "the link");
    assertThat(page.script("return copied")).asString().contains("start=1234");
  }
}
