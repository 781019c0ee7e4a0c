package dev.markup.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, ISO-8859-1",
    "UTF-8, true, no-such",
    "UTF-16LE, true, UTF-8",
    "UTF-16BE, true, UTF-16",
    "UTF-32LE, true, UTF-32",
    "UTF-32BE, true, UTF-32",
    "UTF-8, false, utf-16",
    "UTF-8, false, utf8",
    "windows-1252, false, windows-1252",
    "ISO-8859-15, false, latin9"
  })
  void aByteOrderMarkOverridesTheDeclarationAndAnImpossibleOneIsIgnored(
      String saved, boolean hasMark, String declared) throws IOException {
    Document document = read(((hasMark ? "\ufeff" : "") + xml(declared)).getBytes(saved));
    assertEquals(List.of(), document.diagnostics());
    assertEquals("é€", document.tree().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such", "utf-9", "utf 8", ""})
  void anUnknownEncodingIsAWarningAndTheFileIsReadAsUtf8(String declared) throws IOException {
    Document document = read(xml(declared).getBytes(UTF_8));
    assertEquals(List.of("1 warning bad-encoding"), summary(document));
    assertTrue(document.diagnostics().get(0).message().contains('"' + declared + '"'));

    assertEquals("é€", document.tree().text());
  }

  @Test
  void theOptionOverridesTheDeclaration() throws IOException {
    Charset charset = Charset.forName("windows-1252");
    Document document =
        Markup.reader("xml", ReadOptions.defaults().withEncoding(charset))
            .read("a.xml", new ByteArrayInputStream(xml("no-such").getBytes(charset)));
    assertEquals(List.of(), document.diagnostics());
    assertEquals("é€", document.tree().text());
  }

  @Test
  void utf16WithNoMarkIsNotGuessed() throws IOException {
    assertEquals(
        List.of("1 error bad-encoding"), summary(read(xml("UTF-16").getBytes("UTF-16LE"))));
  }

  @Test
  void anUnclosedDeclarationIsBadXml() throws IOException {
    assertEquals(List.of("1 error bad-xml"), summary(read("<?xml version=".getBytes(UTF_8))));
  }

  private static String xml(String encoding) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>\n<p>é€</p>";
  }

  private static Document read(byte[] bytes) throws IOException {
    return Markup.reader("xml").read("a.xml", new ByteArrayInputStream(bytes));
  }

  private static List<String> summary(Document document) {
    return document.diagnostics().stream()
        .map(found -> found.range().line() + " " + found.severity().id() + " " + found.code().id())
        .toList();
  }
}
