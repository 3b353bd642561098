package dev.lockstep.core.internal.natives;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The native libraries of one platform, which lie in one folder of a jar. */
final class NativeJar {
  private static final int BUFFER_BYTES = 1 << 17;

  private final ZipFile jar;
  private final String platform;
  private final List<ZipEntry> libraries = new ArrayList<>();

  NativeJar(ZipFile jar, String platform) {
    this.jar = jar;
    this.platform = platform;
    String folder = platform + "/";
    for (ZipEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName();
      if (name.startsWith(folder) && !entry.isDirectory()) {
        libraries.add(entry);
      }
    }
  }

  /** The jar on the class path that holds this library; empty if none does. */
  static Optional<NativeJar> find(String platform, String library) throws IOException {
    // A class in a named module would look in that module alone; its loader looks everywhere.
    URL url = NativeJar.class.getClassLoader().getResource(platform + "/" + library);
    return url != null && url.openConnection() instanceof JarURLConnection connection
        ? Optional.of(new NativeJar(connection.getJarFile(), platform))
        : Optional.empty();
  }

  /** A name for a folder that tells these libraries from those of another release. */
  String name() {
    long hash = 0;
    for (ZipEntry library : libraries) {
      hash = 1_000_003 * hash + library.getCrc();
    }
    return platform + "-" + Long.toHexString(hash);
  }

  /** Whether the folder holds every library, with the checksum that the jar has for it. */
  boolean isIn(Path folder) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    for (ZipEntry library : libraries) {
      if (!isIntact(library, folder, buffer)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the libraries that the folder lacks, or holds damaged. */
  void unpack(Path folder) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    for (ZipEntry library : libraries) {
      if (!isIntact(library, folder, buffer)) {
        // Writing over a library would crash a process that has it loaded.
        Files.deleteIfExists(place(library, folder));
        try (InputStream in = jar.getInputStream(library)) {
          Files.copy(in, place(library, folder));
        }
      }
    }
  }

  /** Removes the libraries from the folder, as far as the system allows. */
  void removeFrom(Path folder) {
    for (ZipEntry library : libraries) {
      place(library, folder).toFile().delete();
    }
  }

  private static Path place(ZipEntry library, Path folder) {
    return folder.resolve(Path.of(library.getName()).getFileName());
  }

  private static boolean isIntact(ZipEntry library, Path folder, ByteBuffer buffer) {
    try (FileChannel file = FileChannel.open(place(library, folder))) {
      if (file.size() != library.getSize()) {
        return false;
      }
      CRC32 sum = new CRC32();
      while (file.read(buffer.clear()) > 0) {
        sum.update(buffer.flip());
      }
      return sum.getValue() == library.getCrc();
    } catch (IOException e) {
      return false;
    }
  }
}
