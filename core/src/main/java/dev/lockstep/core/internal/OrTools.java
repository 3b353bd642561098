package dev.lockstep.core.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.lockstep.core.NativeLibraryException;
import java.io.File;

/** Loads the native part of OR-Tools, on first use. */
public final class OrTools {
  private static boolean loaded;

  private OrTools() {}

  /** Whether the Java part of OR-Tools is on the class path. Loads nothing native. */
  public static boolean isPresent() {
    return OrTools.class.getResource("/com/google/ortools/Loader.class") != null;
  }

  /**
   * Loads the library unless it is loaded.
   *
   * @throws NativeLibraryException if it cannot be
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      // The loader fails silently on Linux and macOS; only a native call tells.
      OrToolsVersion.getVersionString();
      loaded = true;
    } catch (LinkageError | RuntimeException e) {
      throw new NativeLibraryException(
          "OR-Tools could not load its native library: "
              + likelyCause()
              + ". Classic locks work without it.",
          e);
    }
  }

  /**
   * Returns once no {@link #load} is under way. OR-Tools marks a file for deletion only when it is
   * unpacked, so an interrupt or an exit in the middle would leave it behind.
   */
  public static synchronized void awaitUnpacking() {}

  private static String likelyCause() {
    if (!isPresent()) {
      return "com.google.ortools:ortools-java is not on the class path";
    }
    String folder = System.getProperty("java.io.tmpdir");
    String remedy = " (choose another with JAVA_OPTS=-Djava.io.tmpdir=DIR)";
    if (!new File(folder).isDirectory() || !new File(folder).canWrite()) {
      return "it unpacks into the temporary folder " + folder + ", which is not writable" + remedy;
    }
    return "it needs the ortools jar for %s on %s, on Linux a recent glibc (not musl), and 70 MB in"
            .formatted(System.getProperty("os.name"), System.getProperty("os.arch"))
        + " the temporary folder "
        + folder
        + ", which must allow execution"
        + remedy;
  }
}
