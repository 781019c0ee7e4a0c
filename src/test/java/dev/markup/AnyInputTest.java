package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.notation.XmlNames;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyInputTest {
  private static final String SEED = "20100315";

  @Provide
  Arbitrary<String> documents() {
    return Samples.documents();
  }

  @Provide
  Arbitrary<ReadOptions> options() {
    return Samples.options();
  }

  @Property(seed = SEED, tries = 10_000)
  void xmlIsWellFormedAndKeepsEveryWordInOrder(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Document document = Markup.reader("markup", options).readString(input);
    TreeChecks.assertNoInternalError(document);
    String xml = Markup.writer("xml").writeString(document.tree(), warning -> {});
    StringBuilder kept = new StringBuilder();
    appendNamesAndText(TreeChecks.parseXml(xml).getDocumentElement(), kept);
    assertEquals(Samples.words(input), Samples.words(kept.toString()), xml);
  }

  @Property(seed = SEED, tries = 5_000)
  void rangesLieInsideTheInputAndNest(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Document document = Markup.reader("markup", options).readString(input);
    List<String> lines = List.of(input.split("\r\n|\r|\n", -1));
    assertNested(document.tree(), lines);
    for (Diagnostic diagnostic : document.diagnostics()) {
      assertTrue(start(diagnostic.range(), lines) <= end(diagnostic.range(), lines));
    }
  }

  @Property(seed = SEED, tries = 2_000)
  void treeReadsBackFromJsonUnderTheSameLimits(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Element tree = Markup.reader("markup", options).readString(input.replace('\ud800', '?')).tree();
    String json = Markup.writer("json").writeString(tree, warning -> {});
    assertEquals(tree, Markup.reader("json", options).readString(json).tree());
  }

  @Property(seed = SEED, tries = 1_000)
  void anyBytesGiveAnAnswerInEveryFormat(@ForAll byte[] bytes) throws IOException {
    for (String format : Markup.inputFormats()) {
      Document document = Markup.reader(format).read("bytes", new ByteArrayInputStream(bytes));
      TreeChecks.assertNoInternalError(document);
      assertTrue(document.isComplete() || document.hasErrors());
      TreeChecks.parseXml(Markup.writer("xml").writeString(document.tree(), warning -> {}));
    }
  }

  /** A word right after a backslash or ## is kept as a tag's name. */
  private static void appendNamesAndText(org.w3c.dom.Node node, StringBuilder kept) {
    kept.append(
        node.getNodeValue() == null ? XmlNames.decode(node.getNodeName()) : node.getNodeValue());
    for (var child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      appendNamesAndText(child, kept.append(' '));
    }
  }

  private static void assertNested(Element parent, List<String> lines) {
    long from = start(parent.range(), lines);
    for (Node child : parent.children()) {
      assertTrue(from <= start(child.range(), lines), child::toString);
      assertTrue(start(child.range(), lines) < end(child.range(), lines), child::toString);
      from = end(child.range(), lines);
      if (child instanceof Element element) {
        assertNested(element, lines);
      }
    }
    assertTrue(from <= end(parent.range(), lines), parent::toString);
  }

  private static long start(Range range, List<String> lines) {
    return place(range.line(), range.column(), lines);
  }

  private static long end(Range range, List<String> lines) {
    return place(range.endLine(), range.endColumn(), lines);
  }

  private static long place(int line, int column, List<String> lines) {
    assertTrue(column >= 1 && column <= lines.get(line - 1).codePoints().count() + 1);
    return (long) line << Integer.SIZE | column;
  }
}
