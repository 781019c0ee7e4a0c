package dev.markup.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.io.Resources;
import dev.markup.report.Diagnostics;
import dev.markup.text.Json;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An HTTP response. */
@SuppressWarnings("ArrayRecordComponent")
public record Response(int status, String mediaType, byte[] body) {
  /**
   * The folder of the server's own scripts and style sheets. No file of a site starts with a dot.
   */
  static final String OWN_FILES = "/.markup/";

  private static final String TEXT = "text/plain; charset=utf-8";

  /** Those that the JDK lacks, or has with no encoding. */
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "txt",
          TEXT,
          "svg",
          "image/svg+xml",
          "webp",
          "image/webp");

  static Response ofFile(int status, String name, byte[] content) {
    String extension = FileTree.extension(name);
    String type = MEDIA_TYPES.getOrDefault(extension, URLConnection.guessContentTypeFromName(name));
    return new Response(
        status, Objects.requireNonNullElse(type, "application/octet-stream"), content);
  }

  /** Returns one of the server's own files, by its path from this package. */
  public static Response ofResource(String name) {
    return ofFile(200, name, Resources.text(Response.class, name).getBytes(UTF_8));
  }

  /** Returns the file that a request names, if it is one of some of the server's own. */
  public static Optional<Response> ofResource(Request request, List<String> names) {
    return names.stream()
        .filter(name -> request.path().equals(OWN_FILES + name))
        .findFirst()
        .map(Response::ofResource);
  }

  public static Response json(Object value) {
    return new Response(200, "application/json", Json.of(value).getBytes(UTF_8));
  }

  public static Response error(int status, String message) {
    return new Response(status, TEXT, message.getBytes(UTF_8));
  }

  /** Returns diagnostics as {@code diagnostics.js} takes them. */
  public static List<Map<String, Object>> fieldsOf(List<Diagnostic> diagnostics) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Map<String, Object> fields = Diagnostics.fieldsOf(diagnostic);
      fields.put("excerpt", diagnostic.excerpt().text());
      fields.put("excerptColumn", diagnostic.excerpt().firstColumn());
      all.add(fields);
    }
    return all;
  }
}
