package dev.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Assertions that many tests share. */
public final class TreeChecks {
  private TreeChecks() {}

  /** Parses XML with namespaces on, and fails unless it is well formed. */
  public static org.w3c.dom.Document parseXml(String xml) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xml)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("not well formed: " + xml, e);
    }
  }

  public static void assertNoInternalError(Document document) {
    assertFalse(codes(document).contains(Code.INTERNAL_ERROR), document.diagnostics()::toString);
  }

  public static List<Code> codes(Document document) {
    return document.diagnostics().stream().map(diagnostic -> diagnostic.code()).toList();
  }

  /** Fails unless all ranges lie inside the input, and those of nodes are in order and nest. */
  public static void assertRangesNest(Document document, String input) {
    assertRangesNest(document.tree(), document.diagnostics(), input);
  }

  public static void assertRangesNest(Element tree, List<Diagnostic> diagnostics, String input) {
    assertNested(tree, linesOf(input));
    assertRangesInside(tree, diagnostics, input);
  }

  /** Fails unless all ranges lie inside the input. A diagnostic may name the input alone. */
  public static void assertRangesInside(Element tree, List<Diagnostic> diagnostics, String input) {
    List<String> lines = linesOf(input);
    Stream.concat(
            tree.walk().map(Node::range),
            diagnostics.stream().map(Diagnostic::range).filter(Range::hasPosition))
        .forEach(range -> assertTrue(start(range, lines) <= end(range, lines), range::toString));
  }

  /** Fails unless a tree reads back from JSON under the same limits. */
  public static void assertReadsBack(Element tree, ReadOptions options) {
    String json = Markup.writer("json").writeString(tree, warning -> {});
    assertEquals(tree, Markup.reader("json", options).readString(json).tree());
  }

  /** Fails unless a document is read, and its tree read back, with no fault in 512 KB of stack. */
  public static void assertCleanOnASmallStack(Supplier<Document> reading) throws Exception {
    assertEquals(
        List.of(),
        onASmallStack(
            () -> {
              Document document = reading.get();
              assertReadsBack(document.tree(), ReadOptions.defaults());
              return document.diagnostics();
            }));
  }

  static <T> T onASmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small stack", 512 << 10).start();
    return task.get();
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

  private static List<String> linesOf(String input) {
    return List.of(input.split("\r\n|\r|\n", -1));
  }
}
