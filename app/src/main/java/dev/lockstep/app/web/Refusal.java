package dev.lockstep.app.web;

import io.javalin.http.HttpStatus;

/** A request that is turned away for a reason other than bad input. */
final class Refusal extends RuntimeException {
  private final HttpStatus status;

  Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  HttpStatus status() {
    return status;
  }
}
