package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** TeX Live compiles the LaTeX, LibreOffice opens the RTF, and Chromium loads the page. */
class OutsideJudgesTest {
  private static final String TRICKY =
      "100% #1 $x^2$ a_b &c ~ \\input{/none} \\end{code} \\end{verbatim} {\\b rtf} \"q\" <b> -- ^^5c";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lualatex", "pdflatex"})
  void texKeepsEveryWordOfAnOddTree(String engine) throws Exception {
    OddTree tree = new OddTree(1, 250);
    assertEquals(
        List.of(),
        tree.missingFrom(compile(engine, tree.root, Published.EXAMPLES.withTableOfContents(true))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lualatex", "pdflatex"})
  void texPrintsItsOwnSyntaxAsTyped(String engine) throws Exception {
    String text =
        compile(
            engine,
            trickyEverywhere(),
            Published.EXAMPLES.withMetadata("title", TRICKY).withMetadata("language", "de"));
    assertTrue(count(text, TRICKY) >= 8, text);
  }

  @Test
  void texKeepsEveryWordWithATheme() throws Exception {
    OddTree tree = new OddTree(2, 250);
    assertEquals(
        List.of(),
        tree.missingFrom(
            compile("pdflatex", tree.root, Published.EDITION_2.withTableOfContents(true))));
    assertEquals(
        DeepTrees.TAGS.size(),
        count(compile("pdflatex", DeepTrees.all(), Published.EDITION_2), DeepTrees.WORD));
  }

  @Test
  void texCompilesTheExampleBookWithNoGlyphMissing() throws Exception {
    ExampleBook.publish(folder.resolve("book.tex"));
    String text = Programs.compileBook(folder, "lualatex");
    assertTrue(text.contains("Καλημέρα") && text.contains("Loudly"), text);
    assertFalse(
        Files.readString(folder.resolve("book.log"), StandardCharsets.ISO_8859_1)
            .matches("(?s).*(Missing character|undefined|Overfull).*"));
  }

  @Test
  void texLetsNothingRunOffThePage() throws Exception {
    String words = "word ".repeat(1500);
    String source =
        "* %s\n\n\\sup{%s} ≤ 4′\\note{%s}\n\n\\tr{\\td{a} \\td{%s}}"
            .formatted("Long title ".repeat(12), words, "\\tr{\\td{row}}".repeat(120), words);
    compile("pdflatex", Published.read(source), Published.EXAMPLES);
    assertFalse(
        Files.readString(folder.resolve("book.log"), StandardCharsets.ISO_8859_1)
            .contains("Overfull"));
  }

  @Test
  void texCompilesTheDeepestNesting() throws Exception {
    for (String engine : List.of("lualatex", "pdflatex")) {
      assertEquals(
          DeepTrees.TAGS.size(),
          count(compile(engine, DeepTrees.all(), Published.EXAMPLES), DeepTrees.WORD));
    }
  }

  @Test
  void libreOfficeKeepsEveryWordOfAnOddTree() throws Exception {
    OddTree tree = new OddTree(1, 250);
    Published.writer("rtf", Published.EXAMPLES).write(tree.root, folder.resolve("book.rtf"));
    assertEquals(List.of(), tree.missingFrom(open().replaceAll("<[^>]*>", "")));
  }

  @Test
  void libreOfficeFindsRealNotesListsTablesAndStyles() throws Exception {
    ExampleBook.publish(folder.resolve("book.rtf"));
    String document = open();
    assertEquals(5, count(document, "<text:note-body>"));
    for (String part :
        List.of(
            "<text:list ",
            "<table:table ",
            "<draw:image",
            "<text:h ",
            "style:name=\"ship\"",
            "style:name=\"aside\"",
            "xlink:href=\"mailto:cook@example.org\"",
            "Καλημέρα")) {
      assertTrue(document.contains(part), part);
    }
  }

  @Test
  void libreOfficePrintsRtfSyntaxAndAllOfUnicodeAsTyped() throws Exception {
    Element tree =
        trickyEverywhere()
            .rewrite("h1", header -> List.of(header, Element.of("p", Text.of("日本語 🦉"))));
    Published.writer("rtf", Published.EXAMPLES).write(tree, folder.resolve("book.rtf"));
    String text =
        open()
            .replaceAll("<[^>]*>", "")
            .replace("&quot;", "\"")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&");
    assertTrue(7 <= count(text, TRICKY));
    assertEquals(1, count(text, "日本語 🦉"));
  }

  /** A frame gives the page a phone's width, which a headless window cannot have. */
  @Test
  void chromiumNeedsNoSidewaysScrollOnAPhone() throws Exception {
    ExampleBook.publish(folder.resolve("book.html"));
    String wide = "W".repeat(300);
    Published.writer("html", Published.EXAMPLES)
        .write(
            Published.read(
                "* %1$s\n\n\\url{http://a/%1$s}\\note{%1$s}\n\n   %1$s\n\n\\table{\\tr{%2$s}}\n\n\\img{pictures/cover.png}\n\n  - %1$s"
                    .formatted(wide, "\\td{cell}".repeat(40))),
            folder.resolve("wide.html"));
    Files.writeString(
        folder.resolve("phone.html"),
        """
        <iframe src="book.html" width="320"></iframe><iframe src="wide.html" width="320"></iframe>
        <script>
        onload = () => document.title = [...document.querySelectorAll("iframe")].map(frame =>
          [...frame.contentDocument.querySelectorAll("html, main")].map(box => box.scrollWidth - box.clientWidth)
          + ":" + [...frame.contentDocument.images].map(image => image.naturalWidth)).join(" ");
        </script>
        """);
    String page =
        Programs.browse(
            folder,
            "--allow-file-access-from-files",
            "--dump-dom",
            folder.resolve("phone.html").toUri().toString());
    assertTrue(page.contains("<title>0,0:360 0,0:600</title>"), page);
  }

  private static Element trickyEverywhere() {
    Text text = Text.of(TRICKY);
    Element link = Element.of("link", text).withAttribute("href", "https://example.org/" + TRICKY);
    return Element.of(
        "body",
        Element.of("h1", text, Element.of("note", Element.of("pre", text))),
        Element.of("p", text),
        Element.of("p", Element.of("code", text)),
        Element.of("pre", text),
        Element.of("p", Element.of("b", Element.of("note", link))),
        Element.of("td", Element.of("u", text)));
  }

  private static int count(String text, String part) {
    return text.replaceAll("[\\s↪→]|,→", "").split(Pattern.quote(part.replace(" ", "")), -1).length
        - 1;
  }

  private String compile(String engine, Element tree, BookOptions options) throws Exception {
    Published.writer("latex", options).write(tree, folder.resolve("book.tex"));
    return Programs.compileBook(folder, engine);
  }

  /** Returns the document as LibreOffice holds it. */
  private String open() throws Exception {
    return Files.readString(Programs.convertBook(folder, "fodt"));
  }
}
