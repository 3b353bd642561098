package dev.lockstep.core.internal.natives;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary folder for DLLs, which a later run removes. Windows lets no process delete a DLL that
 * it has loaded, so none can tidy up after itself.
 *
 * <p>The owner holds a lock on a claim file, which the system releases however the process ends. A
 * folder is removed only if it has our name and a claim that nobody holds.
 */
final class NativeFolder implements Closeable {
  private static final String PREFIX = "lockstep-native-";
  private static final String CLAIM = "lockstep.claim";

  private final Path path;
  private final FileChannel claim;

  private NativeFolder(Path path, FileChannel claim) {
    this.path = path;
    this.claim = claim;
  }

  /** Removes what ended runs left in the parent, and makes a new folder there. */
  static NativeFolder claim(Path parent) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      folders.forEach(NativeFolder::removeIfAbandoned);
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that cannot be listed may still be written to.
    }
    Path path = Files.createTempDirectory(parent, PREFIX);
    FileChannel claim = FileChannel.open(path.resolve(CLAIM), CREATE_NEW, WRITE);
    try {
      claim.lock();
      // Others pass over an empty claim, so that none takes it before it is locked.
      claim.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      claim.close();
      throw e;
    }
    return new NativeFolder(path, claim);
  }

  Path path() {
    return path;
  }

  /** Gives the folder up, as the end of the process does. */
  @Override
  public void close() throws IOException {
    claim.close();
  }

  private static void removeIfAbandoned(Path folder) {
    Path claim = folder.resolve(CLAIM);
    try {
      if (!Files.isDirectory(folder, NOFOLLOW_LINKS) || Files.size(claim) == 0) {
        return;
      }
      try (FileChannel channel = FileChannel.open(claim, WRITE, NOFOLLOW_LINKS);
          DirectoryStream<Path> libraries = Files.newDirectoryStream(folder, "*.dll")) {
        if (channel.tryLock() == null) {
          return;
        }
        for (Path library : libraries) {
          Files.delete(library);
        }
      }
      // The claim goes last, so that a removal that fails half way is taken up again.
      Files.delete(claim);
      Files.delete(folder);
    } catch (IOException | DirectoryIteratorException | OverlappingFileLockException e) {
      // It is in use, or not ours to remove.
    }
  }
}
