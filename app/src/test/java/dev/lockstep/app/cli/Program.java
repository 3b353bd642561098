package dev.lockstep.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command that starts Lockstep as a process of its own, from the classes under test. */
final class Program {
  private Program() {}

  static List<String> command(String... javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:-UsePerfData",
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow"));
    command.addAll(List.of(javaOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return command;
  }
}
