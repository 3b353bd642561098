package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.app.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.PointerInput.Kind;

/** A plan, a game and a comparison belong to their lock, and a job that ends says why. */
class PageResultsTest extends InChromium {
  private static String convex(String shape) {
    return "family=convex&start=" + Run.of("generate", shape, "--seed", "1").out().strip();
  }

  private long cost() {
    return page.numbersIn("verdict").get(0);
  }

  private void cancelSolve() {
    page.awaitText("doing", "Solving");
    page.click("cancel");
    page.awaitText("verdict", "you cancelled it");
  }

  /** Keeps the body of each solve in {@code sent}. */
  private void recordSolves() {
    page.script(
        """
        const send = fetch;
        window.sent = [];
        window.fetch = (url, init) => {
          if (url.includes('solve')) sent.push(JSON.parse(init.body));
          return send(url, init);
        };
        """);
  }

  @Test
  void theCertificateHoldsThePlanOnShow() throws IOException {
    page.open(convex("20x20") + "&time_limit=60");
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    cancelSolve();
    long cancelled = cost();
    assertThat(page.get("download").isDisplayed()).isTrue();
    page.type("time_limit", "0");
    Path file = download("certify", "certificate.json");
    page.awaitText("certified", "lockstep verify");
    JsonNode saved = new ObjectMapper().readTree(file.toFile());
    assertThat(saved.get("cost").asLong()).isEqualTo(cost()).isLessThanOrEqualTo(cancelled);
    assertThat(saved.get("moves")).hasSameSizeAs(page.all("#moves li"));
    assertThat(saved.has("svg")).isFalse();
    assertThat(Run.of("verify", "--plan", file.toString()).code()).isZero();
  }

  @Test
  void moreTimeKeepsThePlanAndTheGameAndGoesOnFromThatPlan() {
    page.open(convex("12x12") + "&time_limit=0");
    page.click("tab-try");
    page.dial(1).click();
    page.click("turn-up");
    page.awaitText("count", "1");
    page.click("tab-solve");
    page.awaitText("verdict", "the time limit ran out");
    page.click("step");
    String verdict = page.get("verdict").getText();
    long first = cost();
    int moves = page.all("#moves li").size();
    page.type("time_limit", "600");
    page.type("time_limit", "60");
    assertThat(page.get("verdict").getText()).isEqualTo(verdict);
    assertThat(page.get("position").getText()).startsWith("1 of");

    recordSolves();
    assertThat(page.get("solve").getText()).isEqualTo("Go on");
    page.click("solve");
    cancelSolve();
    assertThat(page.script("return sent[0].resume.length")).isEqualTo((long) moves);
    assertThat(cost()).isLessThanOrEqualTo(first);
    page.click("tab-try");
    assertThat(page.get("count").getText()).isEqualTo("1");
  }

  @Test
  void aSolveAndAComparisonGoOnSideBySideAndEachIsCancelledInItsTab() {
    page.open(convex("12x12") + "&time_limit=60");
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    page.click("tab-compare");
    page.click("compare");
    Client.awaitJobs(server, 2);
    page.click("tab-try");
    page.click("tab-compare");
    page.awaitText("doing", "Comparing");
    page.click("cancel");
    page.awaitText("agreement", "Cut short since you cancelled it");
    assertThat(page.all("#runs tr")).isNotEmpty();
    page.click("tab-solve");
    cancelSolve();
    assertThat(page.get("download").isDisplayed()).isTrue();
  }

  @Test
  void anotherLockStopsASolveWhoseResultIsThereOnTheWayBack() {
    page.open(convex("12x12") + "&time_limit=60");
    page.click("solve");
    page.awaitText("verdict", "the best so far");
    page.choose("direction", "up");
    page.awaitText("verdict", "Find the fewest");
    Client.awaitJobs(server, 0);
    page.browser().navigate().back();
    page.awaitText("verdict", "not proved optimal: the lock changed");
    assertThat(page.get("download").isDisplayed()).isTrue();
  }

  @Test
  void aHintSaysWhenABetterPlanHasOvertakenIt() {
    page.open(convex("12x12") + "&time_limit=0");
    page.click("tab-try");
    page.click("hint");
    page.awaitText("coach", "From here");
    page.click(page.get("coach").getText().contains(" up ") ? "turn-up" : "turn-down");
    page.await(() -> page.numbersIn("count").get(0) == 1, () -> "the turn");
    page.click("hint");
    page.awaitText("coach", "From here");
    assertThat(page.get("better").getText()).isEmpty();
    page.type("time_limit", "60");
    page.click("tab-solve");
    page.click("solve");
    page.click("tab-try");
    page.awaitText("better", "Restart would do better");
    page.click("tab-solve");
    cancelSolve();
    page.click("tab-try");
    assertThat(page.numbersIn("better")).endsWith(page.numbersIn("par").get(0));
  }

  @Test
  void inTheMiddleOfAPlanTheDialsCannotBeSet() {
    page.open("start=9167&target=4826");
    page.click("solve");
    page.awaitText("verdict", "optimal");
    page.click("step");
    page.click("step");
    page.dial(2).click();
    page.drag(Kind.MOUSE, page.dial(3), 0, -80);
    page.dial(1).sendKeys("5");
    page.settle();
    assertThat(page.faces()).isEqualTo("6836");
    assertThat(page.value("start")).isEqualTo("9167");
    assertThat(page.get("position").getText()).startsWith("2 of");
    page.click("side-start");
    page.dial(1).sendKeys("5");
    page.awaitValue("start", "5167");
  }

  @Test
  void solveWorksOnceTheServerIsBack() {
    page.open("");
    server.close();
    page.type("start", "1234");
    page.click("solve");
    page.awaitText("offline", "does not answer");
    server = WebServer.start(page.address().getPort());
    page.click("solve");
    page.awaitText("verdict", "optimal");
    assertThat(page.faces()).isEqualTo("1234");
    assertThat(page.get("offline").getText()).isEmpty();
    assertThat(page.browser().manage().logs().get("browser").getAll())
        .allMatch(entry -> entry.getMessage().contains("net::ERR_"));
  }
}
