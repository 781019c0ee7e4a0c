package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads and the cache of layouts change no byte of a PDF. */
class LayoutCacheTest {
  private static final int CHAPTERS = 5;
  private static final String SENTENCE =
      "The incomprehensible harbour records every passing vessel. ";

  @TempDir Path folder;

  @Test
  void aCachedOrParallelRunGivesTheBytesOfAColdOneOnOneCore() throws Exception {
    BookFolder book = book("");
    assertArrayEquals(publish(1, "unused-1"), publish(4, "cache"));
    List<Path> first = layouts();
    assertTrue(first.size() > CHAPTERS, first.toString());
    assertArrayEquals(Files.readAllBytes(folder.resolve("book.pdf")), publish(4, "cache"));
    assertEquals(first, layouts());
    String before = citationIn(book);

    // One more page, note and entry of the index, so later chapters move to the other side.
    book("An \\index{anchor}anchor.\\note{New.}\n\n" + (SENTENCE.repeat(8) + "\n\n").repeat(6));
    assertArrayEquals(publish(1, "unused-2"), publish(4, "cache"));
    assertNotEquals(before, citationIn(book));
  }

  @Test
  void anEditLaysOutOnlyItsOwnChapterAgain() throws Exception {
    book("A word.\n\n");
    publish(2, "cache");
    int known = layouts().size();
    book("A ward.\n\n");
    publish(2, "cache");
    assertEquals(known + 1, layouts().size());
  }

  @Test
  void aChangedImageOrPatternIsNoticedUnderItsOldName() throws Exception {
    String picture =
        "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='%d'><rect width='9' height='9'/></svg>";
    BookFolder book =
        book("\\img{a.svg \\alt{A}}\n\n")
            .with("a.svg", picture.formatted(20))
            .with("en.tex", "r1b");
    Files.writeString(
        folder.resolve("markup.toml"),
        "[hyphenation]\nen = \"en.tex\"\n",
        java.nio.file.StandardOpenOption.APPEND);
    byte[] first = publish(2, "cache");
    book.with("a.svg", picture.formatted(400));
    byte[] second = publish(2, "cache");
    assertArrayEquals(publish(2, "unused-1"), second);
    book.with("en.tex", "e1h s1s m1p");
    byte[] third = publish(2, "cache");
    assertArrayEquals(publish(2, "unused-2"), third);
    assertFalse(Arrays.equals(first, second) || Arrays.equals(second, third));
  }

  private BookFolder book(String addition) throws IOException {
    Stream<String> chapters =
        IntStream.rangeClosed(1, CHAPTERS)
            .mapToObj(number -> chapter(number, number == 2 ? addition : ""));
    return new BookFolder(folder)
        .of(
            "title = \"T\"\ntheme = \"technical\"\n",
            Stream.concat(chapters, Stream.of("* Index\n\nSee \\ref[page]{c5}.\n\n## index ##."))
                .toArray(String[]::new));
  }

  private static String chapter(int number, String addition) {
    String sections =
        IntStream.range(0, 4)
            .mapToObj(
                section ->
                    "** Part %d\n\nA \\index{ship}ship,\\note{Note %1$d.} in \\ref{c1}, and \\link[href=\"https://example.org/%1$d\"]{away}.\n\n"
                            .formatted(section)
                        + (SENTENCE.repeat(5 + section) + "\n\n").repeat(8))
            .collect(Collectors.joining());
    return "* Chapter \\label{c%d}\n\n%s%s| a | b |\n|---|---|\n| 1 | 2 |\n"
        .formatted(number, addition, sections);
  }

  private byte[] publish(int cores, String cache) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
                Run.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:ActiveProcessorCount=" + cores,
                "-cp",
                Run.CLASS_PATH,
                "dev.markup.cli.Main",
                "--config",
                "markup.toml",
                "--strict",
                "-o",
                "book.pdf")
            .directory(folder.toFile());
    java.environment().put("XDG_CACHE_HOME", folder.resolve(cache).toString());
    java.environment().put("SOURCE_DATE_EPOCH", "1000000000");
    Run run = Run.of(java.start());
    assertEquals(0, run.status(), run.err());
    return Files.readAllBytes(folder.resolve("book.pdf"));
  }

  private List<Path> layouts() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("cache"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /**
   * Returns the page that the reference to the last chapter names, which must be where that starts.
   */
  private static String citationIn(BookFolder book) throws IOException {
    String label =
        String.join(" ", book.pages().values())
            .replaceFirst(".*See Chapter 5 on page (\\d+).*", "$1");
    assertTrue(book.pages().get(label).contains("Chapter 5"), book.pages().get(label));
    return label;
  }
}
