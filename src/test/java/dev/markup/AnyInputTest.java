package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.notation.XmlNames;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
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
    TreeChecks.assertRangesNest(Markup.reader("markup", options).readString(input), input);
  }

  @Property(seed = SEED, tries = 2_000)
  void treeReadsBackFromJsonUnderTheSameLimits(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Element tree = Markup.reader("markup", options).readString(input.replace('\ud800', '?')).tree();
    TreeChecks.assertReadsBack(tree, options);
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
}
