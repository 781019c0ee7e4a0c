package dev.markup.write.tree.markup;

import dev.markup.book.expand.DataCollections;
import dev.markup.schema.Tags;
import dev.markup.source.CopyCounter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites in Markup's own constructs what other languages express with attributes: links, images,
 * ids and notes. The result is a different tree that publishes the same. {@link MarkupNormalizer}
 * handles the rest.
 */
final class TreeRewriter {

  private final LinkRewriter links;
  private final AttributeRewriter attributes;

  /** Labels for HTML ids, pending until the end of a paragraph or heading that has text. */
  private List<Node> labels = new ArrayList<>();

  private TreeRewriter(Element body) {
    this.links = new LinkRewriter(body);
    this.attributes = new AttributeRewriter(links);
  }

  /**
   * Returns the rewritten body, with each section's link definitions at the end of that section.
   */
  static Element applyTo(
      Element original, HtmlRewriter html, WriterWarnings warnings, CopyCounter copies) {
    Element folded =
        original.rewrite(
            node ->
                List.of(node instanceof Element element ? DataCollections.fold(element) : node));
    Element body = new NoteInliner(html.apply(folded), warnings, copies).body();
    TreeRewriter rewriter = new TreeRewriter(body);
    List<Node> blocks = new ArrayList<>();
    for (Node block : body.children()) {
      if (block instanceof Element element && Tags.isHeading(element.tag())) {
        blocks.addAll(rewriter.links.takeDefinitions());
      }
      rewriter.add(block, blocks);
    }
    // On its own, a label names the block before it.
    rewriter.labels.forEach(
        label -> blocks.add(new Element("p", Map.of(), List.of(label), label.range())));
    blocks.addAll(rewriter.links.takeDefinitions());
    return body.withChildren(blocks);
  }

  private void add(Node node, List<Node> out) {
    if (!(node instanceof Element element)) {
      out.add(node);
    } else if (isAnchor(element)) {
      labels.add(textElement("label", element.attribute("id").orElseThrow(), element));
    } else if (element.tag().equals("note") || element.tag().equals("comment")) {
      // A pending label belongs to the surrounding text, not to the note.
      List<Node> outer = labels;
      labels = new ArrayList<>();
      addWithContent(element, out);
      outer.addAll(labels);
      labels = outer;
    } else {
      addWithContent(element, out);
    }
  }

  private void addWithContent(Element element, List<Node> out) {
    List<Node> children = new ArrayList<>();
    element.children().forEach(child -> add(child, children));
    Element rewritten = attributes.rewrite(element.withChildren(children));
    if (rewritten.tag().equals("p") && children.isEmpty() && !element.children().isEmpty()) {
      return;
    } else if (Tags.of(rewritten.tag()).form().isProse() && !labels.isEmpty()) {
      rewritten = withConcatenated(rewritten, rewritten.children(), labels);
      labels.clear();
    }
    out.add(rewritten);
  }

  private static boolean isAnchor(Node node) {
    return node instanceof Element span
        && span.tag().equals("span")
        && span.children().isEmpty()
        && span.attributes().keySet().equals(Set.of("id"));
  }

  /** Returns an element that contains some text and has the range of another node. */
  static Element textElement(String tag, String text, Node origin) {
    return new Element(tag, Map.of(), List.of(new Text(text, origin.range())), origin.range());
  }

  /** Returns an element with one more child, which contains some text. */
  static Element appendChild(Element parent, String tag, String text) {
    return withConcatenated(parent, parent.children(), List.of(textElement(tag, text, parent)));
  }

  static Element withConcatenated(Element parent, List<Node> first, List<Node> second) {
    return parent.withChildren(Stream.concat(first.stream(), second.stream()).toList());
  }
}
