package dev.lockstep.core.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeFolderTest {
  @TempDir Path temp;

  /** Another run, which holds a folder until it is killed or its input ends. */
  public static void main(String[] args) throws IOException {
    try (NativeFolder folder = NativeFolder.claim(Path.of(args[0]))) {
      System.out.println(Files.createFile(folder.path().resolve("ortools.dll")));
      System.in.readAllBytes();
    }
  }

  private Path run() throws IOException {
    try (NativeFolder folder = NativeFolder.claim(temp)) {
      Files.createFile(folder.path().resolve("ortools.dll"));
      return folder.path();
    }
  }

  private List<Path> everything() throws IOException {
    try (Stream<Path> files = Files.walk(temp)) {
      return files.toList();
    }
  }

  @Test
  void onlyTheLastRunsFolderStays() throws IOException {
    List<Path> folders = List.of(run(), run(), run());
    assertThat(folders.stream().filter(Files::exists)).containsExactly(folders.get(2));
  }

  @Test
  void aFolderStaysWhileItsProcessLivesAndGoesOnceItIsKilled() throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                NativeFolderTest.class.getName(),
                temp.toString())
            .start();
    Path library;
    try {
      library = Path.of(other.inputReader().readLine());
      run();
      assertThat(library).exists();
    } finally {
      other.destroyForcibly().waitFor();
    }
    run();
    assertThat(library.getParent()).doesNotExist();
  }

  @Test
  void aFolderHeldInThisProcessStays() throws IOException {
    try (NativeFolder held = NativeFolder.claim(temp)) {
      Path library = Files.createFile(held.path().resolve("ortools.dll"));
      run();
      assertThat(library).exists();
    }
  }

  @Test
  void whatIsNotOursOrNotYetClaimedStays() throws IOException {
    Path moved = Files.move(run(), temp.resolve("a copy"));
    Files.createSymbolicLink(temp.resolve("lockstep-native-link"), moved);
    for (String name : List.of("ortools-java1", "lockstep-native-mine", "lockstep-native-new")) {
      Files.createFile(Files.createDirectory(temp.resolve(name)).resolve("ortools.dll"));
    }
    Files.createFile(temp.resolve("lockstep-native-new/lockstep.claim"));
    List<Path> before = everything();
    run();
    assertThat(everything()).containsAll(before);
  }

  @Test
  void aUsersFileInOurFolderStays() throws IOException {
    Path folder = run();
    Path notes = Files.createFile(folder.resolve("notes.txt"));
    run();
    assertThat(notes).exists();
    assertThat(folder.resolve("ortools.dll")).doesNotExist();
  }

  @Test
  void aRemovalThatFailsIsTakenUpAgain() throws IOException {
    Path folder = run();
    // Like a loaded DLL, a folder with something in it cannot be deleted.
    Path obstacle = Files.createDirectories(folder.resolve("loaded.dll/still"));
    run();
    assertThat(obstacle).exists();
    Files.delete(obstacle);
    run();
    assertThat(folder).doesNotExist();
  }
}
