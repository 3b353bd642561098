package dev.lockstep.core.internal.natives;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.lockstep.core.NativeLibraryException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native part of OR-Tools, on first use: from {@code java.library.path}, or else from the
 * {@link NativeCache}, or else through the temporary folder.
 */
public final class OrTools {
  private static final String UNCHECKED = "lockstep.anyRuntime";

  private static final String LIBRARY = "jniortools";
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  private static final boolean PRESENT = hasClass("com.google.ortools.Loader");

  private static volatile boolean loaded;

  /** Kept for as long as the process lives, since collecting it would release its claim. */
  private static @Nullable NativeFolder windowsFolder;

  private OrTools() {}

  /** Whether the Java part of OR-Tools is on the class path. Loads nothing native. */
  public static boolean isPresent() {
    return PRESENT;
  }

  /** Whether a {@link #load} has succeeded. Never waits for one. */
  public static boolean isLoaded() {
    return loaded;
  }

  /**
   * Loads the library unless it is loaded. A program that ends meanwhile waits for it, and so
   * leaves no stray files.
   *
   * @throws NativeLibraryException if it cannot be
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    Optional<String> objection =
        WINDOWS && !Boolean.getBoolean(UNCHECKED) ? runtimeObjection() : Optional.empty();
    if (objection.isPresent()) {
      throw failure(objection.get(), new UnsatisfiedLinkError(objection.get()));
    }
    Thread hook = new Thread(OrTools::awaitUnpacking, "lockstep-unpacking");
    // An interrupt would close the files that are being read.
    boolean interrupted = Thread.interrupted();
    try {
      unlessEnding(() -> Runtime.getRuntime().addShutdownHook(hook));
      link();
      // OR-Tools' own loader fails silently on Linux and macOS; only a native call tells.
      OrToolsVersion.getVersionString();
      loaded = true;
    } catch (IOException | LinkageError | RuntimeException e) {
      throw failure(likelyCause(), e);
    } finally {
      unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(hook));
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns once no {@link #load} is under way. */
  public static synchronized void awaitUnpacking() {}

  private static void unlessEnding(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException ending) {
      // The hooks are running, and one of them may be what wants OR-Tools.
    }
  }

  private static boolean hasClass(String name) {
    try {
      Class.forName(name, false, OrTools.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static void link() throws IOException {
    if (isLinked() || isInstalled()) {
      return;
    }
    Optional<NativeJar> jar = NativeJar.find(platform(), System.mapLibraryName(LIBRARY));
    if (jar.isEmpty()) {
      // The libraries may lie in a folder of the class path.
      Loader.loadNativeLibraries();
    } else if (!linkFromCache(jar.get())) {
      linkFromTemporaryFolder(jar.get());
    }
  }

  /** As OR-Tools names the folders of its jars. */
  private static String platform() {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    return "ortools-"
        + (WINDOWS ? "win32" : system.startsWith("Mac") ? "darwin" : "linux")
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  private static boolean isInstalled() {
    try {
      System.loadLibrary(LIBRARY);
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static boolean linkFromCache(NativeJar jar) {
    Optional<Path> root = NativeCache.root();
    try {
      if (root.isPresent()) {
        linkFrom(NativeCache.copyOf(jar, root.get()));
      }
      return root.isPresent();
    } catch (IOException | UnsatisfiedLinkError e) {
      // The folder may forbid execution, or another class loader may have loaded this copy.
      return false;
    }
  }

  private static void linkFromTemporaryFolder(NativeJar jar) throws IOException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    if (WINDOWS) {
      windowsFolder = NativeFolder.claim(parent);
      jar.unpack(windowsFolder.path());
      linkFrom(windowsFolder.path());
      return;
    }
    Path folder = Files.createTempDirectory(parent, "lockstep-ortools-");
    try {
      jar.unpack(folder);
      linkFrom(folder);
    } finally {
      // A library that is loaded needs its file no more.
      jar.removeFrom(folder);
      folder.toFile().delete();
    }
  }

  private static void linkFrom(Path folder) {
    for (String library :
        WINDOWS ? WindowsLibraries.IN_ORDER : List.of(System.mapLibraryName(LIBRARY))) {
      System.load(folder.resolve(library).toAbsolutePath().toString());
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

  private static String likelyCause() {
    if (!isPresent()) {
      return "com.google.ortools:ortools-java is not on the class path";
    }
    String folder = System.getProperty("java.io.tmpdir");
    String remedy = " (choose another with JAVA_OPTS=-Djava.io.tmpdir=DIR)";
    if (!new File(folder).isDirectory() || !new File(folder).canWrite()) {
      return "it unpacks into the temporary folder " + folder + ", which is not writable" + remedy;
    }
    return "it needs the ortools jar for %s on %s on the class path, %s, and 70 MB in"
            .formatted(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                WINDOWS
                    ? "the Microsoft Visual C++ Redistributable"
                    : "on Linux a recent glibc (not musl)")
        + " the temporary folder "
        + folder
        + ", which must allow execution"
        + remedy;
  }
}
