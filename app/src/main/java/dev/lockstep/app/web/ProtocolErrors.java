package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.formats.internal.json.JsonAnswers;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Gives the usual JSON refusal, in place of Jetty's HTML, to what never reaches a route. */
final class ProtocolErrors extends ErrorHandler {
  /** The most bytes of an address and the headers together. */
  static final int HEAD_BYTES = 8192;

  @Override
  public boolean errorPageForMethod(String method) {
    return true;
  }

  @Override
  protected void generateResponse(
      Request request,
      Response response,
      int status,
      @Nullable String reason,
      @Nullable Throwable cause,
      Callback callback) {
    Gate.HEADERS.forEach(response.getHeaders()::put);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, Routes.JSON);
    response.write(true, ByteBuffer.wrap(body(status, reason)), callback);
  }

  /** Refuses a request without its route's help. */
  static void refuse(HttpServletResponse response, Refusal refusal) throws IOException {
    response.setStatus(refusal.status().getCode());
    Gate.HEADERS.forEach(response::setHeader);
    response.setContentType(Routes.JSON);
    response.getOutputStream().write(json(String.valueOf(refusal.getMessage())));
  }

  private static byte[] body(int status, @Nullable String reason) {
    return json(
        switch (status) {
          case HttpStatus.URI_TOO_LONG_414 ->
              "the address has more than " + HEAD_BYTES + " bytes; a lock belongs in the body";
          case HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
              "the address and the headers have more than " + HEAD_BYTES + " bytes";
          default ->
              "the server cannot take this HTTP request: "
                  + (reason == null ? HttpStatus.getMessage(status) : reason);
        });
  }

  private static byte[] json(String message) {
    return (JsonAnswers.error(null, message) + "\n").getBytes(UTF_8);
  }
}
