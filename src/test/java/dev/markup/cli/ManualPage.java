package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, or the README. */
record ManualPage(Path file) {
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^(`{3,})(\\w*) ?([^\n]*)\n(.*?)^\\1$");

  /** A fenced block, with the words that follow its language. */
  record Block(String language, String note, String text) {}

  static ManualPage at(String name) {
    return new ManualPage(Path.of(name));
  }

  static List<ManualPage> all() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .map(ManualPage::new)
          .toList();
    }
  }

  String text() throws IOException {
    return Files.readString(file);
  }

  String prose() throws IOException {
    return FENCED.matcher(text()).replaceAll("").replaceAll("(`+).*?\\1", "");
  }

  List<Block> blocks() throws IOException {
    return FENCED
        .matcher(text())
        .results()
        .map(found -> new Block(found.group(2), found.group(3), found.group(4)))
        .toList();
  }

  /** Returns the blocks of one language, of which there must be some. */
  List<String> blocks(String language) throws IOException {
    List<String> found =
        blocks().stream()
            .filter(block -> block.language.equals(language))
            .map(Block::text)
            .toList();
    assertFalse(found.isEmpty(), file + " has no " + language);
    return found;
  }

  /** Returns the ids that its headings have. */
  List<String> ids() throws IOException {
    return FENCED
        .matcher(text())
        .replaceAll("")
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").toLowerCase(Locale.ROOT).replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
