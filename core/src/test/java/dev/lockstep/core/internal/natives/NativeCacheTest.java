package dev.lockstep.core.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it sets POSIX permissions")
class NativeCacheTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @TempDir Path jars;
  @TempDir Path home;

  private Path copyOf(String content) throws IOException {
    Path file = Files.createTempFile(jars, "", ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : new String[] {"here/a.so", "here/b.so", "elsewhere/c.so"}) {
        out.putNextEntry(new ZipEntry(name));
        out.write(content.getBytes(UTF_8));
      }
    }
    try (ZipFile jar = new ZipFile(file.toFile())) {
      return NativeCache.copyOf(new NativeJar(jar, "here"), home.resolve("cache"));
    }
  }

  @Test
  void eachReleaseIsUnpackedOnce() throws IOException {
    Path library = Files.setLastModifiedTime(copyOf("first").resolve("a.so"), LONG_AGO);
    assertThat(copyOf("other").resolve("a.so")).hasContent("other");
    assertThat(copyOf("first").toFile().list()).containsOnly("a.so", "b.so", "lock");
    assertThat(library).hasContent("first");
    assertThat(Files.getLastModifiedTime(library)).isEqualTo(LONG_AGO);
  }

  @Test
  void damageIsMendedEvenIfSizeAndTimeAreAsBefore() throws IOException {
    Path library = copyOf("whole").resolve("b.so");
    for (String damaged : new String[] {"whale", "who", "", "wholesome"}) {
      FileTime written = Files.getLastModifiedTime(library);
      Files.setLastModifiedTime(Files.writeString(library, damaged), written);
      assertThat(copyOf("whole").resolve("b.so")).hasContent("whole");
    }
    Files.delete(library);
    assertThat(copyOf("whole").resolve("b.so")).hasContent("whole");
  }

  @Test
  void aCopyThatOthersCanChangeIsNotUsed() throws IOException {
    Path copy = copyOf("whole");
    for (Path folder : new Path[] {copy, home.resolve("cache"), home}) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx---rwx"));
      assertThatIOException().isThrownBy(() -> copyOf("whole")).withMessageContaining("user");
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
    assertThat(copyOf("whole")).isEqualTo(copy);
  }

  @Test
  void rootMakesNothingInAnotherUsersHome() throws IOException {
    assumeThat(Files.getAttribute(home, "unix:uid")).isEqualTo(0);
    Files.setAttribute(home, "unix:uid", 54_321);
    assertThatIOException().isThrownBy(() -> copyOf("whole"));
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void eachSystemHasItsPlaceForCaches() {
    Map<String, String> plain = Map.of("HOME", home.toString(), "XDG_CACHE_HOME", "relative");
    assertThat(NativeCache.usualRoot("Linux", plain)).hasValue(home.resolve(".cache/lockstep"));
    assertThat(NativeCache.usualRoot("Mac OS X", plain))
        .hasValue(home.resolve("Library/Caches/lockstep"));
    assertThat(NativeCache.usualRoot("Linux", Map.of("XDG_CACHE_HOME", "/c")))
        .hasValue(Path.of("/c/lockstep"));
    assertThat(NativeCache.usualRoot("Windows 11", Map.of("LOCALAPPDATA", "/c")))
        .hasValue(Path.of("/c/lockstep"));
    assertThat(NativeCache.usualRoot("Linux", Map.of("HOME", home + "/missing"))).isEmpty();
  }
}
