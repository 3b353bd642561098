package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.app.cli.Main;
import dev.lockstep.app.cli.Run;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  /** A plug-in in which each dial turns alone. */
  public static final class Singles implements RotationFamily {
    @Override
    public String name() {
      return "singles";
    }

    @Override
    public Stream<DialSet> sets(Shape shape, int maxWidth) {
      return IntStream.range(0, shape.size()).mapToObj(dial -> DialSet.box(dial, dial));
    }

    @Override
    public OptionalLong cost(Shape shape, DialSet set) {
      return set.width(shape) == 1 ? OptionalLong.of(1) : OptionalLong.empty();
    }
  }

  @Test
  void printsItsAddressServesAPlugInAndLogsNoCombination(@TempDir Path folder) throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(RotationFamily.class.getName()), Singles.class.getName());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path") + File.pathSeparator + folder;
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(java, "-cp", path, Main.class.getName(), "serve", "--port", "0")
            .redirectError(err.toFile())
            .start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      String address = out.readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
      assertThat(send(to(address))).contains("<title>Lockstep</title>");
      assertThat(send(to(address + "api/families"))).contains("\"singles\"");
      String lock = "{\"family\": \"singles\", \"solver\": \"search\", \"start\": \"9167\"}";
      assertThat(send(to(address + "api/solve").POST(HttpRequest.BodyPublishers.ofString(lock))))
          .contains("\"cost\":9,");
      process.toHandle().destroy();
      assertThat(out.readLine()).isNull();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(err).content().contains("Ctrl-C").doesNotContain("9167", "Exception");
  }

  private static HttpRequest.Builder to(String address) {
    return HttpRequest.newBuilder(URI.create(address));
  }

  private static String send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString()).body();
  }

  @Test
  void aPortThatCannotBeHadIsBadInput() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try (ServerSocket taken = new ServerSocket(0, 1, loopback)) {
      Run run = Run.of("serve", "--port", Integer.toString(taken.getLocalPort()));
      assertThat(run.code()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).hasLineCount(1).contains("port " + taken.getLocalPort(), "--port 0");
    }
    assertThat(Run.of("serve", "--port", "65536").err()).contains("from 0 to 65535");
  }
}
