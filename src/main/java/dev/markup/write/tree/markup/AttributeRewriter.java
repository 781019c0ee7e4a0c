package dev.markup.write.tree.markup;

import static dev.markup.write.tree.markup.TreeRewriter.appendChild;
import static dev.markup.write.tree.markup.TreeRewriter.textElement;
import static dev.markup.write.tree.markup.TreeRewriter.withConcatenated;

import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Rewrites as tags and text those attributes that Markup has an equivalent for. */
final class AttributeRewriter {
  private final LinkRewriter links;

  AttributeRewriter(LinkRewriter links) {
    this.links = links;
  }

  Element rewrite(Element element) {
    return switch (element.tag()) {
      case "link" -> replaceAttribute(element, "href", links::linkTo);
      case "span" ->
          linksToNote(element) ? element : replaceAttribute(element, "href", this::spanAsLink);
      case "img", "image" -> image(element, "alt");
      case "embed" ->
          isImage(element)
              ? image(without(element, "type").withTag("img"), "description")
              : element;
      case "label" ->
          element.children().isEmpty()
              ? replaceAttribute(element, "name", AttributeRewriter::prependText)
              : element;
      case "ol" -> withoutImpliedNumbers(element);
      case "meta" ->
          replaceAttribute(
              element, "name", (meta, name) -> metadata(meta, Map.of(name, meta.text())));
      case "metadata" ->
          element.children().isEmpty() && !element.attributes().isEmpty()
              ? metadata(
                  new Element("metadata", Map.of(), List.of(), element.range()),
                  element.attributes())
              : element;
      default ->
          Tags.isHeading(element.tag())
              ? replaceAttribute(element, "id", (heading, id) -> appendChild(heading, "label", id))
              : element;
    };
  }

  /** A note is inlined at its reference, where it has no name to link to. */
  private static boolean linksToNote(Element span) {
    return span.attribute("href").orElse("").matches("#\\d+");
  }

  private Element spanAsLink(Element span, String url) {
    List<Node> content = span.attributes().isEmpty() ? span.children() : List.of(span);
    return links.linkTo(new Element("link", Map.of(), content, span.range()), url);
  }

  private static boolean isImage(Element embed) {
    return embed.attribute("src").isPresent()
        && embed.attribute("type").orElse("image").equals("image");
  }

  private static Element image(Element image, String description) {
    if (image.attribute("src").isEmpty()) {
      return image;
    }
    Element described =
        replaceAttribute(
            image, description, (img, alt) -> alt.isEmpty() ? img : appendChild(img, "alt", alt));
    return replaceAttribute(described, "src", AttributeRewriter::prependText);
  }

  /** Drops the number of each item whose position already implies it. */
  private static Element withoutImpliedNumbers(Element list) {
    List<Node> items = new ArrayList<>();
    for (Node child : list.children()) {
      String counted = Integer.toString(items.size() + 1);
      items.add(
          child instanceof Element item && item.attribute("value").orElse("").equals(counted)
              ? without(item, "value")
              : child);
    }
    return list.withChildren(items);
  }

  private static Element metadata(Element origin, Map<String, String> values) {
    List<Node> entries = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          entries.add(textElement("dt", name, origin));
          entries.add(
              new Element(
                  "dd", Map.of(), List.of(textElement("p", value, origin)), origin.range()));
        });
    return origin
        .withTag("metadata")
        .withChildren(List.of(new Element("dl", Map.of(), entries, origin.range())));
  }

  /** Removes an attribute, if present, and lets a function express its value another way. */
  private static Element replaceAttribute(
      Element element, String name, BiFunction<Element, String, Element> replacement) {
    return element
        .attribute(name)
        .map(value -> replacement.apply(without(element, name), value))
        .orElse(element);
  }

  private static Element without(Element element, String name) {
    Map<String, String> others = new LinkedHashMap<>(element.attributes());
    others.remove(name);
    return new Element(element.tag(), others, element.children(), element.range());
  }

  private static Element prependText(Element parent, String text) {
    return withConcatenated(parent, List.of(new Text(text, parent.range())), parent.children());
  }
}
