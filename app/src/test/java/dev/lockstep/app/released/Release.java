package dev.lockstep.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of what one release read and wrote. Its files never change. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      List<Release> releases =
          folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
      assertThat(releases).isNotEmpty();
      return releases;
    }
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
