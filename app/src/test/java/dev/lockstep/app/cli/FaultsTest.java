package dev.lockstep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, pipes, full disks, small heaps, native code. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full, kill and GNU env")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsTest {
  /** The integer program proves no torus of this size. */
  private static final String HARD =
      "91674826/13579246/80213647/55190382/27461905/63820571/49035718/70582369";

  @TempDir Path folder;
  @TempDir Path temporary;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  private ProcessBuilder lockstep(String javaOption, String... args) {
    // A build in the background has SIGINT ignored, and its children would inherit that.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(
        Program.command("-Djava.io.tmpdir=" + temporary, "-Dlockstep.cache=", javaOption));
    command.addAll(List.of(args));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(folder.resolve("err").toFile());
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private Run finish(Process process) throws Exception {
    String out =
        process.inputReader(UTF_8).lines().map(line -> line + "\n").collect(Collectors.joining());
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("err")));
  }

  private Run run(String javaOption, String... args) throws Exception {
    return finish(start(lockstep(javaOption, args)));
  }

  private static void pressCtrlC(Process process) throws Exception {
    assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor())
        .isZero();
  }

  private void awaitNativeLibrary(Process process) throws Exception {
    Path maps = Path.of("/proc/" + process.pid() + "/maps");
    while (!Files.readString(maps).contains("libjniortools")) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
  }

  @Test
  void ctrlCPrintsTheBestPlanAndLeavesNoFiles() throws Exception {
    Process process =
        start(
            lockstep(
                "-ea",
                "solve",
                HARD,
                "--family",
                "torus",
                "--solver",
                "program",
                "--time-limit",
                "1h",
                "--json"));
    awaitNativeLibrary(process);
    pressCtrlC(process);
    Run run = finish(process);
    assertThat(run.code()).isEqualTo(130);
    assertThat(run.err()).isEmpty();
    assertThat(Run.withInput(run.out(), "verify", HARD, "--family", "torus", "--plan", "-").out())
        .startsWith("valid");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aSlowLockHoldsBackNoAnswerAndCtrlCEndsTheBatchOnAWholeLine() throws Exception {
    Files.writeString(
        folder.resolve("locks.jsonl"),
        """
        {"id": 1, "start": "1"}
        {"id": 2, "start": "%s", "family": "torus", "solver": "program", "time_limit": "1h"}
        {"id": 3, "start": "1"}
        """
            .formatted(HARD));
    Process process = start(lockstep("-ea", "batch", "locks.jsonl"));
    assertThat(process.inputReader(UTF_8).readLine()).startsWith("{\"id\":1,");
    awaitNativeLibrary(process);
    pressCtrlC(process);
    Run run = finish(process);
    assertThat(run.code()).isEqualTo(130);
    assertThat(run.out()).hasLineCount(1);
    assertThat(run.json().get("status").asText()).isEqualTo("feasible");
  }

  @Test
  void ctrlCWhileTheNativeLibraryUnpacksLeavesNoFiles() throws Exception {
    Process process =
        start(lockstep("-ea", "solve", HARD, "--family", "torus", "--solver", "program"));
    while (process.isAlive() && temporary.toFile().list().length == 0) {
      Thread.sleep(5);
    }
    pressCtrlC(process);
    assertThat(finish(process).code()).isEqualTo(130);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aProgramCanAskAndListenInTurn() throws Exception {
    Process process = start(lockstep("-ea", "batch", "-"));
    Writer questions = process.outputWriter(UTF_8);
    BufferedReader answers = process.inputReader(UTF_8);
    for (int turns = 1; turns <= 3; turns++) {
      questions.append("{\"start\": [" + turns + "]}\n").flush();
      assertThat(answers.readLine()).contains("\"cost\":" + turns);
    }
    pressCtrlC(process);
    assertThat(finish(process)).isEqualTo(new Run(130, "", ""));
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    Files.writeString(folder.resolve("locks.jsonl"), "{\"start\": \"9167\"}\n".repeat(20_000));
    Process process = start(lockstep("-ea", "batch", "locks.jsonl"));
    assertThat(process.inputReader(UTF_8).readLine()).contains("optimal");
    process.getInputStream().close();
    assertThat(process.waitFor()).isEqualTo(141);
    assertThat(folder.resolve("err")).isEmptyFile();
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    Run run = finish(start(lockstep("-ea", "solve", "9167").redirectOutput(new File("/dev/full"))));
    assertThat(run.code()).isEqualTo(74);
    assertThat(run.err()).hasLineCount(1).contains("cannot write standard output");
    assertThat(Run.of("solve", "9167", "--svg", "/dev/full").code()).isEqualTo(74);
  }

  @Test
  void withoutTheNativeLibraryClassicLocksStillWork() throws Exception {
    Files.writeString(folder.resolve("locks.csv"), "start,solver\n9167,program\n9167,formula\n");
    Run run = run("-Djava.io.tmpdir=" + folder.resolve("gone"), "batch", "locks.csv");
    assertThat(run.code()).isEqualTo(69);
    assertThat(run.out())
        .containsSubsequence("program,error", "temporary folder", "formula,optimal");
    assertThat(run.err()).doesNotContain("\tat ");
  }

  @Test
  void tenMillionDialsFitHalfAGigabyteAndLessGetsAdvice() throws Exception {
    Random random = new Random(1);
    StringBuilder dials = new StringBuilder();
    random.ints(10_000_000, 0, 10).forEach(value -> dials.append(value).append(','));
    Files.writeString(folder.resolve("dials"), dials);
    Run enough = run("-Xmx512m", "solve", "@dials", "--cost-only");
    assertThat(enough.err()).isEmpty();
    // The mean is N(n + 1)/8, and the deviation far below one in a thousand.
    assertThat(Long.parseLong(enough.out().strip())).isBetween(12_487_500L, 12_512_500L);
    Run little = run("-Xmx32m", "solve", "@dials", "--cost-only");
    assertThat(little.code()).isEqualTo(2);
    assertThat(little.err()).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void inputPastALimitIsRefusedInHalfAGigabyte() throws Exception {
    try (Writer file = Files.newBufferedWriter(folder.resolve("huge"))) {
      file.append("{\"start\":\"");
      for (int million = 0; million < 65; million++) {
        file.append("1".repeat(1_000_000));
      }
      file.append("\"}\n{\"start\":\"1\"}\n");
    }
    Run run = run("-Xmx512m", "batch", "huge");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out())
        .containsSubsequence("line 1: the request has more than 64000000", "optimal");
    Files.writeString(folder.resolve("huge"), "1".repeat(20_000_001));
    assertThat(run("-Xmx512m", "solve", "@huge").err()).contains("too large", "20000000");
    Files.writeString(folder.resolve("huge"), "0\n".repeat(20_000_001));
    assertThat(run("-Xmx512m", "discrepancy", "@huge").err()).contains("at most 20000000 numbers");
  }

  @Test
  void aBatchRunsInConstantMemory() throws Exception {
    Files.writeString(
        folder.resolve("locks.csv"), "start,target\n" + "9167,4826\n".repeat(200_000));
    File answers = folder.resolve("answers").toFile();
    assertThat(finish(start(lockstep("-Xmx12m", "batch", "locks.csv").redirectOutput(answers))))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Files.readAllLines(answers.toPath())).hasSize(200_001);
  }
}
