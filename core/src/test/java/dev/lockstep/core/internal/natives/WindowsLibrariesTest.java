package dev.lockstep.core.internal.natives;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsLibrariesTest {
  @TempDir Path java;
  @TempDir Path system;

  private static Path runtime(Path folder, int major, int minor) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(200).order(LITTLE_ENDIAN);
    bytes.position(6).put("VS_VERSION_INFO".getBytes(UTF_16LE));
    bytes.position(40).putInt(0xFEEF04BD).putInt(0x10000);
    bytes.putShort((short) minor).putShort((short) major);
    return Files.write(folder.resolve("msvcp140.dll"), bytes.array());
  }

  @Test
  void everyDllOfTheJarIsLoadedAfterThoseItImports(@TempDir Path folder) throws IOException {
    NativeJar.find("ortools-win32-x86-64", "jniortools.dll").orElseThrow().unpack(folder);
    List<String> names = WindowsLibraries.IN_ORDER;
    List<Path> files = names.stream().map(folder::resolve).toList();
    URL jar = getClass().getResource("/ortools-win32-x86-64/");
    assertThat(
            ((JarURLConnection) jar.openConnection())
                .getJarFile().stream().map(entry -> entry.getName().replaceAll(".*/", "")))
        .filteredOn(name -> name.endsWith(".dll"))
        .containsExactlyInAnyOrderElementsOf(names);
    for (int i = 0; i < files.size(); i++) {
      String content = Files.readString(files.get(i), ISO_8859_1);
      assertThat(names.subList(i + 1, names.size()))
          .as("imported by %s", names.get(i))
          .noneMatch(later -> content.contains("\0" + later + "\0"));
    }
    assertThat(WindowsLibraries.version(folder.resolve("zlib1.dll"))).hasValue(1 << 16 | 3);
  }

  @Test
  void anOldRuntimeInTheJdkIsNamedWhateverTheSystemHas() throws IOException {
    runtime(system, 14, 44);
    Path old = runtime(java, 14, 39);
    assertThat(WindowsLibraries.objection(java, system).orElseThrow())
        .contains(old + " has version 14.39", "14.40", "JAVA_HOME");
  }

  @Test
  void theSystemsRuntimeCountsOnlyIfTheJdkHasNone() throws IOException {
    runtime(system, 14, 29);
    assertThat(WindowsLibraries.objection(java, system).orElseThrow())
        .contains("14.29", "Redistributable");
    runtime(java, 14, 40);
    assertThat(WindowsLibraries.objection(java, system)).isEmpty();
    runtime(java, 15, 0);
    assertThat(WindowsLibraries.objection(java, system)).isEmpty();
  }

  @Test
  void aRuntimeThatCannotBeReadIsNoObjection() throws IOException {
    assertThat(WindowsLibraries.objection(java, system)).isEmpty();
    Path file = runtime(java, 14, 0);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < 52; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(WindowsLibraries.objection(java, system)).isEmpty();
    }
  }
}
