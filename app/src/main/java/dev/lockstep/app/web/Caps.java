package dev.lockstep.app.web;

import java.time.Duration;

/**
 * What the server spends at most.
 *
 * @param bodyBytes the size of a request's body
 * @param dials the dials of a lock
 * @param time the time limit of one request
 * @param jobs the solves, comparisons and draws that run at once
 */
record Caps(int bodyBytes, int dials, Duration time, int jobs) {
  /** The plans that one reply lists, which is built in memory. */
  static final int MOST_PLANS = 10_000;

  static final Caps STANDARD = new Caps(1 << 20, 1_000_000, Duration.ofSeconds(60), 4);
}
