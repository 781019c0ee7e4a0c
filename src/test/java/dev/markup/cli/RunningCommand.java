package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.terminal.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A command that runs until it is closed. */
final class RunningCommand implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Thread thread;

  RunningCommand(Object... args) {
    var console =
        new Console(
            InputStream.nullInputStream(),
            printed,
            new PrintStream(printed, true, UTF_8),
            false,
            false);
    thread =
        new Thread(
            () ->
                Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new)));
    thread.start();
    Eventually.contains(List.of(args).contains("serve") ? "Serving at" : "Ctrl-C", this::printed);
  }

  String printed() {
    return printed.toString(UTF_8);
  }

  String url() {
    return printed().replaceFirst("(?s).*Serving at (\\S+).*", "$1");
  }

  int port() {
    return URI.create(url()).getPort();
  }

  String get(String path) throws IOException, InterruptedException {
    return CLIENT
        .send(
            HttpRequest.newBuilder(URI.create(url() + path)).build(),
            HttpResponse.BodyHandlers.ofString())
        .body();
  }

  HttpResponse<String> post(String path, Map<String, String> fields)
      throws IOException, InterruptedException {
    String form =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(url() + path))
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Sends a request as it is written, which the JDK's client would not, and returns the status. */
  int statusOf(String request, String... headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nConnection: close\r\n"
                      + String.join("\r\n", headers)
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ")[1]);
    }
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }
}
