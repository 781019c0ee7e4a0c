package dev.markup.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.markup.report.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** An HTTP server that only this machine can reach, and that only its own pages can use. */
public final class LocalServer implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";

  /** A page elsewhere can point a name of its own at this machine, but cannot have one of these. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private static final int MAX_BODY_SIZE = 4 << 20;
  private static final long STACK_SIZE = 16 << 20;

  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(work -> new Thread(null, work, "markup-server", STACK_SIZE));
  private boolean isStarted;

  /** Answers requests, on several threads at once. */
  public interface Handler {
    Response answer(Request request) throws IOException, InterruptedException;
  }

  /** Takes a port, or any free one for 0. */
  public LocalServer(int port) throws IOException {
    // Otherwise a short answer waits 40 ms for the browser to acknowledge its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    server.setExecutor(threads);
  }

  public String url() {
    return "http://" + ADDRESS + ":" + server.getAddress().getPort() + "/";
  }

  public void start(Handler handler) {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            send(answer(exchange, handler), exchange);
          } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
          }
        });
    server.start();
    isStarted = true;
  }

  @Override
  public void close() {
    if (!isStarted) {
      // Only a running server lets go of its port.
      server.start();
    }
    server.stop(0);
    threads.shutdownNow();
  }

  private static Response answer(HttpExchange exchange, Handler handler)
      throws InterruptedException {
    String method = exchange.getRequestMethod();
    if (!isFromOwnPage(exchange.getRequestHeaders())) {
      return Response.error(
          403, "this server answers only its own pages, at " + ADDRESS + " or localhost");
    } else if (!Set.of("GET", "HEAD", "POST").contains(method)) {
      return Response.error(405, method + " is not supported");
    }
    try {
      byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_SIZE + 1);
      if (body.length > MAX_BODY_SIZE) {
        exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
        return Response.error(
            413, "the text passes the limit of " + (MAX_BODY_SIZE >> 20) + " MB for a request");
      }
      boolean isPost = method.equals("POST");
      URI target = exchange.getRequestURI();
      return handler.answer(
          Request.of(
              isPost, target.getPath(), isPost ? new String(body, UTF_8) : target.getRawQuery()));
    } catch (IOException e) {
      String file =
          e instanceof java.nio.file.FileSystemException named ? named.getFile() + ": " : "";
      return Response.error(409, file + Messages.reason(e, "no such file"));
    } catch (RuntimeException | VirtualMachineError e) {
      return Response.error(500, "internal error; please report this: " + e);
    }
  }

  private static boolean isFromOwnPage(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    return hosts.size() == 1
        && LOCAL_HOST.matcher(hosts.get(0)).matches()
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase);
  }

  private static void send(Response response, HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", response.mediaType());
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("X-Frame-Options", "SAMEORIGIN");
    // A foreign page sends no Origin when it loads a script, such as the one with the book's text.
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD") && response.body().length > 0;
    exchange.sendResponseHeaders(response.status(), hasBody ? response.body().length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(response.body());
    }
  }
}
