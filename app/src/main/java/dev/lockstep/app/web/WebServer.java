package dev.lockstep.app.web;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Throwables;
import dev.lockstep.core.Families;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.NativeLibraryException;
import dev.lockstep.core.internal.plugins.PlugIns;
import dev.lockstep.formats.internal.json.JsonAnswers;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.util.Map;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.ServerConnector;

/** The page and its routes, served on the loopback address only. Nothing is ever logged. */
public final class WebServer implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int LAST_PORT = 65_535;

  private final Javalin server;
  private final Jobs jobs;

  private WebServer(Caps caps) {
    jobs = new Jobs(caps);
    Routes routes = new Routes(caps, jobs);
    server = Javalin.create(config -> configure(config, routes));
  }

  private static void configure(JavalinConfig config, Routes routes) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.modifyHttpConfiguration(
        http -> {
          http.setRequestHeaderSize(ProtocolErrors.HEAD_BYTES);
          // Clients leave the brackets and bars in a job's name as they are.
          http.setUriCompliance(
              http.getUriCompliance().with("lockstep", Violation.ILLEGAL_PATH_CHARACTERS));
        });
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(new ProtocolErrors()));
    config.staticFiles.add(
        files -> {
          files.directory = "/dev/lockstep/app/page";
          files.headers = Map.of();
        });
    config.routes.before(Gate::admit);
    routes.addTo(config.routes);
    config.routes.after(Ranges::cut);
    config.routes.exception(Exception.class, WebServer::fail);
    config.routes.exception(HttpResponseException.class, WebServer::fail);
    config.router.javaLangErrorHandler(WebServer::failBadly);
  }

  /**
   * Starts a server.
   *
   * @param port 0 for any free one
   * @throws InvalidInputException if the port cannot be had, or a plug-in is broken
   */
  public static WebServer start(int port) {
    return start(port, Caps.STANDARD);
  }

  static WebServer start(int port, Caps caps) {
    require(port >= 0 && port <= LAST_PORT, "port is %s, but must be 0 to %s", port, LAST_PORT);
    require(!Families.all().isEmpty(), "there is no family on the class path");
    WebServer web = new WebServer(caps);
    try {
      web.server.start(HOST, port);
    } catch (JavalinException e) {
      throw refusal(
          "cannot listen on port %s (%s); choose another with --port, or --port 0 for any free one",
          port, Throwables.getRootCause(e).getMessage());
    }
    return web;
  }

  /** Where the page is. */
  public URI address() {
    return URI.create("http://" + HOST + ":" + server.port() + "/");
  }

  /** Stops the server and every solve that it is running. */
  @Override
  public void close() {
    jobs.stopAll();
    server.stop();
  }

  /** Waits until the thread is interrupted, and meanwhile gives back what solves have freed. */
  void serve() throws InterruptedException {
    IdleMemory memory = new IdleMemory();
    while (true) {
      Thread.sleep(IdleMemory.PAUSE.toMillis());
      if (memory.isDue(jobs.count(), jobs.ended())) {
        IdleMemory.giveBack();
      }
    }
  }

  /** The address that the socket itself reports. */
  InetSocketAddress boundTo() throws IOException {
    ServerConnector connector = (ServerConnector) server.jettyServer().server().getConnectors()[0];
    return (InetSocketAddress) ((ServerSocketChannel) connector.getTransport()).getLocalAddress();
  }

  int jobsRunning() {
    return jobs.count();
  }

  /** Tells the caller alone what went wrong, since the message may hold a combination. */
  private static void fail(Exception thrown, Context context) {
    Refusal refusal = asRefusal(thrown);
    String message = String.valueOf(refusal.getMessage());
    Routes.reply(context.status(refusal.status()), JsonAnswers.error(Call.idOf(context), message));
  }

  /** An error, such as a full heap, passes by the handlers of exceptions. */
  private static void failBadly(HttpServletResponse response, Error thrown) {
    try {
      ProtocolErrors.refuse(response, asRefusal(thrown));
    } catch (IOException e) {
      // The caller has gone.
    }
  }

  private static Refusal asRefusal(Throwable thrown) {
    for (Throwable cause : Throwables.getCausalChain(thrown)) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof InvalidInputException) {
        return new Refusal(HttpStatus.BAD_REQUEST, message);
      } else if (cause instanceof NativeLibraryException) {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, message);
      } else if (cause instanceof OutOfMemoryError) {
        return new Refusal(
            HttpStatus.SERVICE_UNAVAILABLE,
            "the server is out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
      } else if (cause instanceof HttpResponseException http) {
        return new Refusal(HttpStatus.forStatus(http.getStatus()), message);
      }
    }
    return new Refusal(
        HttpStatus.INTERNAL_SERVER_ERROR,
        PlugIns.blame(thrown)
            .orElse(
                "this is %s; please report it: %s"
                    .formatted(PlugIns.suspects(), Throwables.getRootCause(thrown))));
  }
}
