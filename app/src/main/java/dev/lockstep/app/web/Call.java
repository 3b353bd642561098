package dev.lockstep.app.web;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.request.JsonRequests;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.Quoting;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** One POST: the request in its body, held to the {@link Caps}, and the options in its address. */
final class Call {
  private static final String DRAFT = RequestDraft.class.getName();

  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  private final Context context;
  private final Caps caps;
  private final RequestDraft draft = new RequestDraft();
  private final Map<String, String> options;

  /**
   * Reads a call.
   *
   * @param known the options that its route takes
   */
  Call(Context context, Caps caps, String... known) {
    this.context = context;
    this.caps = caps;
    context.attribute(DRAFT, draft);
    if (caps.time().compareTo(draft.budget().timeLimit()) < 0) {
      draft.set(Key.TIME_LIMIT, caps.time().toMillis() + "ms");
    }
    JsonRequests.read(body(), draft);
    options = options(context);
    for (String name : options.keySet()) {
      require(
          List.of(known).contains(name),
          "unknown option %s; this address takes %s",
          Quoting.quote(name),
          String.join(", ", known));
    }
    require(
        draft.budget().timeLimit().compareTo(caps.time()) <= 0,
        "the time limit is more than this server's %s s; lockstep solve takes any",
        caps.time().toSeconds());
    require(
        draft.budget().mostPlans() <= Caps.MOST_PLANS,
        "plans is more than this server's %s; lockstep solve takes any number",
        Caps.MOST_PLANS);
  }

  /** Always UTF-8. Javalin would go by the body's charset, and drop what it cannot decode. */
  static Map<String, String> options(Context context) {
    String query = Objects.requireNonNullElse(context.queryString(), "");
    require(
        !BAD_ESCAPE.matcher(query).find(),
        "the address has a %s without two hexadecimal digits; write the sign itself as %s",
        "%",
        "%25");
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : Splitter.on('&').omitEmptyStrings().split(query)) {
      String[] parts = option.split("=", 2);
      options.putIfAbsent(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    return options;
  }

  /** The id of the request, as JSON text, if it was read far enough to have one. */
  static @Nullable String idOf(Context context) {
    return context.attribute(DRAFT) instanceof RequestDraft read ? read.id() : null;
  }

  RequestDraft draft() {
    return draft;
  }

  @Nullable String option(String name) {
    return options.get(name);
  }

  /** The name by which the caller may cancel; one that nobody knows if it gave none. */
  String jobName() {
    return Objects.requireNonNullElseGet(option("job"), () -> UUID.randomUUID().toString());
  }

  Request request() {
    Request request = draft.build();
    checkSize(request.problem().shape());
    int threads = Math.min(request.budget().threads(), Budget.standard().threads());
    return request.withBudget(request.budget().withThreads(threads));
  }

  void checkSize(Shape shape) {
    require(
        shape.size() <= caps.dials(),
        "the lock has %s dials, but this server takes %s; lockstep solve takes more",
        shape.size(),
        caps.dials());
  }

  /**
   * Whether the caller has hung up. Jetty finds out only when it reads or writes, so this reads. A
   * byte that does arrive belongs to a pipelined request, which closing makes the client resend.
   */
  boolean isAbandoned() {
    EndPoint connection =
        ServletContextRequest.getServletContextRequest(context.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint();
    try {
      int read = connection.fill(BufferUtil.allocate(1));
      if (read > 0) {
        context.header("Connection", "close");
      }
      return read < 0;
    } catch (IOException e) {
      return true;
    }
  }

  private String body() {
    byte[] bytes;
    try {
      // A chunked body declares no length, so the bytes themselves are counted.
      bytes = context.req().getInputStream().readNBytes(caps.bodyBytes() + 1);
    } catch (IOException | HttpException.RuntimeException e) {
      throw e.getCause() instanceof TimeoutException
          ? new Refusal(HttpStatus.REQUEST_TIMEOUT, "the rest of the request's body never came")
          : refusal("the request's body is cut short, or its chunks are malformed");
    }
    if (bytes.length > caps.bodyBytes()) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "the request has more than " + caps.bodyBytes() + " bytes; lockstep batch takes more");
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw refusal("the request is not UTF-8");
    }
  }
}
