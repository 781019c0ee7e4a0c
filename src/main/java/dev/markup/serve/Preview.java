package dev.markup.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.io.OutputSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Serves the last good build of a book from memory, and tells its pages of each new build. */
public final class Preview implements LocalServer.Handler {
  private static final String HOME = "index.html";
  private static final List<String> RESOURCES =
      List.of("live.js", "place.js", "diagnostics.js", "live.css", "diagnostics.css");

  /** A page that waits for a build is answered after this long, in case it has gone. */
  private static final long MAX_WAIT_MILLIS = 20_000;

  /** Tells this run's numbers from those of an earlier server on the same port. */
  private final String run = Long.toHexString(System.nanoTime());

  private Map<String, byte[]> files = Map.of();
  private List<Diagnostic> diagnostics = List.of();
  private long build;

  /** It counts the builds that gave something to show. */
  private long version;

  /** Takes a site, or a lone page. */
  public synchronized void show(OutputSet outputs) {
    Map<String, byte[]> byName = new HashMap<>();
    outputs
        .companions()
        .forEach((path, content) -> byName.put(FileTree.withSlashes(path), content));
    byName.computeIfAbsent(HOME, any -> outputs.text().getBytes(UTF_8));
    files = byName;
    version++;
  }

  /** Ends a build, whether or not it gave anything to show. */
  public synchronized void finishBuild(List<Diagnostic> found) {
    diagnostics = List.copyOf(found);
    build++;
    notifyAll();
  }

  @Override
  public Response answer(Request request) throws InterruptedException {
    if (request.isPost()) {
      return Response.error(405, "POST is not supported");
    } else if (request.path().equals(Response.OWN_FILES + "status")) {
      return statusAfter(request.field("build"));
    }
    return Response.ofResource(request, RESOURCES)
        .orElseGet(
            () -> file(request.path().equals("/") ? HOME : request.path().replaceFirst("^/", "")));
  }

  private synchronized Response statusAfter(String knownBuild) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(MAX_WAIT_MILLIS);
    while (knownBuild.equals(id(build)) && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return Response.json(
        Map.of(
            "build",
            id(build),
            "version",
            id(version),
            "diagnostics",
            Response.fieldsOf(diagnostics)));
  }

  /**
   * A page that is missing gets the script too, so that it shows errors, and is replaced when it
   * comes.
   */
  private synchronized Response file(String name) {
    byte[] content = files.get(name);
    if (content == null) {
      return Response.ofFile(404, HOME, withScript(Response.ofResource("missing.html").body()));
    }
    return Response.ofFile(200, name, name.endsWith(".html") ? withScript(content) : content);
  }

  private byte[] withScript(byte[] page) {
    String tags =
        "<link rel=\"stylesheet\" href=\"%1$slive.css\">\n<script type=\"module\" src=\"%1$slive.js?%2$s\"></script>\n"
            .formatted(Response.OWN_FILES, id(version));
    // This encoding keeps every byte.
    String bytes = new String(page, ISO_8859_1);
    return new StringBuilder(bytes)
        .insert(Math.max(0, bytes.indexOf("</head>")), tags)
        .toString()
        .getBytes(ISO_8859_1);
  }

  private String id(long number) {
    return run + "-" + number;
  }
}
