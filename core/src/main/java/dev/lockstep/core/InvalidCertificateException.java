package dev.lockstep.core;

/** Prices that break a rule, or prove less than is claimed. The message names the first fault. */
public final class InvalidCertificateException extends RuntimeException {
  InvalidCertificateException(String message) {
    super(message);
  }
}
