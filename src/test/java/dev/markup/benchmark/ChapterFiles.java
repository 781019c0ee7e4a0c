package dev.markup.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** The prose book as about 340 pages, with a file for each chapter, for Markup and for mdBook. */
final class ChapterFiles {
  static final int SIZE = 820_000;
  static final Path FOLDER = Report.WORK.resolve("book");
  static final String CONFIG = "--config " + FOLDER.resolve("markup.toml") + " ";

  /** The name of the chapter that is edited. */
  static final String EDITED = "7";

  private ChapterFiles() {}

  static void write() throws Exception {
    FileUtils.deleteDirectory(FOLDER.toFile());
    Path pages = Files.createDirectories(FOLDER.resolve("src"));
    String[] ours = SampleBook.PROSE.in(Language.MARKUP, SIZE).split("(?m)^(?=\\* )");
    String[] theirs = SampleBook.PROSE.in(Language.MARKDOWN_EXTRA, SIZE).split("(?m)^(?=# )");
    List<String> names = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    for (int i = 1; i <= ours.length; i++) {
      Files.writeString(FOLDER.resolve(i + ".markup"), ours[i - 1]);
      Files.writeString(pages.resolve(i + ".md"), theirs[i - 1]);
      names.add("'" + i + ".markup'");
      summary.append("- [Chapter %1$d](%1$d.md)\n".formatted(i));
    }
    Files.writeString(FOLDER.resolve("markup.toml"), "chapters = " + names + "\n");
    Files.writeString(pages.resolve("SUMMARY.md"), summary);
    // mdBook would not watch what the checkout's .gitignore names.
    Files.writeString(FOLDER.resolve(".gitignore"), "book\n");
    Files.writeString(FOLDER.resolve("book.toml"), "[book]\ntitle = 'Long'\n");
  }

  /** Adds a paragraph of one new word to the text of a chapter, and returns the word. */
  static String edit(Path chapter, String text) throws Exception {
    String word = "edit" + System.nanoTime();
    Files.writeString(chapter, text + "\n" + word + "\n");
    return word;
  }
}
