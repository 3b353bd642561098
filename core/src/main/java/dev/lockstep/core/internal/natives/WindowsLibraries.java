package dev.lockstep.core.internal.natives;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The DLLs of OR-Tools, and the C++ runtime that they need. */
final class WindowsLibraries {
  /** Each needs only those before it, and Windows does not look for them beside it. */
  static final List<String> IN_ORDER =
      List.of(
          "zlib1.dll",
          "bz2.dll",
          "abseil_dll.dll",
          "re2.dll",
          "libutf8_validity.dll",
          "libprotobuf.dll",
          "highs.dll",
          "libscip.dll",
          "ortools.dll",
          "jniortools.dll");

  private static final String RUNTIME = "msvcp140.dll";
  private static final int OLDEST_RUNTIME = 14 << 16 | 40;

  /** A version resource: its key, padding to 32 bits, and the signature of VS_FIXEDFILEINFO. */
  private static final String VERSION_MARK =
      new String("VS_VERSION_INFO\0\0\u04BD\uFEEF".getBytes(UTF_16LE), ISO_8859_1);

  private WindowsLibraries() {}

  /**
   * Why the DLLs would crash Java: the C++ runtime is too old. One whose version cannot be read is
   * given the benefit of the doubt.
   *
   * @param java the folder of java.exe, whose copy Windows takes if there is one
   * @param system the folder of the system's own copy
   */
  static Optional<String> objection(Path java, Path system) {
    boolean bundled = Files.exists(java.resolve(RUNTIME));
    Path runtime = (bundled ? java : system).resolve(RUNTIME);
    int version = version(runtime).orElse(OLDEST_RUNTIME);
    if (version >= OLDEST_RUNTIME) {
      return Optional.empty();
    }
    return Optional.of(
        "%s has version %s, and OR-Tools crashes with one before %s; %s"
            .formatted(
                runtime,
                text(version),
                text(OLDEST_RUNTIME),
                bundled
                    ? "set JAVA_HOME to a JDK that comes with a newer one"
                    : "install the latest Microsoft Visual C++ Redistributable"));
  }

  /** The file version of a DLL: the major number in the high 16 bits, the minor in the low. */
  static OptionalInt version(Path library) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(library);
    } catch (IOException e) {
      return OptionalInt.empty();
    }
    int mark = new String(bytes, ISO_8859_1).lastIndexOf(VERSION_MARK);
    // The version of the structure itself comes between.
    int at = mark + VERSION_MARK.length() + Integer.BYTES;
    return mark < 0 || at + Integer.BYTES > bytes.length
        ? OptionalInt.empty()
        : OptionalInt.of(ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getInt(at));
  }

  private static String text(int version) {
    return (version >> 16) + "." + (version & 0xFFFF);
  }
}
