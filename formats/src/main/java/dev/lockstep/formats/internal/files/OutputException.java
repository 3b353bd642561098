package dev.lockstep.formats.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** A result could not be written: the disk is full, say, or the reader has gone. */
public final class OutputException extends RuntimeException {
  /** Creates the failure to write to the named place. */
  public OutputException(String place, IOException cause) {
    super("cannot write " + place + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
