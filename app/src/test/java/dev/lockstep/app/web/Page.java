package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.PointerInput.Origin;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The page in a browser, in the terms of someone who uses it. */
public record Page(ChromeDriver browser, URI address) {
  public void open(String fragment) {
    browser.get("about:blank");
    browser.get(address + "#" + fragment);
    settle();
  }

  void emulate(int width, int height, String scheme, String motion) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    List<Map<String, String>> features =
        List.of(
            Map.of("name", "prefers-color-scheme", "value", scheme),
            Map.of("name", "prefers-reduced-motion", "value", motion));
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", features));
  }

  public WebElement get(String id) {
    return browser.findElement(By.id(id));
  }

  List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  WebElement dial(int number) {
    return all(".dial").get(number - 1);
  }

  public void click(String id) {
    get(id).click();
  }

  void type(String id, String text) {
    get(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    settle();
  }

  void choose(String id, String value) {
    new Select(get(id)).selectByValue(value);
    settle();
  }

  void preset(String name) {
    browser.findElement(By.xpath("//*[@id='presets']/button[.='" + name + "']")).click();
    settle();
  }

  /** Presses on an element with a mouse or a finger, moves by so many pixels, and lets go. */
  void drag(PointerInput.Kind kind, WebElement from, int right, int down) {
    PointerInput pointer = new PointerInput(kind, kind.name());
    Sequence drag =
        new Sequence(pointer, 0)
            .addAction(pointer.createPointerMove(Duration.ZERO, Origin.fromElement(from), 0, 0))
            .addAction(pointer.createPointerDown(0));
    for (int half = 0; half < 2; half++) {
      drag.addAction(
          pointer.createPointerMove(Duration.ZERO, Origin.pointer(), right / 2, down / 2));
    }
    browser.perform(List.of(drag.addAction(pointer.createPointerUp(0))));
  }

  List<Long> numbersIn(String id) {
    return Pattern.compile("\\d+")
        .matcher(get(id).getText())
        .results()
        .map(found -> Long.valueOf(found.group()))
        .toList();
  }

  void awaitValue(String id, String value) {
    await(() -> value(id).equals(value), () -> value + " in #" + id + ", not " + value(id));
    settle();
  }

  void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  public String value(String id) {
    return get(id).getDomProperty("value");
  }

  Object script(String code) {
    return browser.executeScript(code);
  }

  /** What the middle of each drum shows now, run together. */
  public String faces() {
    return (String)
        script(
            "return [...document.querySelectorAll('.face:nth-child(3)')]"
                + ".map(face => face.textContent).join('')");
  }

  void awaitFaces(String faces) {
    await(() -> faces().equals(faces), () -> "the dials to show " + faces + ", not " + faces());
  }

  public void awaitText(String id, String part) {
    await(
        () -> get(id).getText().contains(part),
        () -> part + " in #" + id + ": " + get(id).getText());
  }

  /** Waits until the server has read the settings. */
  void settle() {
    await(() -> "false".equals(get("stage").getDomAttribute("aria-busy")), () -> "the lock");
  }

  void await(BooleanSupplier holds, Supplier<String> what) {
    new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(30))
        .withMessage(what)
        .until(unused -> holds.getAsBoolean());
  }

  /** No script failed and no policy was broken. Chromium also logs each refusal by the server. */
  public void assertNoErrors() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .extracting(LogEntry::getMessage)
        .allMatch(message -> message.contains("/api/") && message.contains("status of 40"));
  }
}
