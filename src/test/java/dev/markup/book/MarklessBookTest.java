package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MarklessBookTest {
  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aLinkToANoteByItsNumberOrLabelPublishesIt(String format) throws IOException {
    Published book =
        publish(format, "''a''(#20) ''b''(#Last)\n[20] Twenty.\n[21] Other.\n! label last");
    assertEquals(List.of(), book.codes());
    assertTrue(book.content().contains("Twenty.") && book.content().contains("Other."));
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void whatAFormatCannotDoGetsAWarning(String format) throws IOException {
    List<String> expected =
        switch (format) {
          case "html" -> List.of();
          case "epub" -> List.of("unembedded-media");
          default -> List.of("unwritable-attribute", "unembedded-media");
        };
    assertEquals(
        expected, publish(format, "[ video https://example.org/v.mp4, float left ]").codes());
  }

  @Test
  void inHtmlTheTextOfALinkLeadsToItsNote() throws IOException {
    assertTrue(publish("html", "''a''(#7)\n[7] b").html().contains("<a href='#note-1'>a</a>"));
  }

  @Test
  void aReferenceToNoNoteStaysAsItWasTyped() throws IOException {
    assertTrue(publish("html", "a[3]").html().contains("<p>a[3]</p>"));
  }

  @Test
  void theSourceOfAQuoteLeansTowardIt() throws IOException {
    String html = publish("html", "~ a\n| b\n~ c\n\n| d").html();
    assertTrue(html.matches(".*text-align: left[^>]*>a<.*text-align: right[^>]*>c<.*"), html);
  }

  @Test
  void theWidthOfAFloatIsAShareOfThePage() throws IOException {
    String html = publish("html", "[ image pictures/chart.svg, width 30%, float right ]").html();
    assertTrue(html.matches(".*<figure style='[^']*width: 30%.*<img [^>]*width: 100%.*"), html);
  }

  @Test
  void aLabelledListKeepsItsFirstNumberInRtf() throws IOException {
    String rtf = new String(publish("rtf", "3. a\n! label x").bytes(), StandardCharsets.UTF_8);
    assertTrue(rtf.contains("{\\listtext 3.\\tab}{\\*\\bkmkstart"), rtf);
  }

  @Test
  void aCentredHeaderIsCentredInLatexButNotInItsContents() throws IOException {
    String tex = new String(publish("latex", ">< ## a").bytes(), StandardCharsets.UTF_8);
    assertTrue(tex.contains("[{a}]{\\centering a}"), tex);
  }

  private static Published publish(String format, String markless) throws IOException {
    return Published.from("markless", format, markless, Published.EXAMPLES);
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aFootnoteThatNothingRefersToIsStillShown(String format) throws IOException {
    Published book = publish(format, "[4] Unmarked[5].\n[5] Marked.\n\nText.");
    assertEquals(List.of("unused-definition"), book.codes());
    assertTrue(book.content().matches("(?s).*Text.*Unmarked.*Marked.*"));
  }

  @Test
  void aLinkCanRepeatAHeaderAsItWasTyped() throws IOException {
    assertEquals(List.of(), publish("html", "# A -- b\n''c''(#a -- b)").codes());
  }
}
