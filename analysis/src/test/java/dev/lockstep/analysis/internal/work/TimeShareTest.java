package dev.lockstep.analysis.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The times are in days, so that what the test itself takes does not count. */
class TimeShareTest {
  private static final Duration TIME = Duration.ofDays(1000);
  private static final Budget TWO = Budget.standard().withThreads(2).withTimeLimit(TIME);

  /** The limit of a solve that begins while so many others are using up theirs. */
  private static long daysBehind(int others, TimeShare shares) {
    return shares.run(limit -> others == 0 ? limit.toDays() : daysBehind(others - 1, shares));
  }

  @Test
  void hardLocksGetEqualPartsButNoLessThanAHundredth() {
    assertThat(daysBehind(20, TimeShare.of(TIME, 40, 1, TWO))).isEqualTo(50);
    assertThat(daysBehind(20, TimeShare.of(TIME, 5000, 1, TWO))).isEqualTo(20);
  }

  @Test
  void whatEasyLocksLeaveGoesToLaterOnesUpToAQuarterOfTheTime() {
    TimeShare shares = TimeShare.of(TIME, 1000, 1, TWO);
    for (int easy = 0; easy < 100; easy++) {
      assertThat(daysBehind(0, shares)).isBetween(20L, 250L);
    }

    assertThat(daysBehind(0, shares)).isEqualTo(250);
  }

  @Test
  void theBudgetsOwnLimitHolds() {
    assertThat(daysBehind(0, TimeShare.of(TIME, 1, 1, TWO.withTimeLimit(Duration.ofDays(3)))))
        .isEqualTo(3);
  }
}
