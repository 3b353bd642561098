package dev.lockstep.formats.internal.files;

import static dev.lockstep.core.internal.input.Input.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.lockstep.core.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** A file that gets all of its new text or keeps what it had. */
public final class WholeFile {
  private final Path path;

  private WholeFile(Path path) {
    this.path = path;
  }

  /**
   * The file at a path. Call this before long work, so that a wrong name costs no time.
   *
   * @throws InvalidInputException if nothing can be written there
   */
  public static WholeFile at(Path path) {
    require(!Files.isDirectory(path), "cannot write %s: it is a folder", path);
    Path folder = path.toAbsolutePath().resolveSibling("");
    require(Files.isDirectory(folder), "cannot write %s: there is no such folder", path);
    require(
        Files.isWritable(Files.exists(path) ? path : folder),
        "cannot write %s: permission denied",
        path);
    return new WholeFile(path);
  }

  /** As {@link #at}, for SVG: a name that promises another kind of picture is refused too. */
  public static WholeFile svgAt(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    require(
        !name.matches(".*\\.(png|jpe?g|gif|bmp|tiff?|webp|avif|heic|ico|pdf|e?ps|[ew]mf|svgz|gz)"),
        "cannot write %s: the picture is SVG; end the name in .svg, and convert it afterwards",
        path);
    return at(path);
  }

  /**
   * Writes the text as UTF-8 beside the file, then moves it into place.
   *
   * @throws OutputException if that fails; nothing is left behind
   */
  public void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      if (!Files.exists(path)) {
        replace(path, bytes);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), bytes);
      } else {
        // A pipe or a device must not be replaced by a file.
        Files.write(path, bytes);
      }
    } catch (IOException e) {
      throw new OutputException(path.toString(), e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    String name = ".lockstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Path draft = file.resolveSibling(name);
    try {
      Files.write(draft, bytes, CREATE_NEW);
      var permissions = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, permissions.readAttributes().permissions());
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
