package dev.lockstep.core.internal.natives;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The user's own copy of native libraries, which is unpacked once.
 *
 * <p>Every use checks it against the jar, so a copy that is damaged or half written is mended. Only
 * the holder of a lock writes. A checksum is no guard against intent, so the copy lies only where
 * no other user can change it.
 */
final class NativeCache {
  /** The system property that names another folder, or none if it is empty. */
  static final String PROPERTY = "lockstep.cache";

  private static final Duration POLL = Duration.ofMillis(20);

  /** The holder of the lock may be suspended, so the wait has an end. */
  private static final int MOST_POLLS = 250;

  private static final int GROUP_WRITES = 0b010_000;
  private static final int OTHERS_WRITE = 0b000_010;
  private static final int GROUP_AND_OTHERS = 0b111_111;
  private static final int STICKY = 1 << 9;

  private NativeCache() {}

  /** Where this system keeps a user's caches, unless the property says otherwise. */
  static Optional<Path> root() {
    String chosen = System.getProperty(PROPERTY);
    try {
      if (chosen != null) {
        return chosen.isEmpty() ? Optional.empty() : Optional.of(Path.of(chosen).toAbsolutePath());
      }
      return usualRoot(System.getProperty("os.name"), System.getenv());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static Optional<Path> usualRoot(String system, Map<String, String> variables) {
    boolean windows = system.startsWith("Windows");
    Path caches = Path.of(variables.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
    if (caches.isAbsolute()) {
      return Optional.of(caches.resolve("lockstep"));
    }
    Path home = Path.of(variables.getOrDefault("HOME", System.getProperty("user.home")));
    return windows || !home.isAbsolute() || !Files.isDirectory(home)
        ? Optional.empty()
        : Optional.of(
            home.resolve(system.startsWith("Mac") ? "Library/Caches/lockstep" : ".cache/lockstep"));
  }

  /**
   * The folder below the root that holds an intact copy of the jar's libraries.
   *
   * @throws IOException if there is no safe one, and none can be made
   */
  static Path copyOf(NativeJar jar, Path root) throws IOException {
    Path folder = root.resolve(jar.name());
    folder =
        folder.getFileSystem().supportedFileAttributeViews().contains("unix")
            ? makePrivate(folder)
            : Files.createDirectories(folder);
    if (!jar.isIn(folder)) {
      try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
        take(lock, folder);
        try {
          jar.unpack(folder);
        } catch (IOException e) {
          // The disk may be full, and the temporary folder on the same one.
          jar.removeFrom(folder);
          throw e;
        }
      }
    }
    return folder;
  }

  private static void take(FileChannel lock, Path folder) throws IOException {
    for (int polls = 0; !tryToTake(lock); polls++) {
      if (polls == MOST_POLLS) {
        throw new IOException("another process holds " + folder);
      }
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
  }

  private static boolean tryToTake(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Makes the folder if it is missing, and returns its path without links. */
  private static Path makePrivate(Path folder) throws IOException {
    UserPrincipal user =
        folder
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
    if (!Files.isDirectory(folder)) {
      Path existing = folder;
      while (!Files.exists(existing)) {
        existing = Objects.requireNonNull(existing.getParent());
      }
      // Under sudo the home may be another user's, who could not remove what root makes there.
      requireGuarded(existing.toRealPath(), user);
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    Path real = folder.toRealPath();
    requireGuarded(real, user);
    if (((int) Files.getAttribute(real, "unix:mode") & GROUP_AND_OTHERS) != 0) {
      throw new IOException(real + " is open to other users");
    }
    return real;
  }

  /** Nobody but the user and root may be able to replace the folder, or any above it. */
  private static void requireGuarded(Path folder, UserPrincipal user) throws IOException {
    for (Path path = folder; path != null; path = path.getParent()) {
      PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
      int mode = (int) Files.getAttribute(path, "unix:mode");
      boolean owned =
          attributes.owner().equals(user) || (int) Files.getAttribute(path, "unix:uid") == 0;
      // Many systems give each user a group of the same name, and let it write.
      boolean shared =
          (mode & OTHERS_WRITE) != 0
              || ((mode & GROUP_WRITES) != 0
                  && !attributes.group().getName().equals(user.getName()));
      if (!owned || (shared && (mode & STICKY) == 0)) {
        throw new IOException("another user can change " + path);
      }
    }
  }
}
