package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.model.Metadata;
import dev.markup.book.style.BundledFont;
import dev.markup.book.theme.Theme;
import dev.markup.cli.Run;
import dev.markup.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"book", "technical", "article"})
  void aPrintedThemeGivesTheSameBookAsItsName(String name) throws IOException {
    BookFolder book = new BookFolder(folder).with("mine.TOML", Run.markup("theme", name).out());
    String text = "* A\n\n## tip b ##.";
    assertArrayEquals(
        book.of("theme = \"" + name + "\"", text).bytes("pdf"),
        book.of("theme = \"mine.TOML\"", text).bytes("pdf"));
  }

  @ParameterizedTest
  @CsvSource({
    "html,color: #123456",
    "epub,#123456",
    "tex,{HTML}{123456}",
    "rtf,\\red18\\green52\\blue86"
  })
  void theConfigurationOverridesAThemeWhichOverridesItsBase(String extension, String color)
      throws IOException {
    String key = extension.equals("epub") ? "[tags.tip]\nborder" : "[link]\ncolor";
    BookFolder book =
        new BookFolder(folder)
            .with("mine.toml", key + " = \"red\"")
            .of(
                "theme = \"mine.toml\"\n" + key + " = \"#123456\"",
                "\\url{https://example.org/}\n\n## tip a ##.");
    assertShows(Judges.contentOf(extension, book.bytes(extension)), color, "Tip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
      [text]⏎szie = 11 ¦ did you mean text.size?
      ⏎[txet] ¦ did you mean text?
      [text]⏎size = 900 ¦ a number from 6 to 20
      [link]⏎color = "red } body { display: none" ¦ must be a colour
      [heading]⏎style = '\\input{x}' ¦ some of the words
      [typeface.serif]⏎family = "a;}{" ¦ the name of a typeface
      [typeface.serif]⏎family = "Noto Serf" ¦ did you mean "Noto Serif"?
      [typeface.serif]⏎regular = "1.markup" ¦ not a TrueType font
      [typeface.serif]⏎regular = "../outside.ttf" ¦ outside the root
      ⏎extends = "boook" ¦ one of book, technical, article
      """)
  void aMistakeInAThemeIsAnErrorAtItsLine(String theme, String message) throws IOException {
    Files.writeString(folder.resolve("outside.ttf"), "");
    Run run =
        new BookFolder(folder.resolve("in"))
            .with("mine.toml", theme.replace("⏎", "\n"))
            .of("theme = \"mine.toml\"", "a")
            .run("pdf");
    assertEquals(1, run.status(), run.err());
    assertShows(run.err(), "mine.toml:2:", message);
  }

  @Test
  void theWritersOwnFontReachesEachFormatThatCanCarryOne() throws IOException {
    BookFolder book =
        new BookFolder(folder)
            .of("[typeface.serif]\nfamily = \"Mine\"\nregular = \"mine.ttf\"", "a \\b{b}");
    Files.write(folder.resolve("mine.ttf"), BundledFont.DEJAVU_SERIF.read(0));
    assertShows(new String(book.bytes("pdf"), StandardCharsets.ISO_8859_1), "+DejaVuSerif");
    assertShows(Judges.contentOf("html", book.bytes("html")), "@font-face { font-family: \"Mine\"");
    assertTrue(Judges.filesOfEpub(book.bytes("epub")).containsKey("fonts/serif-0.ttf"));
    book.bytes("tex");
    assertEquals(
        -1, Files.mismatch(folder.resolve("mine.ttf"), folder.resolve("book-fonts/main-0.ttf")));
  }

  @Test
  void everyKeyIsUsed() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(one -> one.toString().matches(".*\\.(java|css|tex)")).toList()) {
        sources.append(Files.readString(file));
      }
    }
    Set<String> unused = new TreeSet<>();
    for (String key :
        Resources.properties(Theme.class, "defaults.properties").stringPropertyNames()) {
      String plain = key.replaceFirst("^(html|pdf|latex|rtf)\\.", "");
      boolean isUsed =
          Stream.of(plain, plain.replaceFirst("color$", "style"))
              .anyMatch(
                  name ->
                      sources.indexOf('"' + name + '"') >= 0 || sources.indexOf("${" + name) >= 0);
      if (!isUsed && !plain.startsWith("typeface.")) {
        unused.add(plain);
      }
    }
    Metadata.Field.keys().forEach(field -> unused.remove("title-page." + field + "-space"));
    assertEquals(Set.of(), unused);
  }

  @Test
  void aSizeHoldsOnNarrowPaperToo() throws Exception {
    BookFolder book = new BookFolder(folder);
    assertShows(
        Judges.contentOf("tex", book.of("paper = \"6x9in\"\n[text]\nsize = 14", "a").bytes("tex")),
        "\\bodysize=14bp");
    assertShows(
        Judges.contentOf(
            "tex",
            book.of("paper = \"6x9in\"\n[text]\nsize = 14\nnarrow-size = 9", "a").bytes("tex")),
        "\\bodysize=9bp");
  }

  @Test
  void falseTurnsOffWhatTheThemeHasOn() throws Exception {
    BookFolder book =
        new BookFolder(folder).of("[tags.epigraph]\nitalic = false", "## epigraph a ##.");
    assertShows(Judges.contentOf("html", book.bytes("html")), ".epigraph { font-size: 0.95em }");
  }

  @Test
  void aMisspeltBoxOrAttributeGetsTheNearestName() throws Exception {
    assertShows(
        new BookFolder(folder)
            .of("", "## warnign a ##.\n\n## tip[titel=b] c ##.")
            .run("html")
            .err(),
        "write warning",
        "did you mean \"title\"?");
  }

  @Test
  void theCopyrightKeepsItsLines() throws Exception {
    BookFolder book =
        new BookFolder(folder).of("title = \"T\"\ncopyright = \"Ours\\n\\nISBN 1\"", "a");
    assertShows(Judges.contentOf("html", book.bytes("html")), ">Ours</p>", ">ISBN 1</p>");
  }
}
