package dev.lockstep.app.web;

import com.google.common.collect.ImmutableMap;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.regex.Pattern;

/** Keeps other web sites away from the server, and the page away from other web sites. */
final class Gate {
  /** Any port will do, so that the server can be reached through a tunnel. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:;"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Every reply carries these. */
  static final ImmutableMap<String, String> HEADERS =
      ImmutableMap.of(
          "Content-Security-Policy", POLICY,
          "X-Content-Type-Options", "nosniff",
          "Cross-Origin-Resource-Policy", "same-origin",
          "Referrer-Policy", "same-origin",
          "Cache-Control", "no-store");

  private Gate() {}

  /** Runs before every request. The Host is checked because any site can point its name here. */
  static void admit(Context context) {
    HEADERS.forEach(context::header);
    String host = context.header("Host");
    if (host == null || !LOOPBACK.matcher(host).matches()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "the Host must be 127.0.0.1 or localhost");
    }
    String origin = context.header("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "the Origin must be this server's own page");
    }
  }
}
