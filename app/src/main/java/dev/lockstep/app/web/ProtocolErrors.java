package dev.lockstep.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.formats.internal.json.JsonAnswers;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** Gives the usual JSON refusal, in place of Jetty's HTML, to what never reaches a route. */
final class ProtocolErrors extends ErrorHandler {
  /** The most bytes of an address and the headers together. */
  static final int HEAD_BYTES = 8192;

  @Override
  public ByteBuffer badMessageError(
      int status, @Nullable String reason, HttpFields.Mutable fields) {
    Gate.HEADERS.forEach(fields::put);
    fields.put(HttpHeader.CONTENT_TYPE, Routes.JSON);
    return ByteBuffer.wrap(body(status, reason));
  }

  @Override
  public boolean errorPageForMethod(String method) {
    return true;
  }

  @Override
  public void handle(
      String target, Request base, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    base.setHandled(true);
    Object reason = request.getAttribute(RequestDispatcher.ERROR_MESSAGE);
    write(response, body(response.getStatus(), reason instanceof String text ? text : null));
  }

  /** Refuses a request without its route's help. */
  static void refuse(HttpServletResponse response, Refusal refusal) throws IOException {
    response.setStatus(refusal.status().getCode());
    write(response, json(String.valueOf(refusal.getMessage())));
  }

  private static void write(HttpServletResponse response, byte[] body) throws IOException {
    Gate.HEADERS.forEach(response::setHeader);
    response.setContentType(Routes.JSON);
    response.getOutputStream().write(body);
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
