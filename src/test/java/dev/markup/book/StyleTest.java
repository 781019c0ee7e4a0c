package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import dev.markup.options.TagStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A configured style is a property of its element, in every format. */
class StyleTest {
  private static final String TABLE =
      "['table',['caption','%s'],['tr',['th','%s']],['tr',['td','%s']]]";

  /** For each tag that can be styled, content in which it holds the word "styled". */
  private static final Map<String, String> USES = uses();

  private static Map<String, String> uses() {
    Map<String, String> uses = new TreeMap<>();
    for (String tag : "i em b strong u s sub sup code abbr span note footnote".split(" ", -1)) {
      uses.put(tag, "['p','a ',['%s','styled']]".formatted(tag));
    }
    for (String tag : "p h1 h2 h5 h7 pre blockquote section align attribution".split(" ", -1)) {
      uses.put(tag, "['%s','styled']".formatted(tag));
    }
    List.of("ul", "li").forEach(tag -> uses.put(tag, "['ul',['li','styled']]"));
    List.of("dl", "dt").forEach(tag -> uses.put(tag, "['dl',['dt','styled'],['dd','a']]"));
    List.of("table", "td").forEach(tag -> uses.put(tag, TABLE.formatted("a", "b", "styled")));
    uses.put("ol", "['ol',['li',['p','a'],['p','styled']]]");
    uses.put("dd", "['dl',['dt','a'],['dd',['p','b'],['p','styled']]]");
    uses.put("th", TABLE.formatted("a", "styled", "b"));
    uses.put("caption", TABLE.formatted("styled", "a", "b"));
    uses.put("link", "['p',['link',{'href':'https://example.org/'},'styled']]");
    uses.put("note_def", "['p','a',['note_ref',{'name':'n'}]],['note_def',{'name':'n'},'styled']");
    uses.put("embed", "['embed',{'src':'pictures/cover.png'},['caption','styled']]");
    uses.put("own", "['p','a ',['own','styled']]");
    return uses;
  }

  static Set<String> tags() {
    return USES.keySet();
  }

  private static Published styled(String format, String tag, TagStyle style) throws IOException {
    String source = "['body',['p','first'],%s,['pre','last']]".formatted(USES.get(tag));
    Published book = Published.of(format, source, Published.EXAMPLES.withTagStyle(tag, style));
    assertEquals(List.of(), book.codes());
    return book;
  }

  @ParameterizedTest
  @MethodSource("tags")
  void anAbsoluteSizeIsExactInPdf(String tag) throws IOException {
    assertEquals(
        17, sizeInPdf(styled("pdf", tag, TagStyle.plain().withSize("17pt")), "styled"), 0.01);
  }

  @ParameterizedTest
  @MethodSource("tags")
  void theStyleReachesItsTextInTheOtherFormats(String tag) throws IOException {
    TagStyle style = TagStyle.plain().withSize("17pt").withColor("#123456");
    String name = tag.equals("own") ? tag : "styled-" + tag;
    for (String format : List.of("html", "epub")) {
      String page = styled(format, tag, style).html();
      assertTrue(page.contains("." + name + " { color: #123456; font-size: 17pt }"), page);
      assertTrue(page.matches("(?s).*class='" + name + "[ '].*[> ]styled[<&].*"), page);
    }
    String latex = styled("latex", tag, style).content();
    String command = "markup-?" + name.replaceAll("[^a-z]", "");
    assertTrue(
        latex.matches(
            "(?s).*" + command + "[^\n]*123456}.typesize.17pt.*" + command + ".*[{}\\s]styled.*"),
        latex);
    String rtf = styled("rtf", tag, style).content();
    assertTrue(rtf.matches("(?s).*\\\\fs34\\\\cf\\d((?!\\\\fs)[^\n])*styled[^-].*"), rtf);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h1", "h2", "pre", "code", "sup", "table", "li"})
  void aRelativeSizeMultipliesTheDefault(String tag) throws IOException {
    double usual = sizeInPdf(styled("pdf", tag, TagStyle.plain()), "styled");
    assertEquals(
        usual * 2, sizeInPdf(styled("pdf", tag, TagStyle.plain().withSize("2em")), "styled"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"h2,heading 2", "note,footnote text", "td,Table Contents"})
  void anAliasLeavesTheStandardStyleOfRtfAlone(String tag, String standard) throws IOException {
    TagStyle style = TagStyle.plain().withMeaning(tag).withColor("red");
    String rtf =
        Published.of(
                "rtf",
                "['body',['own','a'],['%s','b']]".formatted(tag),
                Published.EXAMPLES.withTagStyle("own", style))
            .content();
    assertTrue(rtf.matches("(?s).*\\\\cf1[^\n]* own;.*"), rtf);
    assertTrue(rtf.matches("(?s).*\n((?!\\\\cf)[^\n])* " + standard + ";.*"), rtf);
  }

  @Test
  void aRelativeSizeMultipliesTheDefaultInHtml() throws IOException {
    String page = styled("html", "h1", TagStyle.plain().withSize("2em")).content();
    assertTrue(
        page.contains("h1 { font-size: 1.9em }")
            && page.contains(".styled-h1 { font-size: 3.8em }"),
        page);
  }

  @Test
  void aListingsAbsoluteSizeIsExactInHtmlAndLatex() throws IOException {
    TagStyle style = TagStyle.plain().withSize("9pt");
    assertTrue(
        styled("html", "pre", style).content().contains(".styled-pre code { font-size: 1em }"));
    assertTrue(styled("latex", "pre", style).content().contains("\\begin{code}\\scaletype{1}"));
  }

  @Test
  void stylingParagraphsLeavesATablesCaptionACaption() throws IOException {
    assertEquals(
        "<table><caption>Times</caption><tr><td>1</td></tr></table>",
        fragment(
            "## table\n\n\\caption{Times}\n\n\\tr{\\td{1}}\n\n##.",
            "p", TagStyle.plain().withSize("10pt")));
  }

  @Test
  void aHeadingsStyleStaysOutOfTheContents() throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withTableOfContents(true)
            .withTagStyle("h1", TagStyle.plain().withSize("26pt"));
    String source = "* One\n\n* Two";
    assertTrue(
        Published.of("html", source, options).html().contains("<li><a href='#one'>One</a></li>"));
    assertEquals(12, sizeInPdf(Published.of("pdf", source, options), "Two"), 0.01);
  }

  @Test
  void aTagTreatedAsAnotherKeepsItsNameAsAClass() throws IOException {
    assertEquals(
        "<blockquote class='warning'><p>Hot.</p></blockquote><blockquote><p>Plain.</p></blockquote>",
        fragment(
            "## warning\n\nHot.\n\n##.\n\n  Plain.",
            "warning",
            TagStyle.plain().withMeaning("blockquote")));
  }

  private static String fragment(String source, String tag, TagStyle style) throws IOException {
    return Published.of(
            "html", source, BookOptions.defaults().withFragment(true).withTagStyle(tag, style))
        .html();
  }

  /** Returns the font size of the first occurrence of a word. */
  private static double sizeInPdf(Published pdf, String word) throws IOException {
    StringBuilder text = new StringBuilder();
    List<Float> sizes = new ArrayList<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition glyph) {
            text.append(glyph.getUnicode().charAt(0));
            sizes.add(glyph.getFontSize());
          }
        };
    try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
      stripper.getText(document);
    }
    // A running head repeats a chapter's title, before the chapter's own text.
    return sizes.get(word.equals("styled") ? text.lastIndexOf(word) : text.indexOf(word));
  }
}
