package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * A server of the test's own on a free port, and calls to it. Bodies quote with ' in place of ".
 */
final class Client implements AutoCloseable {
  /** A grid whose optimum on a torus is far out of the integer program's reach. */
  static final String HARD = "3141592/6535897/9323846/2643383/2795028/8419716/9399375";

  /** A lock and a solver that use up any time limit. */
  static final String ENDLESS = "'family':'torus','solver':'program','start':'" + HARD + "'";

  record Reply(int status, String body, HttpResponse<String> response) {
    JsonNode json() {
      try {
        return new ObjectMapper().readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String text(String key) {
      return json().get(key).asText();
    }
  }

  final WebServer server;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Client(Caps caps) {
    server = WebServer.start(0, caps);
  }

  /** It waits for less than the usual time limit, so a solve that is not stopped fails. */
  HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(server.address().resolve(path)).timeout(Duration.ofSeconds(25));
  }

  HttpRequest.Builder posting(String path, String body) {
    return to(path).POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
  }

  CompletableFuture<Reply> later(HttpRequest.Builder request) {
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(response -> new Reply(response.statusCode(), response.body(), response));
  }

  Reply send(HttpRequest.Builder request) {
    return later(request).join();
  }

  Reply post(String path, String body) {
    return send(posting(path, body));
  }

  /** Sends a request word for word, since an HTTP client would put its Host and its path right. */
  Socket open(String line, String host, String body) throws IOException {
    Socket socket = new Socket(server.address().getHost(), server.address().getPort());
    String head = "%s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\nContent-Length: %s\r\n\r\n";
    String request = head.formatted(line, host, body.length()) + body.replace('\'', '"');
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  String raw(String line, String host) throws IOException {
    try (Socket socket = open(line, host, "")) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Waits, for less time than an endless solve is given, until so many jobs are running. */
  static void awaitJobs(WebServer server, int count) {
    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (server.jobsRunning() != count) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(server.jobsRunning() + " jobs are running, not " + count);
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
