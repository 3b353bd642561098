package dev.lockstep.formats.internal.files;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.text.InputLimits;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a command line may name, and its standard input, which is named {@code -}. */
public final class Sources {
  private final Path folder;
  private final InputStream standardInput;
  private boolean inputTaken;

  /** Relative names are looked up in {@code folder}. */
  public Sources(Path folder, InputStream standardInput) {
    this.folder = folder;
    this.standardInput = standardInput;
  }

  /** Where a name points. */
  public Path path(String name) {
    require(!name.isEmpty(), "a file name is empty");
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw refusal("%s is no file name here: %s", Quoting.quote(name), e.getReason());
    }
  }

  /** Whether a name points to a file. */
  public boolean exists(String name) {
    try {
      return Files.isRegularFile(folder.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /**
   * The text of a file, decoded as it is read. The caller closes it.
   *
   * @throws InvalidInputException if it cannot be opened, or is not text
   */
  public Reader open(String name) {
    try {
      InputStream in = bytes(name);
      try {
        return new Decoder(in, describe(name));
      } catch (IOException | InvalidInputException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private InputStream bytes(String name) throws IOException {
    if (name.equals("-")) {
      require(!inputTaken, "standard input can be read only once; put one of the two in a file");
      inputTaken = true;
      return standardInput;
    }
    Path path = path(name);
    require(Files.exists(path), "cannot read %s: there is no such file", name);
    require(!Files.isDirectory(path), "cannot read %s: it is a folder", name);
    require(Files.isReadable(path), "cannot read %s: permission denied", name);
    return new FileInputStream(path.toFile());
  }

  /**
   * The whole text of a file.
   *
   * @throws InvalidInputException as {@link #open} does, or past {@link InputLimits#FILE_BYTES}
   */
  public String read(String name) {
    try (Reader reader = open(name)) {
      checkSize(name, name.equals("-") ? 0 : path(name).toFile().length());
      List<String> pieces = new ArrayList<>();
      char[] buffer = new char[1 << 16];
      long size = 0;
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        size += count;
        checkSize(name, size);
        String piece = new String(buffer, 0, count);
        require(piece.indexOf(0) < 0, "%s is not text", describe(name));
        pieces.add(piece);
      }
      return String.join("", pieces);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static void checkSize(String name, long size) {
    int most = InputLimits.FILE_BYTES.max();
    require(size <= most, "%s is too large: a file has at most %s bytes", describe(name), most);
  }

  /** The refusal of a file that failed while it was read. */
  public static InvalidInputException unreadable(String name, IOException cause) {
    return refusal("cannot read %s: %s", describe(name), cause.getMessage());
  }

  /** What messages call a file. */
  public static String describe(String name) {
    return name.equals("-") ? "standard input" : name;
  }
}
