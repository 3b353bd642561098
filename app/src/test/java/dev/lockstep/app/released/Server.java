package dev.lockstep.app.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A running {@code lockstep serve}, and calls to it. */
record Server(Process process, URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Server start(String classPath) throws IOException {
    Process process =
        Launch.on(classPath, "serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      String address = process.inputReader(UTF_8).readLine();
      assertThat(address).as("the first line of serve").matches("http://127\\.0\\.0\\.1:\\d+/");
      return new Server(process, URI.create(address));
    } catch (IOException | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  HttpRequest.Builder request(String method, String path, String body) {
    return HttpRequest.newBuilder(address.resolve(path))
        .timeout(Duration.ofMinutes(2))
        .method(method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
  }

  CompletableFuture<HttpResponse<String>> later(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), BodyHandlers.ofString());
  }

  HttpResponse<String> send(String method, String path, String body) {
    return later(request(method, path, body)).join();
  }

  void stop() throws InterruptedException {
    process.destroy();
    Launch.exitCode(process);
  }
}
