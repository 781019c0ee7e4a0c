package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.TagStyle;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EachFormatTest {
  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aNoteInANoteIsANoteToo(String format) throws IOException {
    String content = Published.of(format, "a\\note{outer\\note{inner}}").content();
    String mark =
        switch (format) {
          case "pdf" -> "outer2\\s+2\\. inner";
          case "latex" -> "outer\\\\footnotemark\\[2]}\\\\footnotetext\\[2]\\{inner}";
          case "rtf" -> "outer\\{[^}]*super 2}.*super 2} inner";
          default -> "outer<sup><a[^>]*href=\"#note-2\".*id=\"note-2\".*inner";
        };
    assertTrue(Pattern.compile(mark, Pattern.DOTALL).matcher(content).find(), content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      html  => .book { font-style: italic; color: #000080 } => <span class="book">Dune</span>
      epub  => .book { font-style: italic; color: #000080 } => <span class="book">Dune</span>
      latex => \\newcommand{\\markupbook}[1]{{\\leavevmode\\itshape\\color[HTML]{000080}{}#1}} => \\markupbook{Dune}
      rtf   => {\\*\\cs2\\additive\\i\\cf1 book;} => {\\cs2\\i\\cf1 Dune}
      """)
  void oneEntryStylesALogicalTag(String format, String definition, String use) throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withTag("book", TagStyle.plain().with(TagStyle.Trait.ITALIC).withColor("navy"));
    String content = Published.of(format, "\\book{Dune}", options).content();
    assertTrue(content.contains(definition) && content.contains(use), content);
  }

  @Test
  void aLogicalTagIsStyledInPdfToo() throws IOException {
    BookOptions options =
        BookOptions.defaults().withTag("book", TagStyle.plain().with(TagStyle.Trait.ITALIC));
    assertTrue(
        fontsOf(Published.of("pdf", "\\book{Dune}", options)).contains("LiberationSerif-Italic"));
    assertFalse(fontsOf(Published.of("pdf", "\\book{Dune}")).contains("Italic"));
  }

  @Test
  void aStandardTagCanBeStyledAndAnyTagGivenAMeaning() throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withFragment(true)
            .withTag("h1", TagStyle.plain().withColor("red"))
            .withTag("chapter", TagStyle.plain().withMeaning("h1"));
    assertEquals(
        "<h1 id='a'><span class='styled-h1'>A</span></h1><h1 id='b'>B</h1>",
        Published.of("html", "* A\n\n\\chapter{B}", options).html());
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void theLibraryReadsNoFileUnlessItIsGivenARoot(String format) throws IOException {
    Published book =
        Published.of(
            format,
            "## include README.md ##.\n\n\\img{docs/examples/book/pictures/cover.png}",
            BookOptions.defaults());
    assertEquals(List.of("outside-root", "missing-image"), book.codes());
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void mediaThatCannotBePlayedOrFetchedBecomeLinks(String format) throws IOException {
    Published book =
        Published.of(
            format,
            "['body',['embed',{'type':'audio','src':'https://a.example/b'}],['img',{'src':'https://a.example/c','alt':'words'}]]");
    assertEquals(
        Collections.nCopies(format.equals("html") ? 1 : 2, "unembedded-media"), book.codes());
    assertTrue(book.content().contains("https://a.example/b") && book.content().contains("words"));
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aDocumentAtTheNestingLimitLosesNothing(String format) throws IOException {
    String content =
        Published.of(format, DeepTrees.all(), Published.EXAMPLES).content().replaceAll("\\s", "");
    assertEquals(
        DeepTrees.TAGS.size(), Pattern.compile(DeepTrees.WORD).matcher(content).results().count());
  }

  @Test
  void anEmptyDocumentIsAValidBook() throws Exception {
    Judges.assertValidEpub(Published.of("epub", "").bytes());
    Judges.assertValidHtml(Published.of("html", "").bytes());
    assertEquals("1", Published.of("pdf", "").content().replaceAll("[\\s\\u00a0]", ""));
  }

  @Test
  void anEpubHasNoDeadLinkAndNoIdTwice() throws IOException {
    Published book =
        Published.of(
            "epub",
            "['body',['p',{'id':'a'},['link',{'href':'#none'},'a'],['link',{'href':'other.html'},'b'],['url','odd://c']],['p',{'id':'a'},'d']]");
    assertEquals(List.of("broken-anchor", "dead-link", "dead-link", "duplicate-id"), book.codes());
    Judges.assertValidEpub(book.bytes());
  }

  @Test
  void aPdfFallsBackOnOtherFontsAndSaysWhereNoneHasAGlyph() throws IOException {
    Published book = Published.of("pdf", "Ж ∀ ☃ 😀 \\b{\\i{ֆ}}\n\n語 語");
    assertEquals(List.of("missing-glyph"), book.codes());
    assertEquals(3, book.diagnostics().get(0).range().line());
    assertTrue(book.content().matches("Ж ∀ ☃ 😀 ֆ\\s+\ufffd \ufffd\\s+1\\s*"), book.content());
  }

  @Test
  void aPdfBreaksLongLinesAndCarriesALongNoteOver() throws IOException {
    String word = "0123456789".repeat(40);
    Published book =
        Published.of(
            "pdf", "%1$s\\note{%2$s end7}\n\n   %1$s".formatted(word, "long note ".repeat(1500)));
    assertEquals(List.of(), book.codes());
    String text = book.content().replaceAll("\\s", "");
    assertTrue(text.contains(word) && text.contains("end7") && !text.contains("\u200b"));
  }

  @Test
  void aPdfHyphenatesProseButNotCodeOrAddresses() throws IOException {
    String text =
        IntStream.range(0, 60)
            .mapToObj(i -> "a ".repeat(i % 7) + "incomprehensibly overcomplicated")
            .collect(Collectors.joining(" "));
    assertTrue(hasHyphenatedWord(text));
    assertFalse(hasHyphenatedWord("\\code{" + text + "}"));
    assertFalse(hasHyphenatedWord(text.replace("inc", "a@inc").replace("over", "ftp://over")));
    assertTrue(
        Published.of("pdf", "\\code{" + text + "}").content().startsWith("incomprehensibly over"));
  }

  @Test
  void theTimestampIsRecorded() throws IOException {
    BookOptions options =
        BookOptions.defaults().withTimestamp(Instant.ofEpochSecond(1_700_000_000));
    assertTrue(Published.of("epub", "a", options).content().contains(">2023-11-14T22:13:20Z<"));
    try (PDDocument pdf = Loader.loadPDF(Published.of("pdf", "a", options).bytes())) {
      assertEquals(options.timestamp(), pdf.getDocumentInformation().getCreationDate().toInstant());
    }
  }

  @Test
  void aBinaryFormatIsNoString() {
    assertThrows(
        UnsupportedOperationException.class,
        () -> Markup.writer("epub").writeString(Element.of("p"), warning -> {}));
  }

  /** Such a word carries its whole text, so that it can be searched and copied. */
  private static boolean hasHyphenatedWord(String markup) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(Published.of("pdf", markup).bytes())) {
      return new String(pdf.getPage(0).getContents().readAllBytes(), UTF_8).contains("/ActualText");
    }
  }

  private static String fontsOf(Published book) {
    return Pattern.compile("/BaseFont \\S+")
        .matcher(new String(book.bytes(), StandardCharsets.ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }
}
