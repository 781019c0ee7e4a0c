package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.Eventually;
import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times a site's first build, and the way from a save to the new page, beside mdBook. */
final class Previews {
  private static final Path BOOK = ChapterFiles.FOLDER;

  private Previews() {}

  static void measure() throws Exception {
    ChapterFiles.write();
    String markup = Commands.markup();
    Table.cost(
        "A site’s first build, to mdBook",
        0,
        List.of(
            Stopwatch.medians(
                7,
                () ->
                    Processes.command(
                            markup
                                + ChapterFiles.CONFIG
                                + "-t site -o "
                                + Files.createTempDirectory(BOOK, "site"))
                        .run(),
                Processes.command("mdbook build " + BOOK))));
    int port = freePort();
    int theirPort = freePort();
    try (ServerProcess ours = ServerProcess.start(markup + "serve --port " + port + " " + BOOK)) {
      Stopwatch.Work edit = editor(BOOK.resolve(ChapterFiles.EDITED + ".markup"), port);
      try (ServerProcess theirs =
          ServerProcess.start("mdbook serve -n 127.0.0.1 -p " + theirPort + " " + BOOK)) {
        Table.cost(
            "From a save to the preview’s new page, to mdBook",
            1,
            List.of(
                Stopwatch.mediansAfterPauses(
                    15,
                    edit,
                    editor(BOOK.resolve("src/" + ChapterFiles.EDITED + ".md"), theirPort))));
        theirs.requireAlive();
      }
      ours.measureMemory("`markup serve`", 300, edit);
    }
  }

  private static Stopwatch.Work editor(Path chapter, int port) throws IOException {
    String text = Files.readString(chapter);
    URL page = URI.create("http://127.0.0.1:" + port + "/" + ChapterFiles.EDITED + ".html").toURL();
    return () ->
        Eventually.contains(
            ChapterFiles.edit(chapter, text),
            () -> {
              try (InputStream bytes = page.openStream()) {
                return new String(bytes.readAllBytes(), UTF_8);
              }
            });
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0)) {
      return socket.getLocalPort();
    }
  }
}
