package dev.lockstep.core.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A process loads OR-Tools only once, so most of these start their own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a loaded DLL cannot be deleted")
class OrToolsTest {
  @TempDir Path temporary;
  @TempDir Path cache;

  /** Loads OR-Tools, or ends as soon as the unpacking has begun. */
  public static void main(String[] args) throws InterruptedException {
    if (args[0].equals("load")) {
      OrTools.load();
      return;
    }
    NativeCall.start(OrTools::load, "loader");
    File folder = new File(System.getProperty("java.io.tmpdir"));
    while (Objects.requireNonNull(folder.list()).length == 0 && !OrTools.isLoaded()) {
      Thread.sleep(1);
    }
  }

  private static Process start(String what, Path temporary, Path cache) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + temporary,
            "-Dlockstep.cache=" + cache,
            "-cp",
            System.getProperty("java.class.path"),
            OrToolsTest.class.getName(),
            what)
        .redirectErrorStream(true)
        .start();
  }

  private static void succeeds(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  @Test
  void twoFirstStartsShareOneCopyAndNeedNoTemporaryFolder() throws Exception {
    Process first = start("load", temporary.resolve("missing"), cache);
    succeeds(start("load", temporary.resolve("missing"), cache));
    succeeds(first);
    assertThat(cache.toFile().list()).hasSize(1);
  }

  @Test
  void withoutACacheAProgramThatEndsWhileItUnpacksLeavesNoFiles() throws Exception {
    succeeds(start("end", temporary, Files.createFile(cache.resolve("no folder"))));
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aNamedModuleFindsItOnTheClassPath() throws Exception {
    Path classes =
        Path.of(OrTools.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = temporary.resolve("named.jar");
    String folder = OrTools.class.getPackageName().replace('.', '/');
    String[] pack = {"-cf", jar.toString(), "-C", classes.toString(), folder};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
        .isZero();
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(jar), ModuleFinder.of(), Set.of("named"));
    Class<?> named =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, getClass().getClassLoader())
            .findLoader("named")
            .loadClass(OrTools.class.getName());
    assertThat(named.getModule().isNamed()).isTrue();
    assertThat(named.getMethod("isPresent").invoke(null)).isEqualTo(true);
  }
}
