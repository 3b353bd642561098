package dev.lockstep.core;

/** The native part of OR-Tools could not be loaded. The message says why, and what to try. */
public final class NativeLibraryException extends IllegalStateException {
  /** Creates the failure from its explanation and the error of the loader. */
  public NativeLibraryException(String message, Throwable cause) {
    super(message, cause);
  }
}
