package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.TagStyle;
import dev.markup.tree.Element;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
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
            .withTagStyle(
                "book", TagStyle.plain().withTrait(TagStyle.Trait.ITALIC).withColor("navy"));
    String content = Published.of(format, "\\book{Dune}", options).content();
    assertTrue(content.contains(definition) && content.contains(use), content);
  }

  @Test
  void aStandardTagCanBeStyledAndAnyTagGivenAMeaning() throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withFragment(true)
            .withTagStyle("h1", TagStyle.plain().withColor("red"))
            .withTagStyle("chapter", TagStyle.plain().withMeaning("h1"));
    assertEquals(
        "<h1 id='a' class='styled-h1'>A</h1><h1 id='b' class='chapter'>B</h1>",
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
  void aStyleChangesNoMeaning() throws IOException {
    String source =
        "## metadata\n\n  % title %\n  T\n\n##.\n\n[a] [b]\n\n\\label{b}\n\n[a] <http://c/>\n\n§\n\n## table\n\n\\tr{\\td{d}} \\tr{\\td{e}}\n\n##.";
    BookOptions styled = BookOptions.defaults();
    for (String tag : List.of("link", "url", "p", "section", "dl", "dt", "td", "table")) {
      styled = styled.withTagStyle(tag, TagStyle.plain().withColor("red"));
    }
    Published page = Published.of("html", source, styled);
    assertEquals(List.of(), page.codes());
    for (String part :
        List.of("<title>T<", "href='http://c/'", "href='#b'", "markup-divider'>§", "</tr><tr>")) {
      assertTrue(page.html().contains(part), part);
    }
  }

  @Test
  void aSectionThatStartsWithATopHeaderIsAChapter() throws IOException {
    var files =
        Judges.filesOfEpub(
            Published.of("epub", "## part\n\n* A\n\n##.\n\n## part\n\n* B\n\n##.").bytes());
    assertTrue(files.get("chapter-2.xhtml").contains("<title>B</title>"));
  }

  @Test
  void aFaultOfTheOptionsIsReported() throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withMetadata("titel", "a")
            .withTagStyle("b", TagStyle.plain().withColor("none"));
    assertEquals(List.of("bad-value", "bad-value"), Published.of("html", "a", options).codes());
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void threadsCanShareAWriter(String format) throws Exception {
    Element tree = new OddTree(1, 30).root;
    DocumentWriter writer = Published.writer(format, Published.EXAMPLES);
    Callable<byte[]> task =
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          writer.write(tree, out);
          return out.toByteArray();
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<byte[]>> results = threads.invokeAll(Collections.nCopies(4, task));
    threads.shutdown();
    byte[] alone = task.call();
    for (Future<byte[]> result : results) {
      assertArrayEquals(alone, result.get());
    }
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
}
