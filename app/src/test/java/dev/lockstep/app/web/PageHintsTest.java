package dev.lockstep.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hints come from the plan at hand. A solve that the test holds back cannot be what gave one. */
class PageHintsTest extends InChromium {
  private void tryLock(String link) {
    page.open(link);
    page.click("tab-try");
    page.await(() -> !page.numbersIn("par").isEmpty(), () -> "a first plan");
  }

  /** From here on each solve waits in {@code held} until it is let go. */
  private void holdSolves() {
    page.script(
        """
        const send = fetch;
        window.held = [];
        window.fetch = (url, init) => !url.includes('solve') ? send(url, init)
          : new Promise((go) => held.push({go, body: init.body})).then(() => send(url, init));
        """);
  }

  private String hint() {
    page.script("document.getElementById('coach').textContent = ''");
    page.click("hint");
    page.awaitText("coach", "From here");
    return page.get("coach").getText();
  }

  private void turn(String way, int... dials) {
    page.script("document.querySelectorAll('.dial[data-mark]').forEach((dial) => dial.click())");
    for (int dial : dials) {
      page.dial(dial).click();
    }
    turnChosen(way);
  }

  private void turnChosen(String way) {
    String before = page.faces();
    page.click("turn-" + way);
    page.await(() -> !page.faces().equals(before), () -> "the dials to turn");
  }

  private void follow(String hint) {
    turnChosen(hint.contains(" up ") ? "up" : "down");
  }

  private long left() {
    List<Long> numbers = page.numbersIn("coach");
    return numbers.get(numbers.size() - 1);
  }

  @Test
  void partsOfThePlanInAnyOrderNeedNoSearch() {
    tryLock("start=2070");
    holdSolves();
    turn("up", 3);
    assertThat(hint()).isEqualTo("Turn dial 3 up 2. From here it takes 4 in all.");
    turn("down", 1);
    assertThat(hint()).isEqualTo("Turn dial 1 down 1. From here it takes 3 in all.");
    turn("up", 2);
    turn("down", 2);
    assertThat(hint()).endsWith("it takes 3 in all.");
    assertThat(page.script("return held.length")).isEqualTo(0L);
  }

  @Test
  void aHintThatGoesOnWithAFlickDoesNotCountItAgain() {
    tryLock("start=207&max_steps=3");
    holdSolves();
    turn("down", 1);
    assertThat(hint()).isEqualTo("Turn dial 1 down 1. From here it takes 1 in all.");
    turnChosen("down");
    assertThat(hint()).endsWith("it takes 1 in all.");
    assertThat(page.get("count").getText()).isEqualTo("1");
  }

  @Test
  void anotherMoveIsUndoneAtOnceAndThenASearchGoesOnFromThatPlan() {
    tryLock("start=110");
    holdSolves();
    turn("up", 3);
    assertThat(hint())
        .isEqualTo("Turn the marked dials down 1. From here it takes at most 2 in all.");
    assertThat(page.script("return JSON.parse(held[0].body).resume.length")).isEqualTo(2L);
    page.script("held[0].go()");
    page.awaitText("coach", "Turn dials 1-3 down 1. From here it takes 1 in all.");
  }

  @Test
  void aMoveThatCannotBeUndoneGetsASearch() {
    tryLock("start=1,0&faces=integers&direction=down");
    turn("down", 2);
    page.click("hint");
    page.awaitText("coach", "There is no way on");
  }

  @Test
  void hintsComeWhileAConvexLockIsStillBeingSolved() {
    tryLock(
        "family=convex&time_limit=60&start="
            + Run.of("generate", "12x12", "--seed", "1").out().strip());
    holdSolves();
    String hint = hint();
    long before = left();
    follow(hint);
    assertThat(hint()).contains("at most");
    assertThat(left()).isLessThan(before);
    assertThat(server.jobsRunning()).isOne();
    page.click("cancel");
    Client.awaitJobs(server, 0);
    hint = hint();
    before = left();
    follow(hint);
    assertThat(hint()).contains("at most");
    assertThat(left()).isLessThan(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start=9167 | --modulus 10",
        "start=9167&family=arc&direction=up | --family arc --direction up",
        "start=2141&faces=sizes&moduli=3,4,5,2 | --modulus 3,4,5,2",
        "start=91/67 | --shape 2x2",
        "start=91/67&family=convex | --shape 2x2 --family convex"
      })
  void afterRandomMovesTheHintsOpenTheLockAndClaimNoMoreThanIsTrue(String link, String flags) {
    tryLock(link);
    Random random = new Random(link.hashCode());
    for (int move = 0; move < 3; move++) {
      int dial = 1 + random.nextInt(4);
      turn(link.contains("direction") || random.nextBoolean() ? "up" : "down", dial);
    }
    List<String> words = new ArrayList<>(List.of("solve", page.faces(), "--cost-only"));
    words.addAll(List.of((flags + " --solver search").split(" ", -1)));
    long least = Long.parseLong(Run.of(words.toArray(String[]::new)).out().strip());
    holdSolves();
    if (hint().contains("at most")) {
      assertThat(left()).isGreaterThanOrEqualTo(least);
      page.script("held[0].go()");
    }
    page.awaitText("coach", "it takes " + least + " in all");
    for (int step = 0; step < 40 && page.get("latch").getText().equals("LOCKED"); step++) {
      follow(hint());
    }
    page.awaitFaces("0000");
  }

  @Test
  void withFlicksTheCountOfAHintIsWhatFollowingItAdds() {
    tryLock("start=9157&max_steps=3");
    turn("up", 3);
    Set<Long> totals = new HashSet<>();
    for (int step = 0; step < 40 && page.get("latch").getText().equals("LOCKED"); step++) {
      String hint = hint();
      long promised = page.numbersIn("count").get(0) + left();
      follow(hint);
      if (!hint.contains("at most")) {
        totals.add(promised);
      }
    }
    page.awaitFaces("0000");
    assertThat(totals).containsExactly(page.numbersIn("count").get(0));
  }
}
