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
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Times a site's first build, and the way from a save to the new page, beside mdBook. */
final class Previews {
  private static final Path BOOK = ChapterFiles.FOLDER;
  private static final Random PAUSES = new Random(1);

  private Previews() {}

  static void measure() throws Exception {
    ChapterFiles.write();
    double[] first =
        Stopwatch.medians(
            7,
            () ->
                Commands.require(
                    List.of(
                        "./markup",
                        "--config",
                        BOOK + "/markup.toml",
                        "-t",
                        "site",
                        "-o",
                        Files.createTempDirectory(BOOK, "site").toString())),
            () -> Commands.require(List.of("mdbook", "build", BOOK.toString())));
    Table.compare("First build of a site, to mdBook", SampleBook.PROSE, first[0], first[1]);
    int port = freePort();
    int theirPort = freePort();
    try (ServerProcess ours = start("./markup serve --port " + port + " " + BOOK)) {
      Stopwatch.Work edit = editor(BOOK.resolve("15.markup"), port);
      double[] times;
      try (ServerProcess theirs = start("mdbook serve -n 127.0.0.1 -p " + theirPort + " " + BOOK)) {
        times = mediansAfterPauses(edit, editor(BOOK.resolve("src/15.md"), theirPort));
        if (!theirs.process().isAlive()) {
          throw new IOException("mdBook has stopped");
        }
      }
      Table.cost("From a save to the new page, to mdBook", SampleBook.PROSE, times[0], times[1], 1);
      Table.compare(
          "The same, to mdBook's build with no wait", SampleBook.PROSE, times[0], first[1]);
      ours.measureMemory("markup serve", 1000, edit);
    }
  }

  /** Both look at their files at intervals, so a save must fall anywhere in one. */
  private static double[] mediansAfterPauses(Stopwatch.Work... rivals) throws Exception {
    double[][] times = new double[rivals.length][15];
    for (int round = 0; round < times[0].length; round++) {
      for (int rival = 0; rival < rivals.length; rival++) {
        Thread.sleep(1000 + PAUSES.nextInt(1000));
        times[rival][round] = Stopwatch.time(rivals[rival]);
      }
    }
    return Arrays.stream(times).mapToDouble(Stopwatch::median).toArray();
  }

  private static Stopwatch.Work editor(Path chapter, int port) throws IOException {
    String text = Files.readString(chapter);
    URL page = URI.create("http://127.0.0.1:" + port + "/15.html").toURL();
    return () -> {
      String word = "edit" + System.nanoTime();
      Files.writeString(chapter, text + "\n" + word + "\n");
      Eventually.contains(
          word,
          () -> {
            try (InputStream bytes = page.openStream()) {
              return new String(bytes.readAllBytes(), UTF_8);
            }
          });
    };
  }

  private static ServerProcess start(String line) throws IOException {
    return new ServerProcess(
        ServerProcess.command(line).redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0)) {
      return socket.getLocalPort();
    }
  }
}
