package dev.markup.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** Times a book to PDF beside Typst, and one page beside our first release. */
final class Pdfs {
  static final Path LAYOUTS = Processes.CACHE.resolve("markup/results");

  private static final String RELEASE = "c425d0f";
  private static final Path PDF = Report.WORK.resolve("book.pdf");
  private static final int WORDS_FOR_TAG = 60;
  private static final int ROUNDS = 7;
  private static final int FIRST_SAVES = 5;

  /** Gives Typst our paper and margins, and a page for each chapter. */
  private static final String PREAMBLE =
      """
      #set page(paper: "a4", numbering: "1", margin: 34mm)
      #set text(size: 11pt)
      #set par(justify: true)
      #show heading.where(level: 1): it => pagebreak(weak: true) + it
      #outline()

      """;

  private Pdfs() {}

  static void measure() throws Exception {
    ChapterFiles.write();
    Path source =
        Files.writeString(
            Report.WORK.resolve("book.typ"),
            PREAMBLE + SampleBook.PROSE.in(Language.TYPST, ChapterFiles.SIZE));
    Stopwatch.Work typst =
        Processes.command(
            "typst compile --ignore-system-fonts "
                + source
                + " "
                + Report.WORK.resolve("typst.pdf"));
    String publish = Commands.markup() + ChapterFiles.CONFIG + "--toc -o " + PDF;
    Path chapter = ChapterFiles.FOLDER.resolve(ChapterFiles.EDITED + ".markup");
    String text = Files.readString(chapter);
    double[] times =
        Stopwatch.medians(
            ROUNDS,
            () -> {
              FileUtils.deleteDirectory(LAYOUTS.toFile());
              Processes.command(publish).run();
            },
            () -> {
              ChapterFiles.edit(chapter, text);
              Processes.command(publish).run();
            },
            typst);
    Table.cost("A PDF of 340 pages, with no cache, to Typst", 1.8, times[0], times[2]);
    Table.cost("The same after an edit of one chapter, to Typst", 1.25, times[1], times[2]);
    underWatch(publish, chapter, typst);
    onePage();
  }

  private static void underWatch(String publish, Path chapter, Stopwatch.Work typst)
      throws Exception {
    String text = Files.readString(chapter);
    try (ServerProcess watcher = ServerProcess.start(publish + " --watch")) {
      Stopwatch.Work save =
          () -> {
            FileTime before = Files.getLastModifiedTime(PDF);
            ChapterFiles.edit(chapter, text);
            while (Files.getLastModifiedTime(PDF).equals(before)) {
              watcher.requireAlive();
              Thread.sleep(5);
            }
          };
      Stopwatch.repeated(save, FIRST_SAVES).run();
      Table.cost(
          "The same from a save under `--watch`, to Typst",
          0.5,
          List.of(Stopwatch.mediansAfterPauses(ROUNDS, save, typst)));
    }
  }

  private static void onePage() throws Exception {
    String page =
        Files.writeString(
                Report.WORK.resolve("page.markup"),
                new Author(Language.MARKUP, WORDS_FOR_TAG, 1).comment())
            + " -o "
            + PDF;
    double[] times =
        Stopwatch.medians(
            2 * ROUNDS,
            Processes.command(Commands.markup() + page),
            Processes.command(release() + " " + page));
    Table.cost("A PDF of one page, to Markup 1.0.0", 0.65, times[0], times[1]);
  }

  private static Path release() throws Exception {
    Path folder = Files.createDirectories(Report.WORK.resolve(RELEASE));
    Path launcher = folder.resolve("bin/markup");
    if (!Files.exists(launcher)) {
      Processes.requireSuccess(
          Processes.script(
              "git archive %1$s | tar -x -C %2$s && cd %2$s && mvn -B -q -DskipTests package && tar -xzf target/markup-*.tar.gz --strip-components 1"
                  .formatted(RELEASE, folder)));
    }
    return launcher;
  }
}
