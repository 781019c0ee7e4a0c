package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  private static final Range SOMEWHERE = new Range("a", 1, 2, 3, 4);

  @Provide
  Arbitrary<Element> trees() {
    return elements(4);
  }

  @Property(seed = "20120601", tries = 2_000)
  void xmlAndJsonReadBackToTheSameTree(
      @ForAll("trees") Element tree, @ForAll boolean pretty, @ForAll boolean positions) {
    WriteOptions options = WriteOptions.defaults().withPretty(pretty).withPositions(positions);
    for (String format : List.of("xml", "json")) {
      String written =
          Markup.writer(format, options).writeString(tree, warning -> fail(warning.toString()));
      Document read = Markup.reader(format).readString(written);
      assertEquals(List.of(), read.diagnostics(), written);
      assertEquals(tree, read.tree(), written);
    }
    TreeChecks.parseXml(Markup.writer("xml", options).writeString(tree, warning -> {}));
  }

  private static Arbitrary<Element> elements(int depth) {
    Arbitrary<String> names =
        Arbitraries.oneOf(
            Arbitraries.of("body", "p", "ul", "li", "pre", "link_def", "note", "i", "h2"),
            joined(
                "a", "_x", "0041", "_", "+", ":", "-", " ", "é", "ȡ", "𝒜", "xmlns", "xml:space"));
    Arbitrary<String> texts =
        Arbitraries.oneOf(
            joined("\n", " "),
            joined(
                "a", " ", "\n", "\r", "\t", "<", "&", "]]>", "\"", "\\", "🦉", "\u0085", "\u2028"));
    Arbitrary<Node> text = texts.map(Text::of);
    Arbitrary<Node> child =
        depth == 0 ? text : Arbitraries.oneOf(text, elements(depth - 1).map(Node.class::cast));
    return Combinators.combine(
            names, Arbitraries.maps(names, texts).ofMaxSize(2), child.list().ofMaxSize(3))
        .as((tag, attributes, children) -> new Element(tag, attributes, children, SOMEWHERE));
  }

  private static Arbitrary<String> joined(String... pieces) {
    return Arbitraries.of(pieces).list().ofMinSize(1).ofMaxSize(4).map(l -> String.join("", l));
  }
}
