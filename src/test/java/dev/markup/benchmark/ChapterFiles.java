package dev.markup.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The book of docs/examples/long-book.py, with a file for each chapter, for Markup and for mdBook.
 */
final class ChapterFiles {
  static final Path FOLDER = Report.WORK.resolve("book");

  private ChapterFiles() {}

  static void write() throws Exception {
    Commands.require(List.of("rm", "-rf", FOLDER.toString()));
    Path pages = Files.createDirectories(FOLDER.resolve("src"));
    Commands.require(List.of("python3", "docs/examples/long-book.py", "30", FOLDER + "/all"));
    String[] ours = Files.readString(FOLDER.resolve("all.markup")).split("(?m)^(?=\\* )");
    String[] theirs = Files.readString(FOLDER.resolve("all.md")).split("(?m)^(?=# )");
    List<String> names = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    for (int i = 1; i <= ours.length; i++) {
      Files.writeString(FOLDER.resolve(i + ".markup"), ours[i - 1]);
      Files.writeString(pages.resolve(i + ".md"), withNamedNotes(theirs[i - 1]));
      names.add("'" + i + ".markup'");
      summary.append("- [Chapter %1$d](%1$d.md)\n".formatted(i));
    }
    Files.writeString(FOLDER.resolve("markup.toml"), "edition = 2\nchapters = " + names + "\n");
    Files.writeString(pages.resolve("SUMMARY.md"), summary);
    // mdBook would not watch what the checkout's .gitignore names.
    Files.writeString(FOLDER.resolve(".gitignore"), "book\n");
    Files.writeString(FOLDER.resolve("book.toml"), "[book]\ntitle = 'Long'\n");
  }

  private static String withNamedNotes(String markdown) {
    StringBuilder notes = new StringBuilder();
    return Pattern.compile("\\^\\[(.*?)]")
            .matcher(markdown)
            .replaceAll(
                note -> {
                  notes.append("\n[^%d]: %s\n".formatted(note.start(), note.group(1)));
                  return "[^" + note.start() + "]";
                })
        + notes;
  }
}
