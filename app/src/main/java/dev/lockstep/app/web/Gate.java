package dev.lockstep.app.web;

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

  private Gate() {}

  /** Runs before every request. The Host is checked because any site can point its name here. */
  static void admit(Context context) {
    context.header("Content-Security-Policy", POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Cross-Origin-Resource-Policy", "same-origin");
    context.header("Referrer-Policy", "same-origin");
    context.header("Cache-Control", "no-store");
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
