package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.Run;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Severity;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** White space, namespaces and limits. CI runs it on each JDK, since their limits differ. */
class XmlInputTest {
  @ParameterizedTest
  @CsvSource({
    "'', '', ''",
    "preserve, '', '////'",
    "preserve, default, '//'",
    "preserve, unknown, '////'",
    "default, preserve, '//'"
  })
  void spaceIsInherited(String outer, String inner, String kept) {
    String xml =
        "<body xml:space='%s'>\n<div xml:space='%s'><ul>\n<li/>\n</ul></div>\n</body>"
            .formatted(outer, inner)
            .replace(" xml:space=''", "");
    Element tree = read(xml);
    assertEquals(kept, tree.text().replace('\n', '/'));
    assertEquals(tree, read(write(tree)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<body xmlns='http://www.w3.org/1999/xhtml'><p>a</p></body>",
        "<a xmlns='urn:a'><b xmlns=''/></a>",
        "<s:a s:b='1' xmlns:s='urn:s'><s:c xmlns:s='urn:t'>d</s:c><s:e/></s:a>",
        "<a><s:b xmlns:s='urn:s'/><s_x003A_c/></a>",
        "<a xml:id='b' xml:base='c' xml:lang='en' xml_x003A_space='preserve'/>",
        "<a xmlns_x003A_s='' xmlns_x003A_xml='urn:x' xmlns_x003A_xmlns='urn:x' xmlns_x003A_='u'/>",
        "<a _x0078_mlns='http://www.w3.org/2000/xmlns/'/>",
        "<s:_x0031__x003A_ xmlns:s='urn:s' xmlns:t='urn:s' s:b='1' t_x003A_b='2' s_x003A_='3'/>"
      })
  void aNamespaceIsKeptWhereXmlAllowsIt(String xml) {
    String written = write(read(xml));
    assertEquals(xml.replace('\'', '"') + "\n", written);
    TreeChecks.parseXml(written);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "<body xmlns='http://www.w3.org/1999/xhtml'><p>a</p></body>, html, INFO",
        "<body xmlns='urn:a'><p>a</p></body>, html, WARNING",
        "<body xmlns:s='urn:s'><p><s:b>a</s:b></p></body>, rtf, WARNING",
        "<body><p xmlns:s='urn:s'>a</p></body>, html, WARNING",
        "<div xmlns='urn:a'><p>a</p></div>, latex, WARNING",
        "<body xmlns='urn:a'><p>a</p></body>, markup, WARNING"
      })
  void aFormatWithoutNamespacesReportsThem(String xml, String format, Severity severity) {
    List<Diagnostic> found = new ArrayList<>();
    Markup.writer(format).writeString(read(xml), found::add);
    assertEquals(
        List.of(List.of(Code.UNWRITABLE_ATTRIBUTE, severity)),
        found.stream().map(one -> List.of(one.code(), one.severity())).toList());
  }

  static Stream<String> pastTheLimitsOfAJdk() {
    return Stream.of(
        IntStream.range(0, 20_000)
            .mapToObj(i -> " a" + i + "=\"\"")
            .collect(Collectors.joining("", "<p", "/>")),
        "<" + "a".repeat(5_000) + "/>",
        "<p a=\"" + "&lt;".repeat(200_000) + "\">" + "&amp;".repeat(200_000) + "</p>",
        "<ul><li>".repeat(90) + "a" + "</li></ul>".repeat(90));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastTheLimitsOfAJdk")
  void onlyOurOwnLimitsApply(String xml) {
    Document fitting = readWithin(xml.length(), xml);
    assertEquals(List.of(), fitting.diagnostics());
    assertEquals(xml + "\n", write(fitting.tree()));
    assertEquals(
        List.of(Code.DOCUMENT_SIZE_LIMIT), TreeChecks.codes(readWithin(xml.length() - 1, xml)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastTheLimitsOfAJdk")
  void aGoldenFileHasTheSameLimits(String xml, @TempDir Path folder) throws IOException {
    String json = Markup.writer("json").writeString(read(xml), warning -> {});
    Files.writeString(folder.resolve("a.txt"), json);
    Files.writeString(folder.resolve("a.options"), "--from json");
    Files.writeString(folder.resolve("a.xml"), xml);
    Run run = Run.markup("test", folder);
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void deepNestingGetsOurOwnError() {
    Document document = Markup.reader("xml").readString("<a>".repeat(5_000));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
  }

  private static Document readWithin(long size, String xml) {
    Limits limits = Limits.defaults().withMaxDocumentSize(size);
    return Markup.reader("xml", ReadOptions.defaults().withLimits(limits)).readString(xml);
  }

  private static Element read(String xml) {
    Document document = Markup.reader("xml").readString(xml);
    assertEquals(List.of(), document.diagnostics());
    return document.tree();
  }

  private static String write(Element tree) {
    return Markup.writer("xml").writeString(tree, warning -> {});
  }
}
