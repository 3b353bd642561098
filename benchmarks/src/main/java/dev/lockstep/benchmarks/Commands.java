package dev.lockstep.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.google.common.collect.ObjectArrays;
import com.google.common.math.Quantiles;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Whole processes of {@code ./lockstep}, taking turns with a baseline. Times are medians. */
final class Commands {
  private static final int REQUESTS = 1_000_000;

  /** Far smaller than the requests or the answers, so a batch that kept them would fail. */
  private static final String SMALL_HEAP = "-Xmx32m";

  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Commands() {}

  /** The baseline of a start. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  /** The baseline of a batch: reads JSON Lines from a file and writes them out again. */
  static final class Rewrite {
    private Rewrite() {}

    public static void main(String[] args) throws IOException {
      ObjectMapper json = new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
      OutputStream stdout = new FileOutputStream(FileDescriptor.out);
      try (MappingIterator<JsonNode> in =
              json.readerFor(JsonNode.class).readValues(new File(args[0]));
          SequenceWriter out = json.writer().withRootValueSeparator("\n").writeValues(stdout)) {
        while (in.hasNext()) {
          out.write(in.next());
        }
      }
    }
  }

  static void report() throws IOException, InterruptedException, URISyntaxException {
    Markdown.ratioHeading();
    Path classes = Path.of(Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ProcessBuilder empty =
        new ProcessBuilder(JAVA, "-cp", classes.toString(), Empty.class.getName());
    compare(
        "`./lockstep solve 9167 4826`",
        new ProcessBuilder("./lockstep", "solve", "9167", "4826"),
        "an empty Java program",
        empty,
        41);
    compare(
        "`./lockstep solve 123/456/789`",
        new ProcessBuilder("./lockstep", "solve", "123/456/789"),
        "an empty Java program",
        empty,
        41);
    Path requests = Files.createTempFile("lockstep", ".jsonl");
    try {
      write(requests);
      ProcessBuilder batch = new ProcessBuilder("./lockstep", "batch", requests.toString());
      batch.environment().put("JAVA_OPTS", SMALL_HEAP);
      String classPath = System.getProperty("java.class.path");
      compare(
          "`batch`, 10^6 four-dial locks, 32 MB heap",
          batch,
          "Jackson rewriting the requests",
          new ProcessBuilder(
              JAVA,
              SMALL_HEAP,
              "-XX:+UseSerialGC",
              "-cp",
              classPath,
              Rewrite.class.getName(),
              requests.toString()),
          5);
    } finally {
      Files.delete(requests);
    }
    reportCertificate();
  }

  private static void reportCertificate() throws IOException, InterruptedException {
    Path grid = Files.createTempFile("lockstep", ".txt");
    Path answer = Files.createTempFile("lockstep", ".json");
    try {
      save(withHeap("generate", "--shape", "1000x1000", "--seed", "1"), grid);
      save(withHeap("solve", "@" + grid, "--certificate"), answer);
      ProcessBuilder solve = withHeap("solve", "@" + grid, "--json");
      compare(
          "`solve --certificate`, 1000×1000",
          withHeap("solve", "@" + grid, "--certificate"),
          "`solve --json`",
          solve,
          3);
      compare(
          "`verify` of that answer",
          withHeap("verify", "--plan", answer.toString()),
          "`solve --json`",
          solve,
          3);
    } finally {
      Files.delete(grid);
      Files.delete(answer);
    }
  }

  private static ProcessBuilder withHeap(String... arguments) {
    ProcessBuilder command = new ProcessBuilder(ObjectArrays.concat("./lockstep", arguments));
    command.environment().put("JAVA_OPTS", "-Xmx2g");
    return command;
  }

  private static void save(ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    int code =
        command
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    checkState(code == 0, "%s ended with %s", command.command(), code);
  }

  private static void write(Path requests) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(requests)) {
      for (int id = 0; id < REQUESTS; id++) {
        out.write(
            "{\"id\": %d, \"start\": %s, \"target\": %s}\n"
                .formatted(
                    id,
                    random.ints(4, 0, 10).boxed().toList(),
                    random.ints(4, 0, 10).boxed().toList()));
      }
    }
  }

  private static void compare(
      String name, ProcessBuilder work, String baselineName, ProcessBuilder baseline, int runs)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    List<Double> baselineTimes = new ArrayList<>();
    for (int run = 0; run <= runs; run++) {
      times.add(millis(work));
      baselineTimes.add(millis(baseline));
    }
    Markdown.ratio(name, median(times), baselineName, median(baselineTimes));
  }

  /** Leaves out the first run, which may build. */
  private static double median(List<Double> times) {
    return Quantiles.median().compute(times.subList(1, times.size()));
  }

  private static double millis(ProcessBuilder command) throws IOException, InterruptedException {
    command.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.redirectError(ProcessBuilder.Redirect.INHERIT);
    long started = System.nanoTime();
    int code = command.start().waitFor();
    checkState(code == 0, "%s ended with %s", command.command(), code);
    return (System.nanoTime() - started) / 1e6;
  }
}
