package dev.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json | ``                        | 1  | a tree must start with [
          json | {"a": 1}                  | 1  | a tree must start with [
          json | []                        | 2  | an element must start with its tag, a string that is not empty
          json | ["p", [""]]               | 8  | an element must start with its tag, a string that is not empty
          json | ["p", 1]                  | 7  | a child must be a string or an element
          json | ["p", "a", {}]            | 12 | a child must be a string or an element
          json | ["p", {"a": null}]        | 13 | an attribute must be a string
          json | ["p", {"": "a"}]          | 8  | an attribute must have a name
          json | ["\\ud800"]                | 2  | a name cannot hold half of a surrogate pair
          json | ["p"] ["p"]               | 7  | something follows the end of the tree
          json | ["p", "a"                 | 10 | this is not valid JSON: it ends before the tree is complete
          json | ["p", "a",]               | 11 | this is not valid JSON: unexpected character ']'
          json | ["p", x]                  | 7  | this is not valid JSON: unrecognized token 'x'
          json | ["p", {"a":"b","a":"c"}]  | 19 | this is not valid JSON: duplicate field 'a'
          xml  | <p>a</i>                  | 7  | this is not well-formed XML: the element type "p" must be terminated by the matching end-tag "</p>"
          xml  | <p a="1" _x0061_="2"/>    | 23 | this is not well-formed XML: two attributes are named "a"
          xml  | ``                        | 1  | this is not well-formed XML: premature end of file
          """)
  void faultsHaveAPlaceAndPlainWords(String format, String input, int column, String message) {
    Document document = Markup.reader(format).readString(input);
    assertEquals(
        List.of(Code.valueOf("json".equals(format) ? "BAD_JSON" : "BAD_XML")),
        TreeChecks.codes(document));
    Diagnostic fault = document.diagnostics().get(0);
    assertEquals(message, fault.message());
    assertEquals("<string>:1:" + column, fault.range().toString());
    assertFalse(document.isComplete());
  }

  @Test
  void anEntityCannotReadAFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String xml = "<!DOCTYPE p [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><p>&e;</p>";
    Document document = Markup.reader("xml").readString(xml);
    assertEquals("", document.tree().text());
    assertTrue(document.diagnostics().get(0).message().startsWith("a DOCTYPE is not allowed"));
  }

  @Test
  void xmlAsOtherProgramsWriteIt() throws IOException {
    String xml =
        """
        <?xml version="1.0" encoding="ISO-8859-1"?>\r
        <!-- filtered -->\r
        <body>\r
        \t<p>caf\u00e9 <![CDATA[<]]>&#65;</p>\r
        \t<link_def>\r
        \t\t<link/>\r
        \t</link_def>\r
        </body>
        """;
    var bytes = new ByteArrayInputStream(xml.getBytes(ISO_8859_1));
    assertEquals(
        Element.of(
            "body",
            Element.of("p", Text.of("café <A")),
            Element.of("link_def", Element.of("link"))),
        Markup.reader("xml").read("a.xml", bytes).tree());
  }

  @Test
  void nodesHaveTheirRanges() {
    Element fromXml = Markup.reader("xml").readString("a", "<p>🦉\nb<i\nx='>'>c</i></p>").tree();
    assertEquals(new Range("a", 1, 4, 2, 2), fromXml.children().get(0).range());
    assertEquals(new Range("a", 2, 2, 3, 12), fromXml.children().get(1).range());

    Element fromJson = Markup.reader("json").readString("a", "[\"p\",\"🦉\",\r [\"i\"]]").tree();
    assertEquals(new Range("a", 1, 6, 1, 9), fromJson.children().get(0).range());
    assertEquals(new Range("a", 2, 2, 2, 7), fromJson.children().get(1).range());
  }

  @Test
  void theLibrariesOwnLimitsDoNotApply() {
    Element tree =
        Element.of("a".repeat(2_000), Text.of("&".repeat(200_000) + "b".repeat(21_000_000)));
    for (String format : List.of("xml", "json")) {
      String written = Markup.writer(format).writeString(tree, warning -> {});
      Document read = Markup.reader(format).readString(written);
      assertEquals(List.of(), read.diagnostics());
      assertEquals(tree.hashCode(), read.tree().hashCode());
    }
  }
}
