package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

/** What axe-core finds on the page, with its usual rules and the one on labels and names. */
class PageAccessTest extends InChromium {
  private void openWithAxe(String link) throws IOException {
    page.open(link);
    page.script(Resources.toString(Resources.getResource("axe.min.js"), UTF_8));
  }

  private String violations() {
    return (String)
        page.script(
            """
            const rules = {'label-content-name-mismatch': {enabled: true}};
            return axe.run({rules, resultTypes: ['violations'], preload: false}).then((result) =>
              result.violations.flatMap(({id, nodes}) =>
                nodes.map(({target, failureSummary}) => `${id} ${target} ${failureSummary}`)
              ).join('\\n'));
            """);
  }

  private void check(String state) {
    assertThat(violations()).as(state).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1280, 800, light", "375, 667, dark"})
  void everyPresetPassesWhenSolvedAndWhenTried(int width, int height, String scheme)
      throws IOException {
    page.emulate(width, height, scheme, "reduce");
    openWithAxe("");
    check("the first sight");
    List<String> presets =
        page.all("#presets button").stream()
            .map(each -> each.getDomProperty("textContent"))
            .toList();
    assertThat(presets).contains("Bike lock", "Lights Out");
    for (String preset : presets) {
      page.preset(preset);
      page.click("tab-solve");
      page.click("solve");
      page.awaitText("extras", "Why this answer holds");
      page.click("step");
      check(preset + ", solved");
      page.click("tab-try");
      page.click("hint");
      page.awaitText("coach", "From here");
      check(preset + ", tried");
    }
  }

  @ParameterizedTest
  @CsvSource({"1280, 800, dark", "375, 667, light"})
  void theOtherStatesPass(int width, int height, String scheme) throws IOException {
    page.emulate(width, height, scheme, "reduce");
    openWithAxe("start=9167&target=4826");
    page.click("solve");
    page.awaitText("extras", "Why this answer holds");
    page.click("step");
    page.click("step");
    page.all("#why summary, #drawing summary, #more summary").forEach(WebElement::click);
    check("everything unfolded");
    page.click("tab-compare");
    page.click("compare");
    page.awaitText("agreement", "The solvers agree");
    page.click("skipped-count");
    check("a comparison");
    page.type("target", "48x");
    check("an error");

    openWithAxe(
        "family=convex&time_limit=60&start="
            + Run.of("generate", "12x12", "--seed", "1").out().strip());
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    check("a solve under way");
    page.click("cancel");
  }

  @Test
  void theRuleOnLabelsIsInForce() throws IOException {
    openWithAxe("");
    page.script("document.getElementById('solve').ariaLabel = 'Go'");
    assertThat(violations()).contains("label-content-name-mismatch #solve");
  }
}
