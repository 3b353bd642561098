package dev.lockstep.core.internal.natives;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.lockstep.core.NativeLibraryException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the native part of OR-Tools, on first use. */
public final class OrTools {
  private static final String UNCHECKED = "lockstep.anyRuntime";

  private static boolean loaded;

  /** Kept for as long as the process lives, since collecting it would release its claim. */
  private static @Nullable NativeFolder windowsFolder;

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
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Optional<String> objection =
        windows && !Boolean.getBoolean(UNCHECKED) ? runtimeObjection() : Optional.empty();
    if (objection.isPresent()) {
      throw failure(objection.get(), new UnsatisfiedLinkError(objection.get()));
    }
    try {
      if (windows) {
        loadOnWindows();
      } else {
        Loader.loadNativeLibraries();
      }
      // The loader fails silently on Linux and macOS; only a native call tells.
      OrToolsVersion.getVersionString();
      loaded = true;
    } catch (IOException | LinkageError | RuntimeException e) {
      throw failure(likelyCause(windows), e);
    }
  }

  /**
   * Returns once no {@link #load} is under way. OR-Tools marks a file for deletion only when it is
   * unpacked, so an interrupt or an exit in the middle would leave it behind.
   */
  public static synchronized void awaitUnpacking() {}

  /** OR-Tools' own loader would leave 74 MB behind on every run, in a folder not marked as ours. */
  private static void loadOnWindows() throws IOException {
    if (isLinked()) {
      return;
    }
    try {
      System.loadLibrary("jniortools");
    } catch (UnsatisfiedLinkError notInstalled) {
      windowsFolder = NativeFolder.claim(Path.of(System.getProperty("java.io.tmpdir")));
      for (Path library : WindowsLibraries.unpack(windowsFolder.path())) {
        System.load(library.toAbsolutePath().toString());
      }
    }
  }

  /** The calling program may have loaded OR-Tools itself, and a second copy would clash with it. */
  private static boolean isLinked() {
    try {
      OrToolsVersion.getVersionString();
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static Optional<String> runtimeObjection() {
    String system = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
    return WindowsLibraries.objection(
        Path.of(System.getProperty("java.home"), "bin"), Path.of(system, "System32"));
  }

  private static NativeLibraryException failure(String reason, Throwable cause) {
    return new NativeLibraryException(
        "OR-Tools could not load its native library: "
            + reason
            + ". Classic locks work without it.",
        cause);
  }

  private static String likelyCause(boolean windows) {
    if (!isPresent()) {
      return "com.google.ortools:ortools-java is not on the class path";
    }
    String folder = System.getProperty("java.io.tmpdir");
    String remedy = " (choose another with JAVA_OPTS=-Djava.io.tmpdir=DIR)";
    if (!new File(folder).isDirectory() || !new File(folder).canWrite()) {
      return "it unpacks into the temporary folder " + folder + ", which is not writable" + remedy;
    }
    return "it needs the ortools jar for %s on %s, %s, and 70 MB in"
            .formatted(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                windows
                    ? "the Microsoft Visual C++ Redistributable"
                    : "on Linux a recent glibc (not musl)")
        + " the temporary folder "
        + folder
        + ", which must allow execution"
        + remedy;
  }
}
