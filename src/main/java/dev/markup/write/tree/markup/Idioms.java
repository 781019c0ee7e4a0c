package dev.markup.write.tree.markup;

import dev.markup.book.bind.Data;
import dev.markup.diagnostic.Code;
import dev.markup.html.PlainHtml;
import dev.markup.notation.Indentation;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Says in Markup's own way what other languages say with attributes: links, images, ids and notes.
 * The result is another tree, which publishes alike. What is left is the {@link Mender}'s.
 */
final class Idioms {
  private static final Set<String> HOLDERS_OF_BLOCKS =
      Set.of("blockquote", "note", "comment", "li", "dd");

  private final Warnings warnings;
  private final LinkKeys links;
  private final AttributeIdioms attributes;

  /** The labels for ids in HTML, which wait for the end of a paragraph or a header with text. */
  private List<Node> labels = new ArrayList<>();

  private Idioms(Element body, Warnings warnings) {
    this.warnings = warnings;
    this.links = new LinkKeys(body);
    this.attributes = new AttributeIdioms(links);
  }

  /** Returns a body with the definitions of each section's links at that section's end. */
  static Element applyTo(Element written, Warnings warnings) {
    Element folded =
        written.rewrite(
            node -> List.of(node instanceof Element element ? Data.folded(element) : node));
    Element body = new NotesInPlace(folded, warnings).body();
    Idioms idioms = new Idioms(body, warnings);
    List<Node> blocks = new ArrayList<>();
    for (Node block : body.children()) {
      if (block instanceof Element element && Tags.isHeader(element.tag())) {
        blocks.addAll(idioms.links.takeDefinitions());
      }
      idioms.add(block, true, blocks);
    }
    // On its own, a label names the block before it.
    idioms.labels.forEach(
        label -> blocks.add(new Element("p", Map.of(), List.of(label), label.range())));
    blocks.addAll(idioms.links.takeDefinitions());
    return body.withChildren(blocks);
  }

  private void add(Node node, boolean isAmongBlocks, List<Node> out) {
    if (!(node instanceof Element element)) {
      out.add(node);
    } else if (PlainHtml.isHtml(element)) {
      PlainHtml plain = new PlainHtml(element, UnaryOperator.identity());
      if (plain.hasLeftOutTags()) {
        warnings.giveOnce(
            "html",
            Code.RAW_LEFT_OUT,
            element,
            "Markup cannot hold HTML, so its tags are left out and its text is kept");
      }
      (isAmongBlocks ? plain.asBlocks() : plain.nodes())
          .forEach(part -> add(part, isAmongBlocks, out));
    } else if (isAnchor(element)) {
      labels.add(holding("label", element.attribute("id").orElseThrow(), element));
    } else if (element.tag().equals("note") || element.tag().equals("comment")) {
      // A label that waits belongs to the text around it.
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
    boolean holdsBlocks =
        HOLDERS_OF_BLOCKS.contains(element.tag()) && !Indentation.holdsText(element);
    List<Node> children = new ArrayList<>();
    element.children().forEach(child -> add(child, holdsBlocks, children));
    boolean hadTags =
        Tags.isBlock(element.tag())
            && element.children().stream()
                .anyMatch(child -> PlainHtml.isHtml(child) || isAnchor(child));
    Element said =
        attributes.said(element.withChildren(hadTags ? PlainHtml.trimmed(children) : children));
    if (hadTags && said.tag().equals("p") && said.children().isEmpty()) {
      return;
    } else if (Form.of(said.tag()).isProse() && !labels.isEmpty()) {
      said = with(said, said.children(), labels);
      labels.clear();
    }
    out.add(said);
  }

  private static boolean isAnchor(Node node) {
    return node instanceof Element span
        && span.tag().equals("span")
        && span.children().isEmpty()
        && span.attributes().keySet().equals(Set.of("id"));
  }

  /** Returns an element that holds some text, and has the place of another node. */
  static Element holding(String tag, String text, Node place) {
    return new Element(tag, Map.of(), List.of(new Text(text, place.range())), place.range());
  }

  /** Returns an element with one more child, which holds some text. */
  static Element endingIn(Element parent, String tag, String text) {
    return with(parent, parent.children(), List.of(holding(tag, text, parent)));
  }

  static Element with(Element parent, List<Node> first, List<Node> second) {
    return parent.withChildren(Stream.concat(first.stream(), second.stream()).toList());
  }
}
