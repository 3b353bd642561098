package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.app.web.Client.Reply;
import dev.lockstep.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  private static final String EASY = "{'start':'9167'}";
  private static final String ENDLESS = "{'time_limit':60," + Client.ENDLESS + "}";
  private static final Client client = new Client(new Caps(1000, 100, Duration.ofSeconds(60), 1));

  @AfterAll
  static void stop() {
    client.close();
  }

  @Test
  void onlyLoopbackIsListenedOn() throws IOException {
    assertThat(client.server.boundTo().getAddress().isLoopbackAddress()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.invalid", "localhost.other.invalid", "127.0.0.1.other.invalid:80"})
  void aForeignHostIsRefused(String host) throws IOException {
    for (String path : List.of("/", "/main.js", "/api/families")) {
      assertThat(client.raw("GET " + path, host))
          .startsWith("HTTP/1.1 403")
          .contains("Host must be");
      assertThat(client.raw("GET " + path, "localhost:9")).startsWith("HTTP/1.1 200");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://other.invalid", "null", "http://127.0.0.1:9"})
  void aForeignOriginIsRefused(String origin) {
    Reply reply = client.send(client.posting("api/solve", EASY).header("Origin", origin));
    assertThat(reply.status()).isEqualTo(403);
    assertThat(reply.text("message")).contains("Origin");
    String own = "http://" + client.server.address().getAuthority();
    assertThat(client.send(client.posting("api/solve", EASY).header("Origin", own)).status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "main.js", "api/families", "missing"})
  void everyReplyCarriesThePolicy(String path) {
    var headers = client.send(client.to(path)).response().headers();
    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
    assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
    assertThat(headers.allValues("Cache-Control")).containsExactly("no-store");
  }

  @Test
  void aBodyPastTheCapIsRefusedWithOrWithoutItsLength() {
    String full = EASY + " ".repeat(1000 - EASY.length());
    assertThat(client.post("api/solve", full).status()).isEqualTo(200);
    Reply reply = client.post("api/solve", full + " ");
    assertThat(reply.status()).isEqualTo(413);
    assertThat(reply.text("message")).contains("1000 bytes");
    var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1001]));
    assertThat(client.send(client.to("api/solve").POST(chunked)).status()).isEqualTo(413);
  }

  @Test
  void aShortBodyCannotAskForAHugeLock() {
    assertThat(client.post("api/solve", "{'start':'1','shape':101}").text("message"))
        .contains("takes 100");
    assertThat(client.post("api/lock?shape=11x10", "{}").text("message")).contains("takes 100");
  }

  @Test
  void timeIsCapped() {
    try (Client hasty = new Client(new Caps(1000, 100, Duration.ofSeconds(1), 1))) {
      Reply refused = hasty.post("api/solve", "{'start':'1','time_limit':2}");
      assertThat(refused.status()).isEqualTo(400);
      assertThat(refused.text("message")).contains("this server's 1 s");
      assertThat(hasty.post("api/solve", "{" + Client.ENDLESS + "}").text("status"))
          .isEqualTo("feasible");
    }
  }

  @Test
  void aFullServerSaysSoUntilASolveIsCancelled() {
    CompletableFuture<Reply> endless = client.later(client.posting("api/solve?job=a", ENDLESS));
    Client.awaitJobs(client.server, 1);
    for (String path : List.of("api/solve", "api/compare", "api/lock?draw=hardest")) {
      Reply busy = client.post(path, EASY);
      assertThat(busy.status()).isEqualTo(503);
      assertThat(busy.text("message")).contains("busy");
    }
    assertThat(client.post("api/solve?job=a", EASY).status()).isEqualTo(409);
    assertThat(client.post("api/lock", EASY).status()).isEqualTo(200);
    assertThat(client.send(client.to("api/jobs/b").DELETE()).status()).isEqualTo(404);

    assertThat(client.send(client.to("api/jobs/a").DELETE()).status()).isEqualTo(202);
    assertThat(endless.join().text("status")).isEqualTo("feasible");
    assertThat(client.post("api/solve", EASY).status()).isEqualTo(200);
  }

  @Test
  void hangingUpStopsTheSolve() throws IOException {
    Socket socket = client.open("POST /api/solve", "localhost", ENDLESS);
    Client.awaitJobs(client.server, 1);
    socket.close();
    Client.awaitJobs(client.server, 0);
    assertThat(client.post("api/solve", EASY).status()).isEqualTo(200);
  }

  @Test
  void aRequestCannotNameAFile(@TempDir Path folder) throws IOException {
    Path dials = Files.writeString(folder.resolve("dials"), "4826");
    Path sets = Files.writeString(folder.resolve("sets"), "[{\"dials\":[[1]]}]");
    for (String body :
        List.of(
            "{'start':'@" + dials + "'}",
            "{'start':'0000','target':'@" + dials + "'}",
            "{'start':'1','sets':'" + sets + "'}",
            "{'start':'1','sets':'@" + sets + "'}",
            "{'start':'1','svg':'" + folder.resolve("plan.svg") + "'}")) {
      assertThat(client.post("api/solve", body.replace('\\', '/')).status())
          .as(body)
          .isEqualTo(400);
    }
    assertThat(folder.resolve("plan.svg")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../web/Gate.class",
        "/..\\web\\Gate.class",
        "/%2e%2e/web/Gate.class",
        "/dev/lockstep/app/web/Gate.class"
      })
  void onlyThePagesOwnFilesAreServed(String path) throws IOException {
    assertThat(client.raw("GET " + path, "localhost")).containsPattern("^HTTP/1.1 40[04]");
  }

  @Test
  void nothingIsLogged() throws IOException {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (PrintStream trap = new PrintStream(log, true, UTF_8)) {
      System.setOut(trap);
      System.setErr(trap);
      assertThat(client.post("api/solve", EASY).status()).isEqualTo(200);
      assertThat(client.post("api/solve", "{'start':'9167','target':'48x6'}").status())
          .isEqualTo(400);
      assertThat(client.post("api/solve", "{'start':9167 4826}").status()).isEqualTo(400);
      assertThat(client.raw("GET /9167 4826", "localhost")).doesNotStartWith("HTTP/1.1 200");
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(log.toString(UTF_8)).isEmpty();
  }

  @Test
  void aPortInUseGetsAClearMessage() {
    int port = client.server.address().getPort();
    assertThatThrownBy(() -> WebServer.start(port).close())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("port " + port, "--port");
  }
}
