package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is wrong as HTTP gets the same refusal as what is wrong as a lock. */
class BrokenRequestsTest {
  private static final String REST = " HTTP/1.1\nHost: localhost\nConnection: close\n";
  private static final String POST = "POST /api/solve" + REST;
  private static final String CHUNKED = POST + "Transfer-Encoding: chunked\n\n";
  private static final String LONG = "1".repeat(9000);
  private static final Client client = new Client(Caps.STANDARD);

  @AfterAll
  static void stop() {
    client.close();
  }

  static Stream<Arguments> requests() {
    return Stream.of(
        arguments(400, "body is cut short", POST + "Content-Length: 99\n\n{\"start\":\"1\"}"),
        arguments(400, "body is cut short", CHUNKED + "9\n{"),
        arguments(400, "malformed", CHUNKED + "1\n{\nzz\n"),
        arguments(414, "8192", "GET /" + LONG + REST + "\n"),
        arguments(414, "8192", "POST /api/lock?turn=" + LONG + REST + "\n"),
        arguments(431, "8192", POST + "Cookie: " + LONG + "\n\n"),
        arguments(400, "Content-Length", POST + "Content-Length: many\n\n"),
        arguments(400, "Host", "GET / HTTP/1.1\n\n"),
        arguments(400, "HTTP", "DELETE /api/jobs/%zz" + REST + "\n"),
        arguments(400, "HTTP", "GET /../x" + REST + "\n"),
        arguments(400, "HTTP", "GET *" + REST + "\n"),
        arguments(400, "HTTP", "hello\n\n"),
        arguments(
            400,
            "%25",
            "POST /api/lock?turn=%zz" + REST + "Content-Length: 13\n\n{\"start\":\"1\"}"),
        arguments(505, "Version", "GET / HTTP/7.0\n\n"),
        arguments(416, "Range", "GET /main.js" + REST + "Range: bytes=99999999-\n\n"),
        arguments(416, "Range", "GET /" + REST + "Range: bytes=99999998-99999999,9999999-\n\n"),
        arguments(416, "Range", "GET /icon.svg" + REST + "Range: bytes=5-2\n\n"),
        arguments(417, "Expectation", POST + "Expect: much\n\n"),
        arguments(400, "HTTP", "GET /" + REST + "Upgrade: websocket\nSec-WebSocket-Key: a\n\n"),
        arguments(404, "no job", "DELETE /api/jobs/[a|b]" + REST + "\n"),
        arguments(404, "missing", "GET /missing" + REST + "Accept: text/html\n\n"),
        arguments(405, "", "BREW /api/solve" + REST + "\n"),
        arguments(405, "", "PUT /api/solve" + REST + "\n"));
  }

  @ParameterizedTest(name = "{index}: {0} {1}")
  @MethodSource("requests")
  void isRefusedInJson(int status, String cause, String request) throws IOException {
    String reply;
    try (Socket socket =
        new Socket(client.server.address().getHost(), client.server.address().getPort())) {
      socket.getOutputStream().write(request.replace("\n", "\r\n").getBytes(UTF_8));
      socket.shutdownOutput();
      reply = new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
    assertThat(reply)
        .startsWith("HTTP/1.1 " + status)
        .contains("Content-Type: application/json", "X-Content-Type-Options: nosniff");
    JsonNode refusal = new ObjectMapper().readTree(reply.substring(reply.indexOf("\r\n\r\n")));
    assertThat(refusal.get("status").asText()).isEqualTo("error");
    assertThat(refusal.get("message").asText()).isNotBlank().contains(cause);
    assertThat(client.post("api/solve", "{'start':'1'}").status()).isEqualTo(200);
  }

  @Test
  void aRangePastTheEndLeavesTheConnectionFitForOneWithin() {
    Client.Reply past = client.send(client.to("main.js").header("Range", "bytes=99999999-"));
    assertThat(past.status()).isEqualTo(416);
    String whole = client.send(client.to("main.js")).body();
    assertThat(past.response().headers().firstValue("Content-Range"))
        .hasValue("bytes */" + whole.getBytes(UTF_8).length);
    Client.Reply part = client.send(client.to("main.js").header("Range", "bytes=0-4"));
    assertThat(part.status()).isEqualTo(206);
    assertThat(part.body()).isEqualTo(whole.substring(0, 5));
    assertThat(client.send(client.to("main.js").header("Range", "bytes=0-4,9-12")).body())
        .isEqualTo(whole);
    assertThat(client.send(client.to("api/families").header("Range", "bytes=0-4")).status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json; charset=\"utf-8\"",
        "application/json; charset",
        "application/json; charset=",
        "application/json; charset=unheard-of",
        "application/json; charset=utf-16",
        "text/plain; charset=iso-8859-1",
        "application/x-www-form-urlencoded",
        "multipart/form-data; boundary=x"
      })
  void theAddressIsUtf8WhateverTheBodysType(String type) {
    String lock = "{'start':'123'}";
    Client.Reply read =
        client.send(client.posting("api/lock?turn=1%2C2", lock).header("Content-Type", type));
    assertThat(read.json().path("turn_cost").asInt()).as(read.body()).isEqualTo(1);
    Client.Reply refused =
        client.send(client.posting("api/solve?gr%C3%BCn", lock).header("Content-Type", type));
    assertThat(refused.text("message")).contains("unknown option 'grün'");
    assertThat(client.send(client.to("main.js").header("Content-Type", type)).status())
        .isEqualTo(200);
    assertThat(client.send(client.to("api/jobs/a").header("Content-Type", type)).status())
        .isEqualTo(404);
  }
}
