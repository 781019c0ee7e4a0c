package dev.markup.write.markup;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.notation.PlainHtml;
import dev.markup.notation.Tags;
import dev.markup.source.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Says in Markup's own way what other languages say with attributes: links, images, ids and notes.
 * The result is another tree, which publishes alike. What is left is the {@link Mender}'s.
 */
final class Idioms {
  private final Reporter reporter;
  private final LinkKeys links;
  private boolean hasLeftOutHtml;

  private Idioms(Element body, Reporter reporter) {
    this.reporter = reporter;
    this.links = new LinkKeys(body);
  }

  /** Returns a body with the definitions of each section's links at that section's end. */
  static Element applyTo(Element written, Reporter reporter) {
    Element body = new NotesInPlace(written, reporter).body();
    Idioms idioms = new Idioms(body, reporter);
    List<Node> blocks = new ArrayList<>();
    for (Node block : body.children()) {
      if (block instanceof Element element && Tags.isHeader(element.tag())) {
        blocks.addAll(idioms.links.takeDefinitions());
      }
      idioms.add(block, blocks);
    }
    blocks.addAll(idioms.links.takeDefinitions());
    return body.withChildren(blocks);
  }

  private void add(Node node, List<Node> out) {
    if (!(node instanceof Element element)) {
      out.add(node);
    } else if (PlainHtml.isHtml(element)) {
      warnOfHtml(element);
      PlainHtml.of(element, text -> text).forEach(plain -> add(plain, out));
    } else {
      List<Node> children = new ArrayList<>();
      element.children().forEach(child -> add(child, children));
      boolean hadTags =
          Tags.isBlock(element.tag()) && element.children().stream().anyMatch(PlainHtml::isHtml);
      Element said = said(element.withChildren(hadTags ? PlainHtml.trimmed(children) : children));
      if (!(hadTags && said.tag().equals("p") && said.children().isEmpty())) {
        out.add(said);
      }
    }
  }

  private Element said(Element element) {
    return switch (element.tag()) {
      case "link" -> moved(element, "href", links::leadTo);
      case "img", "image" -> element.attribute("src").isPresent() ? image(element) : element;
      case "span" ->
          element.children().isEmpty()
              ? moved(
                  element,
                  "id",
                  (span, id) -> with(span.withTag("label"), new Text(id, span.range())))
              : element;
      default ->
          Tags.isHeader(element.tag())
              ? moved(element, "id", (header, id) -> with(header, holding("label", id, header)))
              : element;
    };
  }

  private static Element image(Element image) {
    Element described =
        moved(
            image, "alt", (img, alt) -> alt.isEmpty() ? img : with(img, holding("alt", alt, img)));
    return moved(
        described,
        "src",
        (img, path) ->
            img.withChildren(
                Stream.concat(Stream.of(new Text(path, img.range())), img.children().stream())
                    .toList()));
  }

  /** Takes an attribute off an element that has it, and has its value said in another way. */
  private static Element moved(
      Element element, String name, BiFunction<Element, String, Element> sayer) {
    Map<String, String> others = new LinkedHashMap<>(element.attributes());
    String value = others.remove(name);
    return value == null
        ? element
        : sayer.apply(
            new Element(element.tag(), others, element.children(), element.range()), value);
  }

  static Element holding(String tag, String text, Node place) {
    return new Element(tag, Map.of(), List.of(new Text(text, place.range())), place.range());
  }

  static Element with(Element parent, Node last) {
    return parent.withChildren(Stream.concat(parent.children().stream(), Stream.of(last)).toList());
  }

  private void warnOfHtml(Element raw) {
    if (!hasLeftOutHtml) {
      hasLeftOutHtml = true;
      reporter.report(
          Diagnostic.of(
              Code.RAW_LEFT_OUT,
              "Markup cannot hold HTML, so its tags are left out and its text is kept, here and later",
              "",
              raw.range()));
    }
  }
}
